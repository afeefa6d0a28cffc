using PowerSumGen.Generator.Emit;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Model;

namespace PowerSumGen.Tests.Generation;

public class CancellationTests
{
    private static readonly CancellationToken Cancelled = new(canceled: true);

    [Fact]
    public void Bernoulli_numbers_stop() => Assert.Throws<OperationCanceledException>(() => new BernoulliNumbers(1000, Cancelled));

    [Fact]
    public void Every_stage_of_a_large_table_stops()
    {
        CSharpCompilation compilation = Consumer.WithTable("1000").Compilation();
        var table = new TableModel(AnnotatedType.From(compilation.GetTypeByMetadataName("Faulhaber")), 1000, MemberLevel.All, Generator.Model.Target.From(compilation));
        var bernoulli = new BernoulliNumbers(1000, CancellationToken.None);
        List<FixedWidthRow> rows = [new(0, table.Target)];

        Assert.Throws<OperationCanceledException>(() => DenominatorEmitter.Emit(table, Cancelled));
        Assert.Throws<OperationCanceledException>(() => BernoulliEmitter.Emit(table, bernoulli, Cancelled));
        Assert.Throws<OperationCanceledException>(() => NumberedSumEmitter.Emit(table, bernoulli, rows, Cancelled));
        Assert.Throws<OperationCanceledException>(() => SumDataEmitter.Emit(table, bernoulli, rows, Cancelled));
    }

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
        Assert.Matches("error PSG0008: .* the table, .*Out of luck", problem.ToString());

        GeneratorDriverRunResult Run(Func<List<GeneratedFile>> emit, CancellationToken? cancellation = null) =>
            CSharpGeneratorDriver.Create(new Failing(emit)).RunGenerators(new Consumer("").Compilation(), cancellation ?? source.Token).GetRunResult();
    }

    private sealed class Failing(Func<List<GeneratedFile>> emit) : IIncrementalGenerator
    {
        public void Initialize(IncrementalGeneratorInitializationContext context) =>
            context.RegisterSourceOutput(context.ParseOptionsProvider, (output, _) => PowerSumGenerator.AddFiles(output, "the table", emit));
    }
}
