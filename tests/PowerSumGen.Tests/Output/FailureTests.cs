namespace PowerSumGen.Tests.Output;

public class FailureTests
{
    [Fact]
    public void Cancellation_reaches_the_compiler_and_any_other_exception_becomes_a_diagnostic()
    {
        using var source = new CancellationTokenSource();
        Assert.ThrowsAny<OperationCanceledException>(() => Run(() =>
        {
            source.Cancel();
            throw new OperationCanceledException(source.Token);
        }));

        using var never = new CancellationTokenSource();
        Diagnostic problem = Assert.Single(Run(() => throw new ArithmeticException("Out of luck."), never.Token).Diagnostics);
        Assert.Matches("error PSG0008: .* the table, .*System.ArithmeticException: Out of luck. at .*FailureTests", problem.ToString());

        GeneratorDriverRunResult Run(Func<List<GeneratedFile>> emit, CancellationToken? cancellation = null) =>
            CSharpGeneratorDriver.Create(new Failing(emit)).RunGenerators(new Consumer("").Compilation(), cancellation ?? source.Token).GetRunResult();
    }

    private sealed class Failing(Func<List<GeneratedFile>> emit) : IIncrementalGenerator
    {
        public void Initialize(IncrementalGeneratorInitializationContext context) =>
            context.RegisterSourceOutput(context.ParseOptionsProvider, (output, _) => Emitted.Guard("the table", null, emit).AddTo(output));
    }
}
