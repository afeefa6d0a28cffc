namespace PowerSumGen.Tests.Diagnostics;

public class KeptReferenceTests
{
    [Fact]
    public async Task Each_declaration_with_our_enum_gets_a_suggestion()
    {
        Built built = await new Consumer("""
            using PowerSumGen;
            [PowerSumTable(2, Members = Level)] public partial class F
            {
                const PowerSumMembers Level = PowerSumMembers.Tables;
                public PowerSumMembers[] Property { get; set; }
                public PowerSumMembers? Method(PowerSumMembers parameter) { const PowerSumMembers Local = 0; return Local; }
            }
            """).Build().AnalyzedAsync();

        Assert.Equal(["PSG0104 Level", "PSG0104 Property", "PSG0104 Method", "PSG0104 parameter", "PSG0104 Local"], built.Marks);
        Assert.All(built.Problems, problem => Assert.Equal(DiagnosticSeverity.Info, problem.Severity));
    }

    [Fact]
    public async Task The_suggested_mend_leaves_no_reference()
    {
        Built built = await new Consumer("""
            using PowerSumGen;
            [PowerSumTable(2, Members = (PowerSumMembers)Level)] public partial class F { const int Level = (int)PowerSumMembers.Tables; }
            """).Build().AnalyzedAsync();

        Assert.DoesNotContain(built.Load().GetReferencedAssemblies(), name => name.Name == "PowerSumGen");
    }
}
