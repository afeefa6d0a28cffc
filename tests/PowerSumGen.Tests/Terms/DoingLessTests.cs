namespace PowerSumGen.Tests.Terms;

/// <summary>Terms that are right only if C# evaluates a part, or the method is called, or the sum loops.</summary>
public class DoingLessTests
{
    private const int Far = 1_000_000_000;

    private static readonly string[] BitTerms =
    [
        "((u << 16) >> 16) * k",
        "((i << 24) >> 24) * (long)k",
        "(u - v) * k",
        "(u - v + 7) * k",
        "Math.Min(k, (int)u)",
        "(u * 4 / 4 + v * 6 % 3) * k",
        "(i > 0 ? u - v : 1u) + 9u + (long)k",
        "u - v + (uint)k",
        "(uint)k - (u - v) + 40u",
        "(long)((ulong)i + (ulong)k)",
        "(int)((3u - (u & 7)) * (uint)k)",
        "Extended(0xFF) * k + k / Halved(8)",
    ];

    private static readonly string[] ObjectTerms =
    [
        "long price; long Price => price != 0 ? price : price = 7; long T(int k) { if (price == 0) _ = Price; return price * k; }",
        "Rules rules; Rules Rules => rules ??= new Rules(); long T(int k) => (rules ?? Rules).Price * k + rules.Flat;",
        "Rules rules; Rules Rules => rules ??= new Rules(); long T(int k) => Rules.Price * k + rules.Flat;",
        "long price; void Load() { (price, _) = (7, 0); } bool Loaded { get { Load(); return true; } } long Raw => price; long T(int k) => Raw > 0 || Loaded ? Raw * k : 0;",
        "LazyNine nine; ref LazyNine Nine => ref nine; long T(int k) => Nine.Value * k + Nine.Raw;",
        "LazyNine nine = new(); long T(int k) => nine is { Value: 9 } copy ? k * copy.Raw : 2 * k;",
        "LazyNine nine = new(); long T(int k) { var copy = nine; return copy.Value * k; }",
    ];

    private static readonly Lazy<Compiled> Bits = new(() => Unchecked(closedForms: true, string.Concat(BitTerms.Select((term, n) => $"""
        static long T{n}(int k, uint u, uint v, int i) => {term};
        [SumOf("T{n}")] public static partial long S{n}(int first, int last, uint u, uint v, int i);
        """)) + "static int Extended(int bits) => (bits << 24) >> 24; static int Halved(int n) => n / 2;"));

    private static readonly Lazy<Built> Objects = new(() => new Consumer([
        """
        class Rules { public long Price = 7, Flat = 12; }
        struct LazyNine { long value; public long Value => value != 0 ? value : value = 9; public long Raw => value; }
        """,
        .. ObjectTerms.Select((members, n) => $"partial class C{n} {{ {members} [PowerSumGen.SumOf(\"T\")] public partial long S(int first, int last); }}"),
    ]).Build());

    public static TheoryData<int> BitNumbers => [.. Enumerable.Range(0, BitTerms.Length)];

    public static TheoryData<int> ObjectNumbers => [.. Enumerable.Range(0, ObjectTerms.Length)];

    [Theory]
    [MemberData(nameof(BitNumbers))]
    public void An_expression_that_depends_on_lost_bits_is_what_CSharp_makes_it(int n) => Assert.All<object[]>(
        [[0xAABB0003, 2u, 0xFF], [5u, uint.MaxValue - 4, -3], [3u, 5u, 1], [uint.MaxValue, 1u, 77]],
        values => new MethodLoop(k => Bits.Value.Call($"T{n}", [(int)k, .. values])).AssertTotal(1, 6, () => Bits.Value.Call($"S{n}", [1, 6, .. values])));

    [Fact]
    public void Plain_products_stay_exact_and_a_hidden_factor_keeps_its_long_range()
    {
        var sums = Unchecked(closedForms: true, """
            static long Plain(int k, int a) => a * a * k;
            static long Hidden(long k, int a) => 2 * (a / 3) * k / 2;
            [SumOf("Plain")] public static partial long S(int first, int last, int a);
            [SumOf("Hidden")] public static partial long H(long first, long last, int a);
            """);

        Assert.Equal((BigInteger)60_000_000_000, sums.Call("S", 1, 3, 100_000));
        Assert.Equal((BigInteger)sums.Call("Hidden", 1, 7) * Far * (Far + 1L) / 2, sums.Call("H", 1, Far, 7));
    }

    [Theory]
    [MemberData(nameof(ObjectNumbers))]
    public void A_getter_that_may_run_code_makes_the_sum_loop(int n)
    {
        var sums = new Compiled(Objects.Value.Load().GetType($"C{n}"));
        BigInteger Term(int k) => (BigInteger)sums.Call("T", k);

        Assert.Contains(Objects.Value.Suggestions, suggestion => suggestion.Location.SourceTree.FilePath == $"Source{n + 1}.cs");
        Assert.Equal(Enumerable.Range(1, 6).Select(Term).Aggregate(BigInteger.Add), sums.Call("S", 1, 6));
        Assert.Matches("whose getter may run code", Assert.Throws<ArgumentOutOfRangeException>(() => sums.Call("S", 1, Far)).Message);
    }

    [Theory]
    [InlineData("int number = 5; long T(int k) { object a = number, b = number; return a == b ? k : 2 * k; }", true)]
    [InlineData("object one = 5, other = 5; long T(int k) => one == other ? k : 2 * k;", false)]
    [InlineData("Rules rules; Rules Lazy => rules ??= new Rules { Price = 3 }; long Flat => Lazy.Flat; long T(int k) => Lazy.Price * k + Flat;", true)]
    [InlineData("System.Collections.Generic.List<int> all = [1, 2]; long T(int k) => all.Count * k;", false)]
    [InlineData("System.Collections.Generic.IList<int> all = [1, 2]; long T(int k) => all.Count * k;", true)]
    [InlineData("Rules rules = new(); long T(int k) => (rules ?? Defaults.Rules).Price * k;", false)]
    [InlineData("long T(int k) => k > 9 ? Defaults.Plain : k;", false)]
    [InlineData("static long own = Defaults.Missing(); long T(int k) => k > 9 ? own : k;", false)]
    public void Only_what_must_loop_does_and_no_initializer_runs_unless_a_k_needs_it(string members, bool loops)
    {
        var (_, sums, suggestions) = TheoryBuild.RowOf(this, members, row => Compiled.Project(row[0] + """
            [SumOf("T")] public partial long S(int first, int last);
            class Rules { public long Price = 7, Flat = 12; }
            static class Defaults
            {
                public static readonly Rules Rules = new() { Price = Missing() };
                public static long Plain = 2;
                public static long Missing() => throw new FormatException();
            }
            """));

        Assert.Equal(loops, suggestions.Length > 0);
        new MethodLoop(k => sums.Call("T", (int)k)).AssertTotal(1, 6, () => sums.Call("S", 1, 6));
    }

    [Theory]
    [InlineData("Automatic", false)]
    [InlineData("Positional", false)]
    [InlineData("Written", true)]
    public void Only_an_automatic_property_of_another_assembly_is_known_just_to_read(string property, bool loops)
    {
        const string Library = "public record Rules(int Positional) { public int Automatic { get; } = 3; public int Written => 3; }";
        Built built = (Compiled.Project($"""
            Rules rules = new(3);
            long T(int k) => rules.{property} * k;
            [SumOf("T")] public partial long S(int first, int last);
            """) with { Libraries = [new Consumer(Library) { Name = "Library" }.Build()] }).Build();

        Assert.Equal(loops, built.Suggestions.Length > 0);
        Assert.Equal((BigInteger)18, new Compiled(built.Load().GetType("C")).Call("S", 1, 3));
    }

    private static Compiled Unchecked(bool closedForms, string members)
    {
        Built built = (Compiled.Project(members) with { Checked = false }).Build();
        Assert.Equal(closedForms, built.Suggestions.Length == 0);
        return new(built.Load().GetType("C"));
    }
}
