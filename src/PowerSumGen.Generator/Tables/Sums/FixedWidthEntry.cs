using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Tables;

/// <summary>One sum, with the x that fit each fixed-width type.</summary>
internal sealed class FixedWidthEntry
{
    private readonly Dictionary<NumberType, IntegerRange> arguments;

    public FixedWidthEntry(BernoulliNumbers bernoulli, int n, Target target)
    {
        Sum = new PowerSum(bernoulli, n);
        arguments = NumberType.FixedWidth(target).ToDictionary(type => type, type => Sum.ArgumentsThatFit(type.Range!.Value));
    }

    public PowerSum Sum { get; }

    public int N => Sum.N;

    public IntegerRange Arguments(NumberType type) => arguments[type];

    /// <summary>Whether so few x fit that their results are stored.</summary>
    public bool IsLookedUp(NumberType type) => N >= (type == NumberType.Int128 ? Wrapping.FirstLookedUp128 : Wrapping.FirstLookedUp64);
}
