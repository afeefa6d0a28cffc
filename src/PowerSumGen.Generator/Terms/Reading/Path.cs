using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Reading;

/// <summary>The conditions that lead to a place in a term, the innermost first.</summary>
/// <param name="outer">Those before the innermost. Null at the start of the term.</param>
/// <param name="condition">The innermost.</param>
/// <param name="whole">All of them together.</param>
internal sealed class Path(Path? outer, NodeId condition, NodeId whole)
{
    private readonly Path? outer = outer;
    private readonly NodeId condition = condition;
    private readonly int depth = outer is null ? 0 : outer.depth + 1;

    public NodeId Whole => whole;

    /// <summary>Those that another path does not share, the outermost first.</summary>
    public IEnumerable<NodeId> ConditionsBeyond(Path other)
    {
        Stack<NodeId> conditions = [];
        for (Path own = this; own != other;)
        {
            if (other.depth > own.depth)
            {
                other = other.outer!;
            }
            else
            {
                conditions.Push(own.condition);
                own = own.outer!;
            }
        }

        return conditions;
    }
}
