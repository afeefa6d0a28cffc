using static System.FormattableString;
using static PowerSumGen.Tests.Terms.RandomTerm;

namespace PowerSumGen.Tests.Terms;

/// <summary>Writes random terms from all that a term may contain. With mutations, it also steps outside that.</summary>
internal sealed class Grammar(Random random, bool mutates = false)
{
    private static readonly RandomTerm K = new("k", point => point.K, Degree: 1);

    /// <summary>A method body, of type long or double.</summary>
    public RandomTerm Body(bool floating)
    {
        RandomTerm Next() => floating ? Real(2) : Whole(2);
        RandomTerm p = Next(), q = Next(), r = Next(), c = Condition(1), d = Condition(1), subject = InK(2);
        int m = random.Next(-3, 4);
        BigInteger Subject(Point point) => subject.At(point).Truncated();
        return Pick<Func<RandomTerm>>(
            () => p with { Code = $"=> {p.Code};" },
            () => Of($"{{ var t = {p.Code}; const int Two = 2; checked {{ return t * Two - {q.Code}; }} }}", v => (p.At(v) * 2) - q.At(v), p, q),
            () => Of(
                $"{{ bool c; c = {c.Code}; if (c) {{ if ({d.Code}) return {p.Code}; }} else if (k < {m}) {{ return {r.Code}; }} return {q.Code}; }}",
                v => (c.Holds(v) ? (d.Holds(v) ? p : q) : v.K < m ? r : q).At(v),
                [p, q, r, c, d]),
            () => Of(
                $"{{ switch ({subject.Code} + 0 * k) {{ default: return {r.Code}; case {m}: case > 9 when {c.Code}: if ({d.Code}) break; return {p.Code}; case < -5: break; }} return {q.Code}; }}",
                v => (Subject(v) == m || (Subject(v) > 9 && c.Holds(v)) ? (d.Holds(v) ? q : p) : Subject(v) < -5 ? q : r).At(v),
                [p, q, r, c, d, subject]))();
    }

    private static RandomTerm Test(string code, Func<Point, bool> holds, params RandomTerm[] parts) => Of($"({code})", v => holds(v) ? 1 : 0, parts) with { Degree = 0 };

    private static RandomTerm Integers(string code, RandomTerm p, Func<BigInteger, BigInteger> change, long divisor = 1) =>
        new(code, v => change(p.At(v).Truncated()), p.Degree, Math.Min(1 << 20, p.Period * Math.Abs(divisor)));

    private static int Compare(RandomTerm p, RandomTerm q, Point point) => (p.At(point) - q.At(point)).Numerator.Sign;

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private bool Mutating() => mutates && random.Next(14) == 0;

    private RandomTerm Constant() => random.Next(-12, 30) is var value ? new(Invariant($"({value}L)"), _ => value) : null;

    // What only k and constants may be part of.
    private RandomTerm InK(int depth)
    {
        if (Mutating())
        {
            return Whole(depth);
        }

        if (depth == 0)
        {
            return random.Next(3) == 0 ? Constant() : K;
        }

        RandomTerm p = InK(depth - 1), q = InK(depth - 1);
        int d = Pick(2, 3, 4, 5, -3, 7, 40), j = random.Next(0, 4), low = random.Next(-9, 9), high = low + random.Next(20);
        return Pick<Func<RandomTerm>>(
            () => Shared(p, q, depth),
            () => Shared(p, q, depth),
            () => Integers(Invariant($"({p.Code} / ({d}))"), p, n => n / d, d),
            () => Integers(Invariant($"({p.Code} % ({d}))"), p, n => n % d, d),
            () => Integers($"({p.Code} >> {j})", p, n => n >> j, 1 << j),
            () => Integers(j % 2 == 0 ? $"({p.Code} & {(1 << j) - 1})" : $"({(1 << j) - 1} & {p.Code})", p, n => n & ((1 << j) - 1), 1 << j),
            () => Integers($"Math.Abs({p.Code})", p, BigInteger.Abs),
            () => Integers(Invariant($"Math.Clamp({p.Code}, {low}, {high})"), p, n => BigInteger.Clamp(n, low, high)),
            () => Of($"Math.Min({p.Code}, {q.Code})", v => (Compare(p, q, v) < 0 ? p : q).At(v), p, q),
            () => Of($"Math.Max({p.Code}, {q.Code})", v => (Compare(p, q, v) > 0 ? p : q).At(v), p, q))();
    }

    private RandomTerm Whole(int depth)
    {
        if (depth == 0)
        {
            return Pick(K, K, Constant(), new("a", v => v.A), new("b", v => v.B));
        }

        RandomTerm p = Whole(depth - 1), q = Whole(depth - 1);
        return Mutating() ? Mutant(p, q) : Pick<Func<RandomTerm>>(
            () => InK(depth),
            () => Shared(p, q, depth),
            () => Shared(p, InK(depth), depth),
            () => Of($"({p.Code} * ({p.Code} + 1) / 2)", v => p.At(v) * (p.At(v) + 1) / 2, p, p),
            () => Of($"(k % 3 == 0 ? {p.Code} * k / 3 : {q.Code})", v => v.K % 3 == 0 ? p.At(v) * v.K / 3 : q.At(v), p, q, K with { Period = 3 }),
            () => Integers($"({p.Code} << 3)", p, n => n << 3),
            () => Of($"(long)Math.Pow({p.Code}, 2)", v => p.At(v) * p.At(v), p, p),
            () => Of($"(long)BigInteger.Pow({p.Code}, 3)", v => p.At(v) * p.At(v) * p.At(v), p, p, p))();
    }

    private RandomTerm Real(int depth)
    {
        double constant = Pick(0.1, 1.5, -0.3, 3.0, 1e-5, 7e20);
        if (depth == 0)
        {
            return Pick(K with { Code = "(double)k" }, new(Invariant($"({constant:R}d)"), _ => Rational.From(constant)), new("x", v => Rational.From(v.X)), new("y", v => Rational.From(v.Y)));
        }

        RandomTerm p = Real(depth - 1), whole = Whole(depth - 1);
        return Pick<Func<RandomTerm>>(
            () => Shared(p, Real(depth - 1), depth),
            () => Shared(p, whole, depth),
            () => Of($"({p.Code} * {whole.Code})", v => p.At(v) * whole.At(v), p, whole),
            () => Of(Invariant($"({whole.Code} / ({constant:R}d))"), v => whole.At(v) / Rational.From(constant), whole),
            () => Of($"Math.Pow({p.Code}, 2)", v => p.At(v) * p.At(v), p, p))();
    }

    // What any two numbers may be part of.
    private RandomTerm Shared(RandomTerm p, RandomTerm q, int depth)
    {
        RandomTerm c = Condition(depth - 1);
        int m = random.Next(-20, 40);
        return Pick(
            Of($"({p.Code} + {q.Code})", v => p.At(v) + q.At(v), p, q),
            Of($"({p.Code} - {q.Code})", v => p.At(v) - q.At(v), p, q),
            Of($"({p.Code} * {q.Code})", v => p.At(v) * q.At(v), p, q),
            Of($"(-{p.Code} * {q.Code})", v => p.At(v) * q.At(v) * -1, p, q),
            Of($"({c.Code} ? {p.Code} : {q.Code})", v => (c.Holds(v) ? p : q).At(v), p, q, c),
            Of(
                Invariant($"((k, k % 2) switch {{ (< {m}, 0) => {p.Code}, (var n, _) when n == {m + 3} => 1, _ => {q.Code} }})"),
                v => v.K < m && v.K % 2 == 0 ? p.At(v) : v.K == m + 3 ? 1 : q.At(v),
                [p, q, K with { Period = 2 }]));
    }

    private RandomTerm Condition(int depth)
    {
        RandomTerm p = InK(Math.Min(depth, 1)), q = InK(0);
        int m = random.Next(-20, 40);
        var (symbol, holds) = Pick<(string, Func<int, bool>)>(("<", s => s < 0), ("<=", s => s <= 0), (">", s => s > 0), (">=", s => s >= 0), ("==", s => s == 0), ("!=", s => s != 0));
        RandomTerm test = Pick(
            Test($"{p.Code} {symbol} {q.Code}", v => holds(Compare(p, q, v)), p, q),
            Test(Invariant($"k * 0.5 {symbol} {m}.25"), v => holds(((2 * v.K) - (4 * m) - (m < 0 ? -1 : 1)).Sign)),
            Test(Invariant($"k is -30 or (>= {m} and not {m + 2})"), v => (v.K >= m && v.K != m + 2) || v.K == -30));
        if (depth == 0)
        {
            return test;
        }

        RandomTerm other = Condition(depth - 1);
        return Pick(
            Test($"{test.Code} && {other.Code}", v => test.Holds(v) && other.Holds(v), test, other),
            Test($"{test.Code} || !{other.Code}", v => test.Holds(v) || !other.Holds(v), test, other),
            Test($"{test.Code} ^ {other.Code}", v => test.Holds(v) ^ other.Holds(v), test, other));
    }

    // Each has the meaning that C# gives it. Some have a closed form for some operands, such as constants.
    private RandomTerm Mutant(RandomTerm p, RandomTerm q)
    {
        BigInteger Q(Point v) => q.At(v).Truncated();
        return Pick(
            Integers($"({p.Code} / 2)", p, n => n / 2, 2),
            Integers($"({p.Code} % 6)", p, n => n % 6, 6),
            Integers($"({p.Code} >> 1)", p, n => n >> 1, 2),
            Integers($"({p.Code} & 6)", p, n => n & 6, 8),
            Integers($"({p.Code} | 1L + 0 * k)", p, n => n | 1, 2),
            Integers($"(~{p.Code})", p, n => ~n),
            Integers($"({p.Code} << 65)", p, n => n << 1),
            Integers($"(long)(byte)({p.Code} + 0 * k)", p, n => n & 255, 256),
            Integers($"(long)(1.5 * {p.Code})", p, n => 3 * n / 2, 2),
            Integers($"(long)Math.Floor(0.5 * {p.Code})", p, n => n >> 1, 2),
            Integers($"Math.Sign({p.Code})", p, n => n.Sign),
            Integers($"((ulong)({p.Code} + 0 * k) < 9 ? 1 : 0)", p, n => n >= 0 && n < 9 ? 1 : 0),
            Integers($"(long)unchecked((int)({p.Code} << 31))", p, n => n.IsEven ? 0 : int.MinValue, 2),
            Of($"({p.Code} / ({q.Code} * {q.Code} + 1))", v => p.At(v).Truncated() / ((Q(v) * Q(v)) + 1), p, q),
            Of($"(1L << (int)({q.Code} & 3))", v => 1 << (int)(Q(v) & 3), q with { Period = 4 * q.Period }),
            Of($"(long)Math.Pow({p.Code}, {q.Code} & 1)", v => Q(v).IsEven ? 1 : p.At(v), p, q with { Period = 2 * q.Period }));
    }
}
