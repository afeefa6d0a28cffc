using System.Globalization;
using System.Text.RegularExpressions;

namespace PowerSumGen.Tests.Docs;

/// <summary>The members and limits that the reference lists.</summary>
public class ReferencePageTests
{
    private static readonly Page Reference = Page.Read("docs/reference.md");

    private static readonly Lazy<ISymbol[]> Members = new(() =>
    [
        .. (Consumer.WithTable("1") with { HasPrebuiltSupport = true }).Build().Compilation.GetTypeByMetadataName("Faulhaber").GetMembers()
            .Where(member => member is not IMethodSymbol { AssociatedSymbol: not null }),
    ]);

    [Fact]
    public void The_overflow_limits_are_the_oracles()
    {
        BigInteger[] maxima = [long.MaxValue, ulong.MaxValue, Int128.MaxValue];
        string[][] rows = [.. Reference.Rows("n", "long", "ulong", "Int128")];

        Assert.NotEmpty(rows);
        Assert.All(rows, row => Assert.Equal(
            maxima.Select(max => Oracle.LargestX(int.Parse(row[0], CultureInfo.InvariantCulture), max).ToString("N0", CultureInfo.InvariantCulture)),
            row[1..]));
    }

    [Fact]
    public void The_reference_names_every_member()
    {
        string named = string.Join(' ', Reference.InlineCode);

        Assert.NotEmpty(Members.Value);
        Assert.All(Members.Value, member => Assert.Matches($@"\b{member.Name}\b", named));
    }

    [Fact]
    public void The_signatures_are_those_of_the_generated_methods()
    {
        var format = SymbolDisplayFormat.MinimallyQualifiedFormat.RemoveMemberOptions(SymbolDisplayMemberOptions.IncludeContainingType);
        var generated = Members.Value.Where(member => member is IMethodSymbol { MethodKind: MethodKind.Ordinary });
        var listed =
            from row in Reference.Rows("member", "gives")
            from signature in Regex.Matches(row[0], @"\S+ \w+\(.*?\)")
            from type in row.ElementAtOrDefault(2)?.Split(", ") ?? ["T"]
            select Regex.Replace(signature.Value, @"\bT\b", type);

        Assert.Equal(generated.Select(method => method.ToDisplayString(format)).Distinct().Order(), listed.Order());
    }

    [Fact]
    public void Each_level_has_the_largest_maxN_shown() => Assert.Equal(
        Enum.GetValues<MemberLevel>().Select(level => FormattableString.Invariant($"PowerSumMembers.{level} {level.LargestMaxN():N0}")).Order(),
        Reference.Rows("Members").Select(row => $"{row[0].Split(' ')[0]} {row[2]}").Order());
}
