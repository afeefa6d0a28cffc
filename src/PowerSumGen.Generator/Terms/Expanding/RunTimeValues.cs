using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Expanding;

/// <summary>Numbers the inputs and the conditions of one expansion, as they are met.</summary>
internal sealed class RunTimeValues
{
    private readonly List<Input> inputs = [];
    private readonly List<Filter> conditions = [];

    public IReadOnlyList<Input> Inputs => inputs;

    public IReadOnlyList<Filter> Conditions => conditions;

    public bool IsInteger(int input) => Inputs[input].Type is { IsFloating: false };

    public int Add(NodeId id, Node node)
    {
        inputs.Add(new Input(node.Type, id));
        return inputs.Count - 1;
    }

    /// <summary>Where a filter holds and fails, among a set of k.</summary>
    public Predicate PredicateOf(Filter filter, QuasiPolynomial set)
    {
        if (conditions.IndexOf(filter.Opposite) is >= 0 and var opposite)
        {
            return Predicate.Of(opposite, set).Not;
        }

        if (!conditions.Contains(filter))
        {
            conditions.Add(filter);
        }

        return Predicate.Of(conditions.IndexOf(filter), set);
    }
}
