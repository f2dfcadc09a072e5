using Optline.Platform;

namespace Optline.Streams;

/// <summary>
/// Indexes a run's files by path and identity, so that a file's other names are found without a search.
/// </summary>
internal sealed class FileIndex
{
    private readonly Dictionary<string, HashSet<NamedFile>> byKey = [];

    /// <summary>
    /// The files whose status has not been read. That is put off until an output is about to change a file.
    /// </summary>
    private readonly HashSet<NamedFile> unexamined = [];

    public bool HasOpenedOutput { get; private set; }

    public void Add(NamedFile file)
    {
        lock (byKey)
            unexamined.Add(file);
    }

    public void List(NamedFile file, FileStatus? status)
    {
        lock (byKey)
        {
            unexamined.Remove(file);
            foreach (var key in file.KeysWith(status))
                (byKey.GetValueOrDefault(key) ?? (byKey[key] = [])).Add(file);
        }
    }

    /// <summary>Indexes an opened output, so that inputs that are opened later find it.</summary>
    public void ListOpened(FileSink output, FileStatus? status)
    {
        lock (byKey)
        {
            List(output, status);
            HasOpenedOutput = true;
        }
    }

    public void Relist(FileSource input, FileStatus status)
    {
        lock (byKey)
        {
            Remove(input);
            List(input, input.Status = status);
        }
    }

    public void Remove(NamedFile file)
    {
        lock (byKey)
        {
            foreach (var key in unexamined.Remove(file) ? [] : file.KeysWith(file.Status))
            {
                if (byKey.TryGetValue(key, out var files) && files.Remove(file) && files.Count == 0)
                    byKey.Remove(key);
            }
        }
    }

    public void ExamineAll()
    {
        lock (byKey)
        {
            foreach (var file in new List<NamedFile>(unexamined))
                List(file, file.Status ??= file.Examine());
            // Shrink the set, or each later pass would cost as much as its largest size ever.
            unexamined.TrimExcess();
        }
    }

    public List<T> Find<T>(string[] keys) where T : NamedFile
    {
        var found = new HashSet<NamedFile>();
        lock (byKey)
            Array.ForEach(keys, key => found.UnionWith(byKey.GetValueOrDefault(key) ?? []));
        return new List<NamedFile>(found).FindAll(file => file is T).ConvertAll(file => (T)file);
    }
}
