using System.Collections;
using System.Text;

namespace Optline.Platform;

/// <summary>The files of a <see cref="MemoryHost"/>, found under any spelling of their paths, by any thread.</summary>
internal sealed class MemoryFiles(Dictionary<string, string> files)
{
    private readonly Dictionary<string, string> keysByFullPath = [];

    /// <summary>Detects that the program has added to the dictionary, which invalidates an enumerator.</summary>
    private IEnumerator? sinceIndexing;
    private string? indexedIn;

    public string? TextOf(string path)
    {
        lock (files)
            return KeyOf(path) is { } key ? files[key] : null;
    }

    public HashSet<string> NamesIn(string folder)
    {
        var names = new HashSet<string>();
        if (CommandHost.FullPathOf(folder) is not { } fullFolder)
            return names;
        var start = fullFolder.TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar;
        lock (files)
        {
            foreach (var file in files.Keys)
            {
                if (CommandHost.FullPathOf(file) is { } full && full.StartsWith(start, StringComparison.Ordinal))
                    names.Add(full[start.Length..].Split(Path.DirectorySeparatorChar)[0]);
            }
        }
        return names;
    }

    public Stream Create(string path)
    {
        lock (files)
        {
            if (KeyOf(path) is { } key)
                return new WrittenFile(files, key);
            var stream = new WrittenFile(files, path);
            Index(path);
            sinceIndexing = files.GetEnumerator();
            return stream;
        }
    }

    private string? KeyOf(string path)
    {
        if (files.ContainsKey(path))
            return path;
        if (CommandHost.FullPathOf(path) is not { } full)
            return null;
        if (!IsIndexed() || (keysByFullPath.TryGetValue(full, out var key) && !files.ContainsKey(key)))
            IndexAll();
        return keysByFullPath.GetValueOrDefault(full);
    }

    private bool IsIndexed()
    {
        try
        {
            sinceIndexing?.Reset();
            return sinceIndexing is not null && indexedIn == CommandHost.FullPathOf(".");
        }
        catch (InvalidOperationException)
        {
            return false;
        }
    }

    private void IndexAll()
    {
        keysByFullPath.Clear();
        foreach (var key in files.Keys)
            Index(key);
        (sinceIndexing, indexedIn) = (files.GetEnumerator(), CommandHost.FullPathOf("."));
    }

    private void Index(string key) => keysByFullPath.TryAdd(CommandHost.FullPathOf(key) ?? "", key);

    private sealed class WrittenFile : MemoryStream
    {
        private readonly Dictionary<string, string> files;
        private readonly string path;

        public WrittenFile(Dictionary<string, string> files, string path)
        {
            (this.files, this.path) = (files, path);
            Save();
        }

        // In a class derived from MemoryStream, every other way of writing leads to one of these two.
        public override void Write(byte[] buffer, int offset, int count)
        {
            base.Write(buffer, offset, count);
            Save();
        }

        public override void WriteByte(byte value) => Write([value], 0, 1);

        private void Save()
        {
            lock (files)
                files[path] = Encoding.UTF8.GetString(GetBuffer(), 0, (int)Length);
        }
    }
}
