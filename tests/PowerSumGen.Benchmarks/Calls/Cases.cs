namespace PowerSumGen.Benchmarks;

/// <summary>Every call that is timed, by the table of the performance page that shows it.</summary>
internal static class Cases
{
    public const string OfLong = "long (long x)";
    public const string OfRange = "long (long first, long last)";
    public const string Totals = "Inputs.Between(0, 1L << 50)";

    private const string Formula = "formula by hand";
    private const string OfDouble = "double (double x)";
    private const string Fractional = "Inputs.Doubles(1_300_000, over: 1009)";
    private const string Whole = "Inputs.Doubles(1_300_000)";
    private const string FourSums = "Faulhaber.Sum1(x) + Faulhaber.Sum2(x) + Faulhaber.Sum3(x) + Faulhaber.Sum4(x)";
    private const string SpanForm = "Faulhaber.Sum(5, inputs, results);";

    public static Dictionary<string, Case[]> ByTable { get; } = new()
    {
        ["integers"] = Integers(),
        ["residues"] = Residues(),
        ["large exponents"] = LargeExponentCases.All(),
        ["many residues"] = ManyResidueCases.All(),
        ["doubles"] = Doubles(),
        ["real powers"] = TermCases.RealPowers(),
        ["closed forms"] = TermCases.ClosedForms(),
        ["inverses"] = TermCases.Inverses(),
        ["loops"] = TermCases.Loops(),
    };

    public static IEnumerable<Case> All => ByTable.Values.SelectMany(cases => cases);

    private static Case[] Integers() =>
    [
        new(
            "`Sum2` on `long`",
            Formula,
            OfLong,
            "Inputs.Between(1, 1_664_510)",
            "Faulhaber.Sum2(x)",
            "ByHand.Sum2(x)"),
        new(
            "`Sum5` on `long`",
            Formula,
            OfLong,
            "Inputs.Between(1, 1289)",
            "Faulhaber.Sum5(x)",
            "ByHand.Sum5(x)") { IsInReadme = true },
        new("`Sum5` on `long`, at the level `Int64Sums`", Formula, OfLong, "Inputs.Between(1, 1289)", "Small.Sum5(x)", "ByHand.Sum5(x)"),
        new("`Sum10` on `long`", Formula, OfLong, "Inputs.Between(1, 44)", "Faulhaber.Sum10(x)", "ByHand.Sum10(x)"),
        new(
            "`Sum1` to `Sum4` on `long`",
            "one shared formula",
            OfLong,
            "Inputs.Between(1, 4000)",
            FourSums,
            "ByHand.FourSums(x)"),
        new(
            "`Sum5` on `Int128`",
            Formula,
            "Int128 (Int128 x)",
            "Array.ConvertAll(Inputs.Between(1, 2_000_000), x => (Int128)x)",
            "Faulhaber.Sum5(x)",
            "ByHand.Sum5(x)")
        {
            NeedsInt128 = true,
        },
        new(
            "`Sum(5, span, span)` on `long`",
            Formula + ", in a loop",
            OfLong,
            "Inputs.Between(1, 1289)",
            SpanForm,
            "ByHand.Sum5(x)")
        {
            IsInReadme = true,
            DependsOnVectors = true,
        },
        new(
            "`Sum(n, x)` on `long`, n = 5 in a variable",
            Formula,
            "long (long x, int n)",
            "Inputs.Between(1, 1289).With(5)",
            "Faulhaber.Sum(n, x)",
            "ByHand.Sum5(x)"),
        .. from table in new[] { (Name: "Small", Text: "at the level `Int64Sums`"), (Name: "Endless", Text: "with `AnyExponent`") }
           select new Case(
               "`Sum(n, x)` on `long`, the same " + table.Text,
               Formula,
               "long (long x, int n)",
               "Inputs.Between(1, 1289).With(5)",
               table.Name + ".Sum(n, x)",
               "ByHand.Sum5(x)"),
        new(
            "`SumRange(2, a, b)` on `long`",
            "difference of two formulas",
            OfRange,
            "Inputs.Ranges(1_000_000)",
            "Faulhaber.SumRange(2, first, last)",
            "ByHand.Sum2(last) - ByHand.Sum2(first - 1)"),
        new(
            "`InverseSum(1, total)` on `long`",
            "square-root formula",
            OfLong,
            Totals,
            "Faulhaber.InverseSum(1, x)",
            "ByHand.Inverse1(x)"),
        new(
            "`InverseSum(2, total)` on `long`",
            "cube root and one correction",
            OfLong,
            Totals,
            "Faulhaber.InverseSum(2, x)",
            "ByHand.Inverse2(x)"),
        Big(
            "`Sum2` on `BigInteger`, x up to 1,300",
            "formula on `BigInteger`",
            "Inputs.Between(1, 1300)",
            "Faulhaber.Sum2(x)",
            "ByHand.Sum2(x)"),
        Big(
            "`Sum(20, x)` on `BigInteger`, x near 10^18",
            "`BigInteger` Horner",
            "Inputs.Near1e18(64)",
            "Faulhaber.Sum(20, x)",
            "ByHand.Horner(Twenty.Coefficients, Twenty.Denominator, x)")
            with { IsInReadme = true },
    ];

    private static Case[] Residues() =>
    [
        Residue(4, "Sum4(x, #)") with { IsInReadme = true },
        Residue(4, "Sum4(x, #)") with
        {
            Operation = "`SumMod(4, x, 1_000_000_007)`, with `AnyExponent`",
            Ours = "Endless.SumMod(4, x, ResiduesByHand.Prime)",
        },
        Residue(5, "Sum5(x, #, ResiduesByHand.Twelfth)"),
        Residue(7, "Sum7(x)"),
        Residue(10, "Sum10(x, #)"),
        Residue(20, "Horner(x, ResiduesByHand.Twenty, #)"),
        ResidueByVariable(4, "Sum4(x, #)"),
        ResidueByVariable(5, "Sum5(x, #, ResiduesByHand.Twelfth)"),
        ResidueByVariable(10, "Sum10(x, #)"),
        ResidueByVariable(20, "Horner(x, ResiduesByHand.Twenty, #)"),
        WideResidue(5, "WideFive"),
        WideResidue(20, "WideTwenty"),
        Residue(20, "Horner(x, ResiduesByHand.Twenty, #)") with
        {
            Operation = "`SumMod(20, x, m)`, m = 10^18",
            Baseline = "Horner, on its prime",
            Ours = "Faulhaber.SumMod(20, x, 1_000_000_000_000_000_000)",
            IsYardstick = true,
        },
    ];

    private static Case[] Doubles() =>
    [
        new("`Sum2` on whole `double`s", Formula, OfDouble, "Inputs.Doubles(4000)", "Faulhaber.Sum2(x)", "ByHand.Sum2(x)"),
        new("`Sum2` on fractional `double`s", Formula, OfDouble, Fractional, "Faulhaber.Sum2(x)", "ByHand.Sum2(x)"),
        new("`Sum5` on whole `double`s", Formula, OfDouble, Whole, "Faulhaber.Sum5(x)", "ByHand.Sum5(x)") { DependsOnVectors = true },
        new(
            "`Sum5` on fractional `double`s",
            Formula,
            OfDouble,
            Fractional,
            "Faulhaber.Sum5(x)",
            "ByHand.Sum5(x)") { IsInReadme = true, DependsOnVectors = true },
        new(
            "`Sum1` to `Sum4` on fractional `double`s",
            "one shared formula",
            OfDouble,
            Fractional,
            FourSums,
            "ByHand.FourSums(x)"),
        new(
            "`Sum(n, x)` on `double`, n = 5 in a variable",
            Formula,
            "double (double x, int n)",
            Whole + ".With(5)",
            "Faulhaber.Sum(n, x)",
            "ByHand.Sum5(x)"),
        new(
            "`Sum(5, span, span)` on `double`",
            Formula + ", in a loop",
            OfDouble,
            Fractional,
            SpanForm,
            "ByHand.Sum5(x)") { DependsOnVectors = true },
        new(
            "`Sum(5, span, span)` on `double`, against single calls",
            "loop over our own `Sum5`",
            OfDouble,
            Fractional,
            SpanForm,
            "Faulhaber.Sum5(x)"),
        new(
            "`BernoulliNumber(n)`",
            "an array",
            "double (int n)",
            "Array.ConvertAll(Inputs.Between(0, 100), n => (int)n)",
            "Faulhaber.BernoulliNumber(n)",
            "Copied.BernoulliNumbers[n]"),
        new(
            "`BernoulliPolynomial(4, x)`",
            "Horner",
            OfDouble,
            "Inputs.Doubles(1_000_002, over: 1_000_003)",
            "Faulhaber.BernoulliPolynomial(4, x)",
            "ByHand.Bernoulli4(x)"),
        new(
            "`[BernoulliTable]` as a polynomial of 8 entries",
            "Horner",
            OfDouble,
            "Inputs.Doubles(1_000_002, over: 1_000_003)",
            "Series.Stirling(x)",
            "Series.StirlingByHand(x)"),
    ];

    private static Case Big(string operation, string baseline, string inputs, string ours, string theirs) =>
        new(
            operation,
            baseline,
            "BigInteger (BigInteger x)",
            $"Array.ConvertAll({inputs}, x => (BigInteger)x)",
            ours,
            theirs);

    // In the line by hand, # stands for the modulus.
    private static Case Residue(int n, string byHand, string modulus = "ResiduesByHand.Prime") => new(
        $"`SumMod({n}, x, 1_000_000_007)`",
        "Horner",
        OfLong,
        "Inputs.Near1e18()",
        $"Faulhaber.SumMod({n}, x, {modulus})",
        "ResiduesByHand." + byHand.Replace("#", modulus, StringComparison.Ordinal));

    private static Case ResidueByVariable(int n, string byHand) => Residue(n, byHand, "m") with
    {
        Operation = $"`SumMod({n}, x, m)`, m in a variable",
        Signature = "long (long x, long m)",
        Inputs = "Inputs.Near1e18().With(ResiduesByHand.Prime)",
    };

    private static Case WideResidue(int n, string coefficients) =>
        Residue(n, $"WideHorner(x, ResiduesByHand.{coefficients}, #)", "ResiduesByHand.WidePrime") with
        {
            Operation = $"`SumMod({n}, x, long.MaxValue - 24)`",
            Baseline = "128-bit Horner",
            NeedsInt128 = true,
        };
}
