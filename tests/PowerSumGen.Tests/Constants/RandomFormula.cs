namespace PowerSumGen.Tests.Constants;

/// <summary>Writes a random formula, and works out its value in the oracle's fractions as it goes.</summary>
internal sealed class RandomFormula(Random random, int k)
{
    public (string Text, Rational Value) Next(int depth)
    {
        int n = random.Next(12), j = random.Next(8);
        if (depth == 0)
        {
            return random.Next(6) switch
            {
                0 => ($"{n}.{j}5", new Rational((100 * n) + (10 * j) + 5, 100)),
                1 => ($"B({n})", Oracle.BernoulliNumber(n)),
                2 => ($"Binomial({n}, {j})", j > n ? 0 : new Rational(Factorial(n), Factorial(j) * Factorial(n - j))),
                3 => ($"Factorial({n})", Factorial(n)),
                4 => ($"Sum({j}, {n}, j => j * k)", k * Enumerable.Range(j, Math.Max(0, n - j + 1)).Sum()),
                _ => ("k", k),
            };
        }

        var (a, x) = Next(depth - 1);
        var (b, y) = Next(depth - 1);
        int order = (x - y).Reduced().Numerator.Sign;
        string comparison = new[] { "<", "<=", "==", "!=", ">=", ">" }[j % 6];
        bool holds = comparison == "!=" ? order != 0 : comparison.Contains("<=>"[order + 1], StringComparison.Ordinal);
        return random.Next(8) switch
        {
            0 => ($"({a} + {b})", x + y),
            1 => ($"({a} - {b})", x - y),
            2 when !y.Numerator.IsZero => ($"({a} / {b})", x / y),
            3 when !y.Numerator.IsZero => ($"({a} % {b})", x - (y * (x / y).Truncated())),
            4 when !x.Numerator.IsZero => ($"Pow({a}, -{j})", Enumerable.Repeat(x, j).Aggregate((Rational)1, (power, factor) => power / factor)),
            5 => ($"(-Abs({a}))", x.Reduced().Numerator.Sign < 0 ? x : 0 - x),
            6 => ($"(!({a} {comparison} {b}) && k > 0 ? k : 7)", !holds && k > 0 ? k : 7),
            _ => ($"({a} * {b})", x * y),
        };
    }

    private static BigInteger Factorial(int n) => n == 0 ? 1 : n * Factorial(n - 1);
}
