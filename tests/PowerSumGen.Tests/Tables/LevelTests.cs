using PowerSumGen.CodeFixes;
using PowerSumGen.Tests.CodeFixes;

namespace PowerSumGen.Tests.Tables;

/// <summary>How the levels stand to each other, and what a user hears who has chosen too small a one.</summary>
public class LevelTests
{
    private static readonly PowerSumMembers[] Each = Enum.GetValues<PowerSumMembers>();

    [Fact]
    public void Joining_two_levels_gives_the_one_that_holds_the_other_or_else_an_error()
    {
        var members = Each.ToDictionary(level => level, level => MembersOf(Table($"PowerSumMembers.{level}")));

        Assert.All(from a in Each from b in Each where a < b select (a, b), pair =>
        {
            Built joined = Table($"PowerSumMembers.{pair.a} | PowerSumMembers.{pair.b}");
            HashSet<string> both = [.. members[pair.a], .. members[pair.b]];
            if (both.SetEquals(members[pair.a]) || both.SetEquals(members[pair.b]))
            {
                Assert.Equal(both, MembersOf(joined));
            }
            else
            {
                Assert.Equal("PSG0003", Assert.Single(joined.Problems).Id);
            }
        });
        Assert.Equal(members.Values.SelectMany(some => some).ToHashSet(), MembersOf(Table("default")));
    }

    [Theory]
    [InlineData("Tables", "F.BernoulliMod(2, 11)", "'BernoulliMod'; set Members = PowerSumMembers.All")]
    [InlineData("Denominators", "BernoulliNumbers[2]", "'BernoulliNumbers'; set Members = PowerSumMembers.Tables")]
    [InlineData("Residues", "Sum2(100)", "'Sum2'; set Members = PowerSumMembers.All")]
    [InlineData("Int64Sums", "F.Sum2(0.5)", "this overload of 'Sum2'; set Members = PowerSumMembers.All")]
    [FullRunData("Int64Sums", "Sum(2, System.Numerics.BigInteger.One)", "this overload of 'Sum'; set Members = PowerSumMembers.All")]
    public async Task A_member_that_the_level_lacks_names_the_setting(string level, string use, string end) => Assert.Equal(
        [$"'F' has Members = PowerSumMembers.{level}, which leaves out {end}"], await MessagesAsync(level, use));

    [Theory]
    [InlineData("All", "F.Sum9(1)")]
    [InlineData("Int64Sums", "F.Sum2(\"text\")")]
    [InlineData("Int64Sums", "nameof(Sum) + new { Denominator = 1 }.Denominator")]
    [FullRunData("Int64Sums", "string.Denominator + \"\".Quotient")]
    public async Task Other_mistakes_are_left_to_the_compiler(string level, string use) => Assert.Empty(await MessagesAsync(level, use));

    [Theory]
    [InlineData("2", "Tables", true)]
    [FullRunData("5000", "Denominators", false)]
    public Task The_fix_sets_the_smallest_level_that_helps(string maxN, string after, bool helps)
    {
        const string Missing = "F.{|CS0117:{|PSG0015:BernoulliNumber|}|}";
        string Source(string level, string use) =>
            $"[PowerSumTable({maxN}, Members = PowerSumMembers.{level})] partial class F {{ object M() => {use}(2); }}";

        return new Workbench<RaiseLevelFix>(Source("Denominators", Missing), Source(after, helps ? "F.BernoulliNumber" : Missing)).RunAsync();
    }

    private static async Task<IEnumerable<string>> MessagesAsync(string level, string use) =>
        (await Table($"PowerSumMembers.{level}", $"object M() => {use};").AnalyzedAsync()).Problems
            .Where(problem => problem.Id == "PSG0015")
            .Select(problem => problem.GetMessage(null));

    private static Built Table(string level, string body = "") =>
        new Consumer($"using PowerSumGen; [PowerSumTable(2, Members = {level})] partial class F {{ {body} }}") { HasPrebuiltSupport = true }.Build();

    private static HashSet<string> MembersOf(Built built) =>
        [.. built.Compilation.GetTypeByMetadataName("F").GetMembers().Select(member => member.ToDisplayString())];
}
