// The formulas and tables of Kellner and Sondow, "Power-Sum Denominators", read from generated members.
using System.Globalization;
using System.Numerics;
using PowerSumGen;

for (int n = 1; n <= 6; n++)
{
    Console.WriteLine($"1^{n} + ... + x^{n} = ({Polynomial(Faulhaber.Coefficients(n))}) / {Faulhaber.Denominators[n]}");
}

Console.WriteLine($"\nSum5(100) = {Faulhaber.Sum5(100)}\n");
Console.WriteLine($"{"n",2} {"d_n",6} {"q_n",5} {"B_n",13} {"denominator of B_n(x)",23}");
for (int n = 0; n <= Faulhaber.MaxN; n++)
{
    string bernoulli = Faulhaber.BernoulliNumerators[n] + (Faulhaber.BernoulliDenominators[n] == 1 ? "" : $"/{Faulhaber.BernoulliDenominators[n]}");
    Console.WriteLine($"{n,2} {Faulhaber.Denominators[n],6} {Faulhaber.Quotients[n],5} {bernoulli,13} {Faulhaber.BernoulliPolynomialDenominators[n],23}");
}

foreach (int n in (int[])[19, 20])
{
    Console.WriteLine($"\nq_{n} takes each prime p <= {Faulhaber.PrimeBound(n)} for which the base-p digits of {n + 1} add up to at least p:");
    foreach (int p in Enumerable.Range(2, Faulhaber.PrimeBound(n) - 1).Where(IsPrime))
    {
        long digitSum = Faulhaber.DigitSum(n + 1, p);
        Console.WriteLine($"  s_{p}({n + 1}) = {digitSum}, so {p} is {(digitSum >= p ? "in" : "out")}");
    }

    Console.WriteLine($"  q_{n} = {string.Join(" * ", Faulhaber.QuotientPrimes(n))} = {Faulhaber.Quotients[n]}, and d_{n} = {n + 1} q_{n} = {Faulhaber.Denominators[n]}");
}

// The theorem needs no Bernoulli number, so it reaches exponents whose polynomial nobody could write down.
const int Billion = 1_000_000_000;
int[] primes = Faulhaber.QuotientPrimes(Billion);
int digits = Faulhaber.Denominator(Billion).ToString(CultureInfo.InvariantCulture).Length;
Console.WriteLine($"\nFor n = 10^9, the bound is {Faulhaber.PrimeBound(Billion)}, and {primes.Length} primes are in:");
Console.WriteLine($"  q_n = {string.Join(" * ", primes[..5])} * ... * {primes[^1]}, and d_n = (n + 1) q_n has {digits} digits");

static bool IsPrime(int candidate) => Enumerable.Range(2, candidate - 2).All(divisor => candidate % divisor != 0);

static string Polynomial(BigInteger[] coefficients) => string.Concat(
    from power in Enumerable.Range(1, coefficients.Length - 1).Reverse()
    let size = BigInteger.Abs(coefficients[power])
    where !size.IsZero
    select $"{(coefficients[power] < 0 ? " - " : " + ")}{(size.IsOne ? "" : size)}x{(power == 1 ? "" : $"^{power}")}")[" + ".Length..];

[PowerSumTable(20, AnyExponent = true)]
internal static partial class Faulhaber;
