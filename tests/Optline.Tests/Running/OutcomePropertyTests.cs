namespace Optline.Tests;

/// <summary>Whatever a handler does with its files, and however it ends, the outcome alone decides what is kept.</summary>
public class OutcomePropertyTests
{
    const string Old = "old\nlines\n";

    enum Step { Take, Write, WriteNothing, Flush, DisposeWriter, DisposeFile, Catch, Await, ReadLine, ReadAll }

    enum End { Zero, Code, Refusal, Exception, ExceptionElsewhere, Fail, Cancellation }

    public static TheoryData<string> Hosts => [.. Disk.Kinds];

    [Theory]
    [MemberData(nameof(Hosts))]
    public async Task An_output_holds_what_was_written_or_else_is_settled_by_the_outcome(string host)
    {
        using var disk = new Disk(host) { ["in"] = Old };
        var alias = disk.AliasOf("out");
        for (var seed = 0; seed < 600; seed++)
        {
            var random = new Random(seed);
            var trial = new Trial(random, canFail: host == "memory");
            var input = random.Next(3) > 0 ? disk.PathOf("in") : random.Next(2) == 0 ? disk.PathOf("out") : alias;
            disk["out"] = Old;

            var succeeded = await trial.RunAsync(disk.Host, input, disk.PathOf("out"));

            var isOneFile = input != disk.PathOf("in");
            var context = $"seed {seed}: {trial}, from {input}";
            Assert.Equal((context, trial.Expected(succeeded, isOneFile), Old), (context, disk["out"], disk["in"]));
            Assert.True(Old.StartsWith(trial.Read, StringComparison.Ordinal), context);
            Assert.False(isOneFile ? trial.OverwroteUnread : trial.WasRefused, context);
            Assert.True(succeeded ? trial.Ending == End.Zero : trial.Ending != End.Zero || isOneFile, context);
        }
    }

    /// <summary>One random handler, which notes what it has really done.</summary>
    sealed class Trial
    {
        static readonly Operand<InputFile> From = new("<from>");
        static readonly Operand<OutputFile> To = new("<to>");

        readonly (Step Step, bool Elsewhere)[] steps;
        readonly bool isAsync;
        readonly bool disposesAtEnd;
        string written = "";
        bool isTaken;
        bool isDisposed;
        bool isHalfRead;

        public Trial(Random random, bool canFail)
        {
            steps = [.. Enumerable.Range(0, random.Next(7)).Select(_ => (Pick<Step>(random), random.Next(4) == 0))];
            // Where the host is the process's, Fail would end the tests. EndingTests has it.
            Ending = Pick<End>(random) is var end && (canFail || end != End.Fail) ? end : End.Zero;
            (isAsync, disposesAtEnd) = (random.Next(2) == 0, random.Next(2) == 0);
        }

        public End Ending { get; }

        public string Read { get; private set; } = "";

        public bool WasRefused { get; private set; }

        public bool OverwroteUnread { get; private set; }

        public string Expected(bool succeeded, bool isInput) =>
            WasRefused || (isInput && !succeeded)
                ? Old
                : written.Length > 0 ? written : succeeded && isTaken ? "" : Old;

        public override string ToString() => $"{string.Join(" ", steps)} {Ending}, using: {disposesAtEnd}";

        public async Task<bool> RunAsync(CommandHost host, params string[] line)
        {
            using var cancelling = new CancellationTokenSource();
            var command = new Command("app") { Host = host }.Add(From, To)
                .Handle((result, token) => HandleAsync(result, cancelling, token));
            try
            {
                return (isAsync ? await command.RunAsync(line, cancelling.Token) : command.Run(line)) == 0;
            }
            catch (Exception failure) when (failure is TimeoutException or OperationCanceledException)
            {
                return false;
            }
        }

        static T Pick<T>(Random random) where T : struct, Enum => random.GetItems(Enum.GetValues<T>(), 1)[0];

        /// <summary>On a thread that knows nothing of the run.</summary>
        static Task Elsewhere(Func<Task> work)
        {
            using (ExecutionContext.SuppressFlow())
                return Task.Run(work);
        }

        async Task<int> HandleAsync(ParseResult result, CancellationTokenSource cancelling, CancellationToken token)
        {
            var (from, to) = (result.GetRequired(From), result.GetRequired(To));
            using var disposed = disposesAtEnd ? to : null;
            try
            {
                foreach (var (step, isElsewhere) in steps)
                    await (isElsewhere ? Elsewhere(() => TakeAsync(step, from, to)) : TakeAsync(step, from, to)).ConfigureAwait(false);
            }
            catch (UsageException)
            {
                WasRefused = true;
                throw;
            }
            return await EndAsync(result, cancelling, token).ConfigureAwait(false);
        }

        async Task<int> EndAsync(ParseResult result, CancellationTokenSource cancelling, CancellationToken token)
        {
            switch (Ending)
            {
                case End.Refusal:
                    throw new UsageException("no");
                case End.Exception:
                    throw new TimeoutException();
                case End.ExceptionElsewhere:
                    await Elsewhere(() => throw new TimeoutException()).ConfigureAwait(false);
                    break;
                case End.Fail:
                    result.Command.Fail("no");
                    break;
                case End.Cancellation:
                    await cancelling.CancelAsync().ConfigureAwait(false);
                    await Task.Delay(Timeout.Infinite, isAsync ? token : cancelling.Token).ConfigureAwait(false);
                    break;
            }
            return Ending == End.Code ? 2 : 0;
        }

        async Task TakeAsync(Step step, InputFile from, OutputFile to)
        {
            switch (step)
            {
                case Step.Catch:
                    Assert.Throws<FormatException>(() => Guid.Parse(""));
                    break;
                case Step.Await:
                    await Task.Delay(0).ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
                    break;
                case Step.ReadLine or Step.ReadAll:
                    var text = step == Step.ReadAll ? from.Reader.ReadToEnd() : from.Reader.ReadLine();
                    Read += step == Step.ReadLine && text is not null ? text + "\n" : text;
                    isHalfRead = step == Step.ReadLine && text is not null && Read != Old;
                    break;
                case Step.DisposeFile:
                    to.Dispose();
                    isDisposed = isTaken;
                    break;
                case var _ when !isDisposed:
                    Use(step, to.Writer);
                    break;
            }
        }

        void Use(Step step, TextWriter writer)
        {
            isTaken = true;
            if (step is Step.Write or Step.WriteNothing)
                writer.Write(step == Step.Write ? "new" : "");
            if (step == Step.Write)
                (written, OverwroteUnread) = (written + "new", OverwroteUnread || (isHalfRead && written == ""));
            if (step == Step.Flush)
                writer.Flush();
            if (step == Step.DisposeWriter)
                writer.Dispose();
            isDisposed = step == Step.DisposeWriter;
        }
    }
}
