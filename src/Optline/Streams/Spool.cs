using Optline.Platform;

namespace Optline.Streams;

/// <summary>Holds the backups of a run's files, in one temporary file however many there are.</summary>
internal sealed class Spool(CommandHost host)
{
    private readonly HashSet<Backup> backups = [];
    private Stream? store;

    public Backup Keep(FileStatus file)
    {
        using var original = file.Host.OpenRead(file.Path);
        lock (backups)
        {
            var start = (store ??= host.CreateTemporaryFile()).Seek(0, SeekOrigin.End);
            original.CopyTo(store);
            store.Flush();
            return new Backup(this, file, start, store.Position - start);
        }
    }

    /// <summary>A file's old content. It takes up space until it is dropped.</summary>
    public sealed class Backup
    {
        private readonly Spool spool;
        private readonly long start;
        private readonly long length;

        public Backup(Spool spool, FileStatus file, long start, long length)
        {
            (this.spool, File, this.start, this.length) = (spool, file, start, length);
            spool.backups.Add(this);
        }

        public FileStatus File { get; }

        public static void Drop(ref Backup? backup) => Interlocked.Exchange(ref backup, null)?.Drop();

        /// <summary>
        /// The same content, to be restored at <paramref name="path"/>; null once this one is dropped.
        /// </summary>
        public Backup? Share(string path)
        {
            lock (spool.backups)
            {
                return spool.backups.Contains(this)
                    ? new Backup(spool, File with { Path = path }, start, length)
                    : null;
            }
        }

        public void CopyTo(Stream target)
        {
            var buffer = new byte[Math.Min(length, 1 << 16)];
            lock (spool.backups)
            {
                spool.store!.Position = start;
                for (var left = length; left > 0; left -= buffer.Length)
                {
                    var part = buffer.AsSpan(0, (int)Math.Min(left, buffer.Length));
                    spool.store.ReadExactly(part);
                    target.Write(part);
                }
            }
        }

        /// <summary>Writes the content to its file, unless another thread has dropped it.</summary>
        public void Restore()
        {
            if (File.Host.UsesProcess)
                FatalSignals.HoldOff(Overwrite);
            else
                Overwrite();
        }

        public void Drop()
        {
            lock (spool.backups)
            {
                if (spool.backups.Remove(this) && spool.backups.Count == 0)
                    Interlocked.Exchange(ref spool.store, null)!.Dispose();
            }
        }

        private void Overwrite()
        {
            lock (spool.backups)
            {
                if (!spool.backups.Contains(this))
                    return;
                using (var target = File.IsOnDisk ? Disk.Create(File.Path) : File.Host.OpenWrite(File.Path))
                    CopyTo(target);
                if (File.IsOnDisk)
                    Disk.RestoreTime(File);
            }
        }
    }
}
