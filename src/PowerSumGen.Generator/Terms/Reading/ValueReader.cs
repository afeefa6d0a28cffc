using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>Reads the names in a term: its index, its locals and its run-time values.</summary>
internal sealed class ValueReader
{
    private readonly Dictionary<ILocalSymbol, int> locals = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ILocalSymbol, Chain> aliases = new(SymbolEqualityComparer.Default);
    private readonly StepList steps;
    private readonly IMethodSymbol term;
    private readonly IMethodSymbol sum;
    private readonly Compilation compilation;

    public ValueReader(StepList steps, IMethodSymbol term, IMethodSymbol sum, Compilation compilation)
    {
        (this.steps, this.term, this.sum, this.compilation) = (steps, term, sum, compilation);

        // Used or not, each is named in an exception, and makes the sum NaN if it is not finite.
        foreach (IParameterSymbol parameter in sum.Parameters.Skip(2))
        {
            if (NumberType.Of(parameter.Type) is { } type)
            {
                All.Add(new(type, Identifiers.Escape(parameter.Name), parameter.Name, IsParameter: true));
            }
        }
    }

    public List<RunTimeValue> All { get; } = [];

    public bool IsAssigned(ILocalSymbol local) => locals.ContainsKey(local) || aliases.ContainsKey(local);

    public void Assign(ILocalSymbol local, int step) => locals[local] = step;

    /// <summary>For a local that only shortens a chain, as in var prices = config.Prices.</summary>
    public void Alias(ILocalSymbol local, IOperation chain) => aliases[local] = ChainOf(chain);

    public int Read(IOperation reference)
    {
        if (reference is ILocalReferenceOperation { Local: var local })
        {
            return locals.TryGetValue(local, out int step) ? step : throw steps.Refuse(reference.Syntax, Reasons.Assignment);
        }

        if (reference is IParameterReferenceOperation { Parameter: { Ordinal: 0 } index } && IsOfTerm(index))
        {
            return steps.Add(new(Operator.Index));
        }

        Chain chain = ChainOf(reference);
        NumberType type = NumberType.Of(reference.Type) ?? throw steps.Refuse(reference.Syntax, Reasons.RunTimeCondition);
        if (!All.Exists(value => value.Code == chain.Code))
        {
            All.Add(new(type, chain.Code, chain.Label, IsParameter: false));
        }

        return steps.Add(new(Operator.Value, All.FindIndex(value => value.Code == chain.Code)));
    }

    private bool IsOfTerm(IParameterSymbol parameter) =>
        parameter.ContainingSymbol is IMethodSymbol owner && SymbolEqualityComparer.Default.Equals(owner.PartialImplementationPart ?? owner, term);

    private Chain ChainOf(IOperation operation) => operation switch
    {
        IParameterReferenceOperation { Parameter: var parameter } when !IsOfTerm(parameter) => throw steps.Refuse(operation.Syntax, Reasons.Unreachable),
        IParameterReferenceOperation { Parameter.Ordinal: > 0 and var position } => new(Identifiers.Escape(sum.Parameters[position + 1].Name), sum.Parameters[position + 1].Name),
        ILocalReferenceOperation { Local: var local } when aliases.TryGetValue(local, out Chain? chain) => chain,
        IParameterReferenceOperation or ILocalReferenceOperation => throw steps.Refuse(operation.Syntax.Parent!, Reasons.OfIndex),
        IInstanceReferenceOperation => operation.Syntax is BaseExpressionSyntax ? new("base", "base") : new("this", ""),
        IFieldReferenceOperation field => ChainOf(field),
        IPropertyReferenceOperation { Arguments.Length: 0 } property => ChainOf(property),
        IInvocationOperation call => throw steps.Refuse(operation.Syntax, Reasons.Call(call.TargetMethod.Name)),
        _ => throw steps.Refuse(operation.Syntax, Reasons.Expression),
    };

    // Generated code has none of the user's using directives, and is in another file.
    private Chain ChainOf(IMemberReferenceOperation reference)
    {
        ISymbol member = reference.Member;
        INamedTypeSymbol owner = member.ContainingType;
        if (!owner.CanBeReferencedByName && !owner.IsTupleType || IsFileLocal(owner) || (member.IsStatic && (member.IsAbstract || member.IsVirtual))
            || (member.IsStatic && !compilation.IsSymbolAccessibleWithin(owner, sum.ContainingType)))
        {
            throw steps.Refuse(reference.Syntax, Reasons.Unreachable);
        }

        // The elements of a tuple may have other names in the sum than in the term.
        string name = Identifiers.Escape((member as IFieldSymbol)?.CorrespondingTupleField?.Name ?? member.Name);
        Chain start = reference.Instance is { } instance
            ? ChainOf(instance)
            : new(owner.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat), SymbolEqualityComparer.Default.Equals(owner, sum.ContainingType) ? "" : owner.Name);
        return new($"{start.Code}.{name}", start.Label.Length == 0 ? member.Name : $"{start.Label}.{member.Name}");
    }

    // By its name in metadata, as the oldest supported compiler has no property for this.
    private static bool IsFileLocal(ITypeSymbol? type) =>
        type is INamedTypeSymbol named && (named.MetadataName.StartsWith("<", StringComparison.Ordinal) || IsFileLocal(named.ContainingType) || named.TypeArguments.Any(IsFileLocal));

    private sealed record Chain(string Code, string Label);
}
