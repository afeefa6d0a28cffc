namespace PowerSumGen.Tests.Terms;

/// <summary>Writes a random term from every type of number and every operator, with nullable values among its inputs.</summary>
internal sealed class EdgeGrammar
{
    public const string Parameters =
        "int a, int b, uint u, uint v, long l, long m, ulong w, byte y, short s, int? p, int? q, float f, double d, bool flag";

    private static readonly string[] Wide = ["int", "int", "int", "long", "long", "uint", "uint", "ulong", "nint", "nuint", "Int128", "BigInteger"];
    private static readonly string[] Narrow = ["sbyte", "byte", "short", "ushort"];
    private static readonly string[] Real = ["float", "double"];
    private static readonly string[][] Inputs = [.. Parameters.Split(", ").Select(parameter => parameter.Split(' '))];

    private readonly Random random;
    private readonly List<EdgeExpression> earlier = [];

    public EdgeGrammar(Random random)
    {
        this.random = random;
        Index = Pick<string>([.. Wide, .. Wide, .. Narrow, .. Real]);
        IsChecked = random.Next(6) == 0;
        Term = random.Next(5) == 0 ? RealResult(Pick(Real), depth: 2) : Whole(Pick(Wide), 1 + random.Next(3), hasIndex: true);
    }

    /// <summary>The type of k.</summary>
    public string Index { get; }

    public bool IsChecked { get; }

    public EdgeExpression Term { get; }

    /// <summary>Null ends for BigInteger. For a floating type, the whole numbers that it holds without a gap.</summary>
    public static (BigInteger? Min, BigInteger? Max) RangeOf(string type)
    {
        int bits = type.TrimStart('u') switch
        {
            "sbyte" or "byte" => 8,
            "short" => 16,
            "int" => 32,
            "Int128" => 128,
            "float" => 25,
            "double" => 54,
            _ => 64,
        };
        BigInteger size = BigInteger.One << bits;
        return type == "BigInteger" ? (null, null)
            : IsUnsigned(type) ? (0, size - 1)
            : (-size / 2, (size / 2) - (Real.Contains(type) ? 0 : 1));
    }

    private static bool IsUnsigned(string type) => type is "byte" or "ushort" or "uint" or "ulong" or "nuint";

    private static EdgeExpression Cast(string type, EdgeExpression x)
    {
        var (to, from) = (RangeOf(type), RangeOf(x.Type));
        bool isFromReal = Real.Contains(x.Type);
        bool losesNothing = Real.Contains(type) || (!isFromReal && (to.Max is null || (to.Min <= from.Min && from.Max <= to.Max)));

        return x.Type == type ? x
            : losesNothing ? new($"(({type}){{0}})", type, x) { IsListed = true, Exactly = z => z[0] }
            : new($"(({type}){{0}})", type, x);
    }

    private static EdgeExpression Arithmetic(char symbol, EdgeExpression x, EdgeExpression y) =>
        new($"({{0}} {symbol} {{1}})", x.Type, x, y)
        {
            IsListed = !IsUnsigned(x.Type) && !(symbol == '-' && x.HasValues && y.HasValues),
            Exactly = z => symbol switch
            {
                '+' => z[0] + z[1],
                '-' => z[0] - z[1],
                '*' => z[0] * z[1],
                _ => Real.Contains(x.Type) ? z[0] / z[1] : (z[0] / z[1]).Truncated(),
            },
        };

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private EdgeExpression Lazily(params Func<EdgeExpression>[] choices) => Pick(choices)();

    private EdgeExpression Constant(string type, params string[] choices) => new($"(({type})({Pick(choices)}))", type);

    private EdgeExpression Factor(string type) => Real.Contains(type)
        ? Constant(type, "1", "2", "3", "100", "0.5", "0.75", "0.1", "16777216", "1e15")
        : Constant(type, "1", "2", "3", "10", "1000", "46341", "1103515245", "2147483647", IsUnsigned(type) ? "4294967295" : "-7");

    private EdgeExpression Divisor(string type) => Constant(type, "2", "3", "7", "10", IsUnsigned(type) ? "4" : "-1");

    private EdgeExpression Input(string type)
    {
        string[][] numbers = [.. Inputs.Where(input => input[0] is not ("int?" or "bool") && (Real.Contains(type) || !Real.Contains(input[0])))];
        string[][] alike = [.. numbers.Where(input => input[0] == type)];
        string[] input = Pick(alike.Length > 0 && random.Next(4) > 0 ? alike : numbers);
        string nullable = Pick("(p - q ?? 0)", "(p + q ?? 1)", "(p * q).GetValueOrDefault()", "p.GetValueOrDefault()", "(q ?? 3)");
        return Cast(type, (random.Next(12) == 0 ? new EdgeExpression(nullable, "int") : new(input[1], input[0])) with { HasValues = true });
    }

    private EdgeExpression Leaf(string type, bool hasIndex) => hasIndex ? Cast(type, new("k", Index)) : Input(type);

    // The second operand of a step. It is often a part that the term has used already.
    private EdgeExpression Other(string type, int depth, bool mayHaveIndex) => random.Next(6) switch
    {
        0 or 1 => Factor(type),
        2 when earlier.FindAll(part => part.Type == type && (mayHaveIndex || !part.HasIndex)) is [_, ..] parts => Pick([.. parts]),
        _ => Any(type, random.Next(depth + 1), mayHaveIndex && random.Next(3) == 0),
    };

    private EdgeExpression Any(string type, int depth, bool hasIndex) =>
        Real.Contains(type) ? Floating(type, depth, hasIndex) : Whole(type, depth, hasIndex);

    private EdgeExpression Mixed(char symbol, EdgeExpression x, EdgeExpression y) =>
        random.Next(2) == 0 ? Arithmetic(symbol, x, y) : Arithmetic(symbol, y, x);

    private EdgeExpression Choice(int depth, bool hasIndex, EdgeExpression then, EdgeExpression otherwise) =>
        new("({0} ? {1} : {2})", then.Type, Condition(depth, hasIndex && random.Next(4) > 0), then, otherwise)
        {
            IsListed = true,
            IsChoice = true,
        };

    private EdgeExpression Condition(int depth, bool hasIndex)
    {
        string type = Pick<string>([.. Wide, .. Real]);
        EdgeExpression Compared() =>
            new($"({{0}} {Pick("<", "<=", ">", ">=", "==", "!=")} {{1}})", "bool", Any(type, depth, hasIndex), Other(type, 1, false));

        return random.Next(8) switch
        {
            0 => new(Pick("flag", "(p - q > 0)", "(p + q > 0)", "(p is null)"), "bool") { HasValues = true },
            1 => new($"(!{{0}} {Pick("&&", "||", "^")} {{1}})", "bool", Compared(), Compared()),
            _ => Compared(),
        };
    }

    private EdgeExpression Whole(string type, int depth, bool hasIndex)
    {
        if (depth == 0)
        {
            return Leaf(type, hasIndex);
        }

        EdgeExpression Inner() => Whole(type, depth - 1, hasIndex);
        EdgeExpression Second() => Other(type, depth - 1, hasIndex);
        EdgeExpression Step(string format, params EdgeExpression[] more) => new(format, type, [Inner(), .. more]);

        // Most steps on k are of the kinds that have a formula, or nearly every term would loop.
        EdgeExpression Rare() => Lazily(
            () => Step($"({{0}} {Pick("|", "^", "&", "/", "%")} {{1}})", Input(type)),
            () => Step($"({{0}} {Pick("<<", ">>", ">>>")} {{1}})", new EdgeExpression("y", "int") { HasValues = true }),
            () => Step("(~{0})"),
            () => Step("unchecked({0} * {1})", Input(type)),
            () => Cast(type, Cast(Pick(Narrow), Inner())));

        EdgeExpression result = random.Next(2) == 0 ? Mixed(Pick('+', '-', '*', '*'), Inner(), Second()) : Lazily(
            () => Arithmetic('/', Inner(), Divisor(type)),
            () => Step("({0} % {1})", Divisor(type)),
            () => Step($"({{0}} {Pick("<< 1", "<< 24", "<< 31", ">> 1", ">> 3", "& 7", "& 255")})"),
            () => IsUnsigned(type) ? Inner() : Step("(-{0})") with { IsListed = true, Exactly = z => 0 - z[0] },
            () => Step($"{type}.{Pick("Min", "Max")}({{0}}, {{1}})", Second()),
            () => IsUnsigned(type) ? Inner() : Step($"{type}.Abs({{0}})"),
            () => Choice(depth - 1, hasIndex, Inner(), Second()),
            () => Choice(depth - 1, hasIndex, Second(), Inner()),
            () => Cast(type, Whole(Pick(Wide), depth - 1, hasIndex)),
            () => Cast(type, Whole(Pick(Wide), depth - 1, hasIndex)),
            () => Cast(type, Floating(Pick(Real), depth - 1, hasIndex)),
            () => hasIndex && random.Next(4) > 0 ? Inner() : Rare());
        earlier.Add(result);
        return result;
    }

    private EdgeExpression Floating(string type, int depth, bool hasIndex)
    {
        EdgeExpression Inner() => Floating(type, depth - 1, hasIndex);

        return depth == 0 ? Leaf(type, hasIndex) : Lazily(
            () => Mixed(Pick('+', '-', '*'), Inner(), Other(type, depth - 1, hasIndex)),
            () => Mixed('*', Inner(), Factor(type)),
            () => Arithmetic('/', Inner(), Divisor(type)),
            () => new($"{type}.{Pick("Pow({0}, 3)", "Abs({0})", "Min({0}, 100)")}", type, Inner()),
            () => Cast(type, Any(Pick<string>([.. Wide, .. Real]), depth - 1, hasIndex)));
    }

    private EdgeExpression RealResult(string type, int depth)
    {
        EdgeExpression Inner() => RealResult(type, depth - 1);

        return depth == 0 ? Cast(type, Whole(Pick(Wide), random.Next(3), hasIndex: true)) : Lazily(
            () => Mixed(Pick('+', '-', '*'), Inner(), Lazily(() => Factor(type), () => Input(type), Inner)),
            () => Arithmetic('/', Inner(), Divisor(type)),
            () => Choice(depth: 1, hasIndex: true, Inner(), Input(type)),
            Inner);
    }
}
