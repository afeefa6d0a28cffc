using PowerSumGen.Generator.Mathematics;
using static System.FormattableString;

namespace PowerSumGen.Generator.Terms.Model;

/// <summary>Why a term has no closed form, and so is summed by a loop.</summary>
/// <param name="Cause">Completes "as ...", and is shown on the code at fault.</param>
/// <param name="Rewrite">How to get a closed form, where there is a way.</param>
internal sealed record Obstacle(string Cause, string? Rewrite = null)
{
    public const string Split = "split it into smaller terms, and add their sums";

    /// <summary>Whether the term is of a kind that has a closed form, but too large.</summary>
    public bool IsLimit { get; private init; }

    /// <summary>Goes on from Cause.</summary>
    public string Advice => Rewrite is null ? "" : "; " + Rewrite;

    public static Obstacle Overridable { get; } = new("it can be overridden");

    public static Obstacle UsesGeneratedCode { get; } = new("it uses generated code, which no generator can see");

    public static Obstacle Loop { get; } = new("it has a loop");

    public static Obstacle Assignment { get; } = new("it changes something other than a local");

    public static Obstacle Statement { get; } = new("it has a kind of statement that is not read");

    public static Obstacle Expression { get; } = new("it has a kind of expression that is not read");

    public static Obstacle LookUp { get; } = new("it looks up an element of an array or a collection");

    public static Obstacle Operator { get; } = new("it applies an operator to the index that gives no polynomial");

    public static Obstacle Pattern { get; } = new("it has a kind of pattern that is not read");

    public static Obstacle NotFinite { get; } = new("it can return a constant that is not finite");

    public static Obstacle MemberOfIndex { get; } = new("it reads a member of something that varies with the index");

    public static Obstacle Unchecked { get; } = new(
        "'unchecked' asks for wrapping", "remove it, if nothing is meant to wrap");

    public static Obstacle VaryingDivisor { get; } = new("it has a divisor that is not a constant");

    public static Obstacle ZeroDivisor { get; } = new("it divides by zero");

    public static Obstacle Exponent { get; } = new("it has an exponent that is not a constant whole number of at least 0");

    public static Obstacle WholeExponent { get; } =
        Exponent with { Rewrite = "to sum k^n for an n that is known only at run time, call Sum(n, x) on a [PowerSumTable]" };

    public static Obstacle GeometricTimesIndex { get; } = new("it multiplies a geometric power by k, or by a power of k");

    public static Obstacle TwoGeometricPowers { get; } = new(
        "it has two geometric powers",
        "write them as one, such as 'Math.Pow((1 + g) / (1 + d), k)' for 'Math.Pow(1 + g, k) / Math.Pow(1 + d, k)'");

    public static Obstacle DifferentBases { get; } = new("it multiplies powers of different bases");

    public static Obstacle Function { get; } = new("it takes a root or an exponential of the index, which gives no polynomial");

    public static Obstacle ShiftCount { get; } = new(
        "it has a shift that is not by a constant within the width of its type");

    public static Obstacle Mask { get; } = new("it has a mask that is not a constant of the form 2^j - 1");

    public static Obstacle TruncatesValue { get; } = new(
        "it truncates a run-time value together with the index",
        "divide the index alone, as in 'price * (k / 2)', if that is meant");

    public static Obstacle RoundsEachTerm { get; } = new("it rounds a floating value for each k");

    public static Obstacle TruncatesFraction { get; } = new(
        "it rounds a floating value for each k", "use integer arithmetic, such as '3 * k / 2' for '(int)(1.5 * k)'");

    public static Obstacle RoundsBeforeCast { get; } = TruncatesFraction with { Cause = "a floating step can round before a cast" };

    public static Obstacle InDoubt { get; } =
        new("rounding can decide a comparison at more than a few k");

    public static Obstacle ComparesBoxes { get; } = new("it compares boxed values by reference");

    public static Obstacle NotLinear { get; } = new("a condition on a run-time value is not linear in the index");

    public static Obstacle FloatingCondition { get; } = new(
        "a floating run-time value is compared with more than the index itself");

    public static Obstacle TooDeep { get; } = Limited($"it is nested more than {Limits.Nesting} deep");

    public static Obstacle TooManyHelpers { get; } = Limited(
        Invariant($"its helpers expand to more than {Limits.HelperOperations:N0} operations"));

    public static Obstacle TooManyConditions { get; } = Limited(
        $"it has more than {Limits.Comparisons} comparisons of the index with run-time values", Split);

    public static Obstacle TooManyTables { get; } = Limited(
        "the tables of all the project's sums would not fit in one assembly", "use smaller divisors");

    public static Obstacle NoSource(string method) => new($"the source of '{method}' is not in this project");

    public static Obstacle OverridableHelper(string method) => new($"it calls '{method}', which can be overridden");

    public static Obstacle Recursive(string method) => new($"'{method}' is recursive");

    public static Obstacle UnreadHelper(string method) =>
        new($"it calls '{method}', which is generic, conditional or has effects of its own");

    public static Obstacle NotPolynomial(string method) =>
        new($"it applies '{method}' to the index, which gives no polynomial");

    public static Obstacle Unreachable(string name) =>
        new($"generated code cannot read '{name}'", "pass its value to the term as a parameter");

    public static Obstacle GetterRunsCode(string name) => new(
        $"it reads '{name}', whose getter may run code", "pass that value to the term as a parameter");

    public static Obstacle OfType(string type) =>
        new($"it computes with '{type}', which is not an integer type, float or double");

    public static Obstacle OwnOperator(string type) => new($"it uses an operator of '{type}', which may do anything");

    public static Obstacle Narrowing(string type) =>
        new($"a cast to '{type}' drops bits", "use % or & where that is meant");

    public static Obstacle Past(Limit limit) => limit switch
    {
        Limit.Degree => Limited($"its degree in one variable is above {Limits.Degree}"),
        Limit.Intervals => Limited($"it has more than {Limits.Intervals} intervals", Split),
        Limit.Period => Limited(
            Invariant($"its pattern repeats only after more than {Limits.Period:N0} terms"),
            "use smaller divisors"),
        _ => Limited("its expansion is too large", Split),
    };

    public void ThrowUnless(bool holds)
    {
        if (!holds)
        {
            throw new ObstacleException(this);
        }
    }

    private static Obstacle Limited(string cause, string? rewrite = null) => new(cause, rewrite) { IsLimit = true };
}

/// <summary>Ends the reading or planning of a closed form, from however deep inside it.</summary>
internal sealed class ObstacleException(Obstacle obstacle, NodeId? at = null) : Exception(obstacle.Cause)
{
    public Obstacle Obstacle => obstacle;

    /// <summary>The node that is to blame, where that is known.</summary>
    public NodeId? At => at;

    /// <summary>Null for a failure that is neither an obstacle nor a limit.</summary>
    public static ObstacleException? From(Exception failure) =>
        failure is LimitException past ? new(Obstacle.Past(past.Limit)) : failure as ObstacleException;
}
