namespace Optline.FastPath;

using global::Optline.Binding;
using global::System;
using global::System.Collections.Generic;
using global::System.Runtime.CompilerServices;
using global::System.Threading;
using global::System.Threading.Tasks;

// A process's first run starts without the library, unless it needs signals, disposal or files. It leaves a record,
// from which the library takes the run over if the handler uses the library. The library starts every later run.
internal abstract partial class Reader
{
    // This key and these indexes must match the library's SharedRecord.
    private const string FirstRunKey = "Optline.FirstRun";
    private const int IsTakenOver = 2, HasEnded = 3;

    protected bool HasHandler;
    protected bool ReturnsCode;
    protected bool TakesToken;

    /// <summary>Whether this command's object or a parent's is disposable.</summary>
    protected bool IsDisposable;

    /// <summary>
    /// Set to <see cref="Supervise"/> if the run needs signals or disposal. A delegate, so that Native AOT drops the
    /// task code from other programs.
    /// </summary>
    protected Func<Reader, int>? Supervised;

    private object?[]? firstRun;

    public int Run(IEnumerable<string> args)
    {
        if (args is not string[] words || Read(words, 0) is not { HasHandler: true } chosen)
            return RunEngine(args);
        if (!chosen.BeginFirstRun())
            return chosen.Supervised?.Invoke(chosen) ?? chosen.RunLater();
        try
        {
            return chosen.End(chosen.Wait(chosen.Call(default)));
        }
        catch (Exception failure) when (IsExit(failure))
        {
            return chosen.Fail(failure);
        }
        finally
        {
            if (chosen.firstRun is not null)
                chosen.Abandon();
        }
    }

    // A supervised run goes straight to the library, since each async method on its way would have to be compiled.
    public Task<int> RunAsync(IEnumerable<string> args, CancellationToken token) =>
        args is string[] words && Read(words, 0) is { HasHandler: true } chosen
            ? chosen.Supervised is null ? chosen.RunChosenAsync(token) : chosen.RunInLibrary(token)
            : RunEngineAsync(args, token);

    /// <summary>Makes the objects and calls the handler. It returns an exit code or a task.</summary>
    protected virtual object Call(CancellationToken token) => 0;

    /// <summary>Gets the exit code from the result of <see cref="Call"/>.</summary>
    protected virtual int Wait(object outcome) => (int)outcome;

    protected int WaitForTask(object task)
    {
        ((Task)task).GetAwaiter().GetResult();
        return ReturnsCode ? ((Task<int>)task).Result : 0;
    }

    protected static int Supervise(Reader chosen) => chosen.RunInLibrary(default).GetAwaiter().GetResult();

    private async Task<int> RunChosenAsync(CancellationToken token)
    {
        if (!BeginFirstRun())
            return await RunInLibrary(token).ConfigureAwait(false);
        try
        {
            var outcome = Call(default);
            if (outcome is Task task)
                await task.ConfigureAwait(false);
            return End(Wait(outcome));
        }
        catch (Exception failure) when (IsExit(failure))
        {
            return Fail(failure);
        }
        finally
        {
            if (firstRun is not null)
                Abandon();
        }
    }

    private bool BeginFirstRun()
    {
        if (Supervised is not null || files is not null)
            return false;
        // Monitor is used directly, since "lock" is slow to JIT and nothing here throws.
        Monitor.Enter(typeof(AppContext));
        if (AppContext.GetData(FirstRunKey) is null)
        {
            // The first item tells the library which threads are within this run.
            firstRun = [new AsyncLocal<object> { Value = this }, Environment.ExitCode, null, null];
            AppContext.SetData(FirstRunKey, firstRun);
            Environment.ExitCode = 0;
        }
        Monitor.Exit(typeof(AppContext));
        return firstRun is not null;
    }

    private int End(int code)
    {
        Monitor.Enter(typeof(AppContext));
        if (firstRun![IsTakenOver] is null)
        {
            firstRun[HasEnded] = this;
            firstRun = null;
            code = ReturnsCode ? Environment.ExitCode = code : Environment.ExitCode;
        }
        Monitor.Exit(typeof(AppContext));
        return firstRun is null ? code : EndTakenOver(code);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int EndTakenOver(int code) => EndInLibrary(ReturnsCode ? code : FastRuns.TakeExitCode());

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool IsExit(Exception failure) => FastRuns.IsExit(failure);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int Fail(Exception failure) => EndInLibrary(CodeFor(failure));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int EndInLibrary(int? code)
    {
        var ended = FastRuns.EndFirst(code);
        firstRun = null;
        return ended;
    }

    private void Abandon() => EndInLibrary(code: null);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int RunLater() => FastRuns.Run(() => Wait(CallInRun(default)), ReturnsCode, CodeFor);

    private object CallInRun(CancellationToken token)
    {
        if (files is not null)
            JoinFiles();
        return Call(token);
    }

    private int CodeFor(Exception failure) => FastRuns.CodeFor(failure, Program.Define(), Names());

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Task<int> RunInLibrary(CancellationToken token) =>
        FastRuns.RunAsync(CallInRun, ReturnsCode, TakesToken, CodeFor, token);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int RunEngine(IEnumerable<string> args) => Define().Run(args);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Task<int> RunEngineAsync(IEnumerable<string> args, CancellationToken token) =>
        Define().RunAsync(args, token);
}
