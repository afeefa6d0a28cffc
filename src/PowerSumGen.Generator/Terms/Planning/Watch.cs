using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Planning;

/// <summary>The run-time test that a formula is right in one call, as no step that matters wraps or rounds.</summary>
/// <param name="Always">The steps that must stay in range in every call.</param>
/// <param name="Evaluated">The steps without k that C# evaluates, and that may wrap.</param>
/// <param name="OnceWrapped">The plain steps, which must stay in range too if one of those has wrapped.</param>
/// <param name="NotNegative">The unsigned numbers that cannot be below zero, whatever their operands' bounds suggest.</param>
/// <param name="InputOf">The nodes whose values are inputs, each with its number.</param>
/// <param name="Inputs">The numbers of the inputs that the test needs.</param>
internal sealed record Watch(
    IReadOnlyList<WatchedPath> Always,
    IReadOnlyList<WatchedStep> Evaluated,
    IReadOnlyList<WatchedPath> OnceWrapped,
    ISet<NodeId> NotNegative,
    IReadOnlyDictionary<NodeId, int> InputOf,
    IReadOnlyList<int> Inputs);

/// <summary>Some steps, and a clause around the k that reach them.</summary>
internal sealed record WatchedPath(Clause Where, IReadOnlyList<WatchedStep> Steps);

/// <summary>A step, and the values at which it neither wraps nor rounds. Allowed is null for all those of its type.</summary>
internal sealed record WatchedStep(NodeId Node, IntegerRange? Allowed)
{
    /// <summary>Whether it is known to leave those values at the k of its clause, so that it needs no bounds.</summary>
    public bool LeavesThem { get; init; }
}
