using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Mathematics;
using static System.FormattableString;

namespace PowerSumGen.Generator.Terms;

/// <summary>What is wrong with a part of a term, and how to rewrite it.</summary>
internal sealed record Reason(string Cause, string Mend, bool IsLimit = false)
{
    public Diagnostic At(Location? place, string term) => Diagnostic.Create(IsLimit ? Rules.PastLimit : Rules.NoClosedForm, place, term, Cause, Mend);
}

/// <summary>Every reason for which a term is refused.</summary>
internal static class Reasons
{
    public const int DeepestNesting = 256;

    private const string Smaller = "split it into smaller terms, and add their sums";

    public static Reason TooDeep { get; } = new($"it is nested more than {DeepestNesting} deep", "move some of it into locals", IsLimit: true);

    public static Reason Unchecked { get; } = new("'unchecked' asks for wrapping, and a term is read as if no step overflowed", "remove it");

    public static Reason Loop { get; } = new("it has a loop", "write the loop's result as a formula in the index");

    public static Reason Assignment { get; } = new("this changes a variable", "give each value a local of its own, assigned once");

    public static Reason Throw { get; } = new("it can throw", "check the arguments where the sum is called");

    public static Reason Statement { get; } = new("this kind of statement is not supported", "use only locals, 'if', 'switch' and 'return'");

    public static Reason Expression { get; } = new("this kind of expression is not supported", "use arithmetic and conditions on the index, parameters, fields and properties");

    public static Reason Operator { get; } = new("this operator is not supported here", "use +, -, *, /, << and >>, or % and & on integers");

    public static Reason Pattern { get; } = new("this kind of pattern is not supported", "use constant, relational and logical patterns");

    public static Reason NotFinite { get; } = new("this constant is not finite", "use a finite one");

    public static Reason OfIndex { get; } = new("this is a property of something that varies with the index", "write it with arithmetic and comparisons");

    public static Reason Unreachable { get; } = new("generated code cannot read this", "pass it to the term as a parameter, or keep it in an ordinary field or property");

    public static Reason RunTimeCondition { get; } = new("this condition depends on a run-time value", "make that a constant, or test it where the sum is called");

    public static Reason WrappingComparison { get; } = new("this compares a signed value that was cast to unsigned, which relies on wrapping", "compare the signed value with both bounds");

    public static Reason Call(string name) =>
        new($"'{name}' is not one of the methods that can be summed, which are Pow, Min, Max, Abs and Clamp", "write its formula in the term, or pass its result as a parameter");

    public static Reason Type(string name) => new($"'{name}' is not an integer type, float or double", "use one of those");

    public static Reason Narrowing(string name) => new($"a cast to '{name}' drops bits", "remove it, or use % or & where that is meant");

    public static Reason For(Fault fault) => fault switch
    {
        Fault.ConditionOnValue => RunTimeCondition,
        Fault.VaryingDivisor => new("this divisor is not a constant", "divide by a constant, or divide the sum instead"),
        Fault.ZeroDivisor => new("this divides by zero", "use another divisor"),
        Fault.InexactDivision => new("this truncates a run-time value", "divide the index and constants alone, as in 'price * (k / 2)', or divide the sum instead"),
        Fault.Rounding => new("this rounds a floating value", "use integer arithmetic, such as '3 * k / 2' for '(int)(1.5 * k)'"),
        Fault.Exponent => new("this exponent is not a constant whole number of at least 0", "use one that is, as only polynomials can be summed"),
        Fault.ShiftCount => new("this shift is not by a constant from 0 to below the width of its type", "use one that is, as only polynomials can be summed"),
        Fault.Mask => new("this mask is not a constant of the form 2^j - 1", "use one that is, or shift first, as in '(k >> 1) & 1'"),
        Fault.NoArmMatches => new("some values of the index match no arm of this switch", "add an arm for '_'"),
        Fault.ClampReversed => new("the lower bound of this Clamp can exceed the upper one", "use Min and Max instead"),
        Fault.Degree => new($"its degree in one variable is above {Limits.Degree} here", "use a lower power", IsLimit: true),
        Fault.Intervals => new($"it has more than {Limits.Intervals} intervals here", Smaller, IsLimit: true),
        Fault.Period => new(Invariant($"its pattern here repeats only after more than {Limits.Period:N0} terms"), "use smaller divisors, or sum each in a term of its own", IsLimit: true),
        _ => new("its expansion is too large here", Smaller, IsLimit: true),
    };
}
