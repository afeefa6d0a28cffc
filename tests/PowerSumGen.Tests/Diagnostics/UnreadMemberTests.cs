using PowerSumGen.Generator.Diagnostics;

namespace PowerSumGen.Tests.Diagnostics;

public class UnreadMemberTests
{
    [Fact]
    public void The_analyzer_skips_a_type_with_no_generated_part()
    {
        Built built = new Consumer("""
            partial class Series { [PowerSumGen.BernoulliTable("k", 1)] private static partial double[] Evens(); }
            partial class Plain { void M() { } }
            """).Build();
        bool IsSearched(string type) => UnreadMemberAnalyzer.MayHaveUnreadMembers(built.Compilation.GetTypeByMetadataName(type));

        Assert.Equal((true, false), (IsSearched("Series"), IsSearched("Plain")));
    }
}
