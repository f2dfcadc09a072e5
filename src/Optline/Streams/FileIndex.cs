using Optline.Platform;

namespace Optline.Streams;

/// <summary>
/// A run's files under their paths and statuses, so that finding a file's other names takes no search.
/// </summary>
internal sealed class FileIndex
{
    private readonly Dictionary<string, HashSet<NamedFile>> byKey = [];

    /// <summary>Files are examined only once an output is about to change one.</summary>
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

    /// <summary>From now on an input that is opened finds this output.</summary>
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
            // Adding one file and removing it again must not cost as much as the most that there ever were.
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
