using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms.Reading;

/// <summary>
/// Finds a getter that is seen to change what the term also gets in another way. Reading each once could then be wrong.
/// </summary>
internal sealed class GetterWrites(Bodies bodies)
{
    private readonly List<Footprint> reads = [];

    /// <summary>
    /// Notes that the term reads a field or a property. True if this read and an earlier one can disturb each other.
    /// </summary>
    public bool Conflicts(ISymbol member)
    {
        if (reads.Exists(earlier => earlier.Member.Is(member)))
        {
            return false;
        }

        var read = new Footprint(member);
        Visit(member, read);
        reads.Add(read);
        return reads.Exists(other => read.Disturbs(other) || other.Disturbs(read));
    }

    private static ISymbol? SymbolOf(IOperation? step) => step switch
    {
        IMemberReferenceOperation
        {
            Instance: IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ImplicitReceiver },
        } => null,
        IMemberReferenceOperation reference => reference.Member,
        IParameterReferenceOperation { Parameter: var captured }
            when captured.ContainingSymbol.Name == WellKnownMemberNames.InstanceConstructorName => captured,
        _ => (step as IInvocationOperation)?.TargetMethod,
    };

    private static IOperation? TargetOf(IOperation step) => step switch
    {
        IAssignmentOperation assignment => assignment.Target,
        IIncrementOrDecrementOperation increment => increment.Target,
        IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } argument => argument.Value,
        _ => null,
    };

    private void Visit(ISymbol start, Footprint footprint)
    {
        Stack<ISymbol> waiting = new([start]);
        while (waiting.Count > 0)
        {
            ISymbol symbol = waiting.Pop().OriginalDefinition;
            List<IOperation> steps = footprint.Uses.Add(symbol)
                ? [.. bodies.CodeOf(symbol).SelectMany(code => code.DescendantsAndSelf())]
                : [];
            steps.Select(SymbolOf).OfType<ISymbol>().ToList().ForEach(waiting.Push);
            var targets =
                steps.SelectMany(step => TargetOf(step)?.DescendantsAndSelf().Where(part => IsWritten(part, step)) ?? []);
            footprint.Writes.UnionWith(targets.Select(target => SymbolOf(target)?.OriginalDefinition).OfType<ISymbol>());
        }
    }

    // The target itself, an element of a tuple that is the target, or a struct that holds the target.
    private static bool IsWritten(IOperation part, IOperation write) =>
        part == TargetOf(write) || part.Parent is ITupleOperation
            || (part.Type is { IsValueType: true } && part.Parent is IMemberReferenceOperation);

    private sealed record Footprint(ISymbol Member)
    {
        public HashSet<ISymbol> Uses { get; } = new(SymbolEqualityComparer.Default);

        public HashSet<ISymbol> Writes { get; } = new(SymbolEqualityComparer.Default);

        // Two getters that both fill the same lazy field agree on it.
        public bool Disturbs(Footprint other) =>
            Writes.Any(written => other.Uses.Contains(written) && !other.Writes.Contains(written));
    }
}
