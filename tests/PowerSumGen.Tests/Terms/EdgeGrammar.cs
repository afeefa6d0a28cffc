namespace PowerSumGen.Tests.Terms;

/// <summary>Writes a random term in which a few expressions without k are used several times, in several ways.</summary>
internal sealed class EdgeGrammar
{
    public const string Parameters = "int a, int b, int c, uint u, uint v";
    public const string Helpers = "static int Same(int value) => value; static uint Same(uint value) => value;";

    private static readonly EdgeExpression K = Variable("k", "int");

    private readonly Random random;
    private readonly List<EdgeExpression> locals = [];

    public EdgeGrammar(Random random)
    {
        this.random = random;
        while (locals.Count < 3)
        {
            locals.Add(locals.Count == 2 ? Unsigned() : Signed(depth: 1 + random.Next(2)));
        }

        EdgeExpression result = Enumerable.Range(0, 1 + random.Next(3)).Select(_ => Widened(Addend())).Aggregate(Add);
        string declarations = string.Concat(locals.Select((local, i) => $"{local.Type} e{i} = {local.Text}; "));
        Body = $"{{ {declarations}return {Spell(result)}; }}";
        Term = new("{{ {0} }}", "long", Rule.Plain, z => z[0], [result, .. locals]);
    }

    /// <summary>The result, with the locals as further operands, as they are evaluated even if it does not use them.</summary>
    public EdgeExpression Term { get; }

    /// <summary>Of a method of (int k, Parameters) that returns long.</summary>
    public string Body { get; }

    private static EdgeExpression Variable(string name, string type) => new(name, type, Rule.Plain, null);

    private static EdgeExpression Add(EdgeExpression x, EdgeExpression y) => new("({0} + {1})", x.Type, Rule.Plain, z => z[0] + z[1], x, y);

    private static EdgeExpression Times(EdgeExpression x, EdgeExpression y) => new("({0} * {1})", x.Type, Rule.Plain, z => z[0] * z[1], x, y);

    private static EdgeExpression Minus(EdgeExpression x, EdgeExpression y)
    {
        Rule rule = x.Type != "uint" ? Rule.Plain : x.HasIndex || y.HasIndex ? Rule.WrapsWithK : Rule.DependsOnBits;
        return new("({0} - {1})", x.Type, rule, z => z[0] - z[1], x, y);
    }

    private static EdgeExpression Widened(EdgeExpression x) => x.Type == "long" ? x : new("(long){0}", "long", Rule.Plain, z => z[0], x);

    private static EdgeExpression Less(EdgeExpression x, EdgeExpression y, EdgeExpression then, EdgeExpression otherwise) =>
        then.Text == otherwise.Text
            ? then
            : new("({0} < {1} ? {2} : {3})", then.Type, Rule.LooksAtOperands, z => z[0] < z[1] ? z[2] : z[3], x, y, then, otherwise)
            { SealedOperands = 2 };

    private static EdgeExpression Extreme(bool isMin, EdgeExpression x, EdgeExpression y) => isMin
        ? new("Math.Min({0}, {1})", x.Type, Rule.LooksAtOperands, z => BigInteger.Min(z[0], z[1]), x, y) { SealedOperands = 2 }
        : new("Math.Max({0}, {1})", x.Type, Rule.LooksAtOperands, z => BigInteger.Max(z[0], z[1]), x, y) { SealedOperands = 2 };

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private EdgeExpression Lazily(params Func<EdgeExpression>[] choices) => Pick(choices)();

    // As a local, as a helper's parameter, or as its own text again.
    private string Spell(EdgeExpression step)
    {
        string text = string.Format(null, step.Format, [.. step.Operands.Select(Spell)]);
        return locals.IndexOf(step) is >= 0 and var i ? Pick($"e{i}", $"Same(e{i})", text) : text;
    }

    private EdgeExpression Input() => Variable(Pick("a", "b", "c"), "int");

    private EdgeExpression Tick() => Variable(Pick("u", "v"), "uint");

    private EdgeExpression Shared() => Lazily(() => locals[0], () => locals[1], () => locals[random.Next(2)], Input);

    private EdgeExpression Unsigned() => Pick(Add, Minus, Minus, Times)(Tick(), Tick());

    private EdgeExpression Signed(int depth)
    {
        EdgeExpression Inner() => depth > 1 ? Signed(depth - 1) : locals.Count > 0 && random.Next(3) == 0 ? locals[0] : Input();
        return random.Next(3) > 0 ? Pick(Add, Minus, Times)(Inner(), Inner()) : Lazily(
            () => new("(-{0})", "int", Rule.Plain, z => -z[0], Inner()),
            () => Shifted(Inner()),
            () => Shifted(new("({0} & 0xFF)", "int", Rule.LooksAtOperands, z => z[0] & 0xFF, Inner())),
            () => new("({0} >> 3)", "int", Rule.DependsOnBits, z => z[0] >> 3, Inner()),
            () => Extreme(random.Next(2) == 0, Inner(), Input()),
            () => Less(Inner(), Input(), Inner(), Input()));
    }

    private static EdgeExpression Shifted(EdgeExpression x) =>
        new("({0} << 24)", "int", x.Operands.Length == 0 ? Rule.Plain : Rule.FollowsCSharp, z => z[0] << 24, x);

    private EdgeExpression Addend()
    {
        EdgeExpression k = Widened(K), unsignedK = new("(uint){0}", "uint", Rule.Plain, z => z[0], K);
        EdgeExpression Scaled(EdgeExpression factor) => Times(Widened(factor), k);
        EdgeExpression AnyUnsigned() => random.Next(2) == 0 ? locals[2] : Tick();
        return Lazily(
            () => Scaled(Shared()),
            () => Scaled(Pick(Shared(), locals[2])),
            () => Add(k, Widened(Shared())),
            () => Scaled(Less(Shared(), Shared(), Shared(), Input())),
            () => Less(K, Shared(), Scaled(Shared()), Widened(Shared())),
            () => Less(Add(k, Widened(Shared())), Widened(Input()), k, Scaled(Shared())),
            () => Extreme(random.Next(2) == 0, K, Shared()),
            () => new("Math.Abs({0})", "long", Rule.LooksAtOperands, z => BigInteger.Abs(z[0]), Pick(Widened(Shared()), Minus(k, Widened(Shared())))),
            () => Less(Add(Times(k, k), Widened(Variable("a", "int"))), Widened(Add(Variable("a", "int"), new("50", "int", Rule.Plain, _ => 50))), k, Scaled(Shared())),
            () => new("({0} + {1} - {2})", "uint", Rule.WrapsWithK, z => z[0] + z[1] - z[2], Tick(), unsignedK, Tick()),
            () => Scaled(Pick(Minus(unsignedK, AnyUnsigned()), Minus(AnyUnsigned(), unsignedK))),
            () => Less(Minus(AnyUnsigned(), unsignedK), Tick(), k, Scaled(Shared())),
            () => Less(AnyUnsigned(), unsignedK, Widened(Minus(unsignedK, AnyUnsigned())), k),
            () => new("(int)({0} + {1} - {2})", "int", Rule.WrapsWithK, z => z[0] + z[1] - z[2], Tick(), unsignedK, Tick()));
    }
}
