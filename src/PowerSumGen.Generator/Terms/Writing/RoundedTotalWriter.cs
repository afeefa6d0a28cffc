using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Planning;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>
/// The end of the fast path for a sum that is not whole: its exact integer sums, times their inputs and weights,
/// rounded once. It is straight-line code on doubles, as a struct would stay in memory on Mono and use up the JIT's
/// inlining budget.
/// </summary>
internal sealed class RoundedTotalWriter(Scope scope, RoundedCombination combination)
{
    private readonly CodeWriter code = scope.Code;

    public void Write(string[] sums, IReadOnlyList<string>[] factors, Action<string> writeReturn)
    {
        code.Separate();
        if (combination.OneOperation is { } operation)
        {
            string operand = operation.Constant is { } constant ? Literals.WithPoint(constant) : factors[0][0] + " + 0.0";
            code.Open($"if ({scope.Support(nameof(Word.Fits))}({sums[0]}, 1L << {operation.SumBits}))");
            code.Line("// This is the only rounding." + (operation.Constant is null ? " Adding 0 turns -0 into 0." : ""));
            writeReturn($"(double)((double){sums[0]} {(operation.Divides ? "/" : "*")} {operand})");
            code.Close();
            code.Separate();
        }

        code.Line("// Each number is high + low, in twice the precision. Size is what it would be if nothing cancelled.");
        Pair total = sums.Select((sum, i) => Product(i, sum, factors[i])).ToList().Aggregate(Sum);
        string bound = Local(
            "bound",
            $"({total.Size} + {scope.Support(nameof(Rounding.UnderflowGuard))}) * {Literals.Double(combination.Tolerance)}");
        string rounded = Local("rounded", $"(double)({total.High} + ({total.Low} + {bound}))");
        code.Separate();
        code.Line("// A difference, not a comparison, so that an overflow anywhere ends as NaN and fails.");
        code.Open($"if ({rounded} - (double)({total.High} + ({total.Low} - {bound})) == 0)");
        writeReturn(rounded);
        code.Close();
    }

    private string Local(string wanted, string value)
    {
        string name = scope.Fresh(wanted);
        code.Line($"double {name} = {value};");
        return name;
    }

    private Pair Product(int addend, string sum, IReadOnlyList<string> inputs)
    {
        string whole = Local("whole", sum);
        var product = new Pair(whole, combination.SumsFitDouble[addend] ? null : $"({sum} - (long){whole})", Size: null);
        product = inputs.Aggregate(product, (soFar, input) => Times(soFar, input, rest: null));
        Weight weight = combination.Weights[addend];
        if (weight != new Weight(1, 0))
        {
            product = Times(
                product, Literals.WithPoint(weight.High), weight.Low == 0 ? null : Literals.WithPoint(weight.Low));
        }

        return new Pair(product.High, product.Low ?? "0", product.Size ?? $"global::System.Math.Abs({product.High})");
    }

    // The factor is exact, or else its rest is given. After the first, a product may have underflowed, which the size
    // covers.
    private Pair Times(Pair value, string factor, string? rest)
    {
        string asDouble = factor[0] == '-' || char.IsDigit(factor[0]) ? factor : "(double)" + factor;
        string high = Local("high", $"(double)({value.High} * {factor})");
        string?[] lows =
        [
            value.Low is null ? null : $"{value.Low} * {asDouble}",
            $"{scope.Support(nameof(RoundingErrors.OfProduct))}({value.High}, {factor}, {high})",
            rest is null ? null : $"{value.High} * {rest}",
        ];
        string low = Local("low", string.Join(" + ", lows.OfType<string>()));
        string size = value.Size is null
            ? $"global::System.Math.Abs({high})"
            : $"({value.Size} + {scope.Support(nameof(Rounding.UnderflowGuard))}) * global::System.Math.Abs({asDouble})";
        return new Pair(high, low, Local("size", size));
    }

    private Pair Sum(Pair a, Pair b)
    {
        string high = Local("high", $"(double)({a.High} + {b.High})");
        string low = Local(
            "low", $"{a.Low} + {b.Low} + {scope.Support(nameof(RoundingErrors.OfSum))}({a.High}, {b.High}, {high})");
        return new Pair(high, low, $"{a.Size} + {b.Size}");
    }

    /// <summary>Expressions for a number. Low is null while it is 0, and Size until there has been a product.</summary>
    private sealed record Pair(string High, string? Low, string? Size);
}
