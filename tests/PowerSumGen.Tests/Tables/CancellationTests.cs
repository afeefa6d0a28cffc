using PowerSumGen.Generator.Mathematics;

namespace PowerSumGen.Tests.Tables;

public class CancellationTests
{
    private static readonly CancellationToken Cancelled = new(canceled: true);

    [Fact]
    public void Bernoulli_numbers_stop() => Assert.Throws<OperationCanceledException>(() => new BernoulliNumbers(1000, Cancelled));

    [Fact]
    public void Every_stage_of_a_large_table_stops()
    {
        CSharpCompilation compilation = Consumer.WithTable("1000").Compilation();
        var table = new TableModel(AnnotatedType.From(compilation.GetTypeByMetadataName("Faulhaber")), 1000, MemberLevel.All, Target.From(compilation), "Support");
        var bernoulli = new BernoulliNumbers(1000, CancellationToken.None);
        List<FixedWidthEntry> entries = [new(bernoulli, 0, table.Target)];

        Assert.Throws<OperationCanceledException>(() => DenominatorEmitter.Emit(table, Cancelled));
        Assert.Throws<OperationCanceledException>(() => BernoulliEmitter.Emit(table, bernoulli, Cancelled));
        Assert.Throws<OperationCanceledException>(() => NumberedSumEmitter.Write(new MemberFile(table, Family.Int64Sums, "Sums"), table, bernoulli, entries, Cancelled));
        Assert.Throws<OperationCanceledException>(() => SumDataEmitter.Emit(table, entries, Cancelled));
    }
}
