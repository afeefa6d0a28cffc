using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>Writes how a total is returned, whichever way it was worked out.</summary>
internal static class Totals
{
    /// <summary>
    /// Whether a return of a total of this type needs no test. From long to double, it is the only rounding.
    /// </summary>
    public static bool AlwaysFits(NumberType type, NumberType total) =>
        total.IsFloating || (!total.IsNative && total.Holds(type));

    /// <summary>For an unchecked context. If the total does not fit, the code after this runs.</summary>
    /// <param name="scope">Where it goes.</param>
    /// <param name="total">An expression.</param>
    /// <param name="type">Its type.</param>
    /// <param name="isName">Whether it is a local already.</param>
    public static void WriteReturnIfFits(Scope scope, string total, NumberType type, bool isName = false)
    {
        NumberType result = scope.Sum.Total;
        if (AlwaysFits(type, result))
        {
            scope.Code.Line($"return {total};");
            return;
        }

        if (!isName)
        {
            string name = scope.Fresh("total");
            scope.Code.Line($"{type.Code} {name} = {total};");
            total = name;
        }

        scope.Code.Block($"if ({Arithmetic.Fits(total, result)})", $"return ({result.Code}){total};");
    }

    /// <summary>For an exact total and an integer result.</summary>
    public static void WriteReturnOrThrow(Scope scope, string total, string call) =>
        new Arithmetic(scope, word: null).WriteNarrowed("return", total, scope.Sum.Total, () => TooLarge(scope, call));

    public static string TooMuchLeft(Scope scope, string call) =>
        $"{scope.Support(nameof(Budgets.TooMuchLeft))}({call}, \"{scope.Sum.Total.Name}\")";

    public static string TooLarge(Scope scope, string call) =>
        $"{scope.Support(nameof(Overflow.OfTotal))}({call}, \"{scope.Sum.Total.Name}\")";
}
