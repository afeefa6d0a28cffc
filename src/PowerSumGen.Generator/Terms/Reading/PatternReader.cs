using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Symbols;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Reading;

/// <summary>Reads patterns, as conditions on a subject: one value, or the values of a tuple.</summary>
internal sealed class PatternReader(TermReader reader)
{
    private readonly NodeList nodes = reader.Nodes;

    public NodeId[] ReadSubject(IOperation value) => value switch
    {
        ITupleOperation tuple => [.. tuple.Elements.Select(reader.Read)],
        IConversionOperation { Operand: ITupleOperation tuple, IsImplicit: true } => ReadSubject(tuple),
        _ => [reader.Read(value)],
    };

    public NodeId ReadSwitch(ISwitchExpressionOperation choice)
    {
        NodeId[] subject = ReadSubject(choice.Value);
        NodeId unmatched = nodes.True;
        NodeId? result = null;
        foreach (ISwitchExpressionArmOperation arm in choice.Arms)
        {
            NodeId taken = Take(ref unmatched, () => Match(arm.Pattern, arm.Guard, subject));
            if (nodes.Where(taken, () => reader.Expressions.ReadOrThrow(arm.Value)) is { } value)
            {
                nodes.Source = arm.Syntax;
                result = result is { } earlier ? nodes.Choose(taken, value, earlier) : value;
            }
        }

        nodes.Source = choice.Syntax;
        nodes.ThrowIf(unmatched);
        return result ?? reader.Constants.Default(choice.Type!);
    }

    /// <summary>Reads the test of one arm, and takes what passes it out of what no earlier arm has taken.</summary>
    public NodeId Take(ref NodeId unmatched, Func<NodeId> readTest)
    {
        NodeId matches = nodes.Where(unmatched, readTest), taken = nodes.And(unmatched, matches);
        unmatched = nodes.And(unmatched, nodes.Not(matches));
        return taken;
    }

    public NodeId Match(IPatternOperation pattern, IOperation? guard, NodeId[] subject)
    {
        NodeId matches = Match(pattern, subject);
        return guard is null ? matches : Both(matches, () => reader.Read(guard));
    }

    /// <summary>A constant or relational pattern.</summary>
    public NodeId Compare(NodeId subject, BinaryOperatorKind relation, IOperation constant)
    {
        nodes.Source = constant.Parent!.Syntax;
        if (nodes[subject].IsCondition && constant.ConstantValue.Value is bool holds)
        {
            return holds ? subject : nodes.Not(subject);
        }

        while (constant is IConversionOperation { ConstantValue.HasValue: false } conversion && nodes[subject].Type is null)
        {
            constant = conversion.Operand;
        }

        // Unlike ==, a pattern takes NaN to equal itself.
        bool isExactNumber = nodes[subject] is { Type.IsFloating: false } or { HasIndex: true };
        if (relation == BinaryOperatorKind.Equals && !isExactNumber)
        {
            object? value = constant.ConstantValue.Value;
            string code = reader.Constants.CodeOf(constant.Type, value);
            return Is(subject, new(Operator.Is, code, ConstantReader.LabelOf(constant.Type, value)));
        }

        // As an operator, since the compiler rejects a relational pattern that can never match by itself.
        NodeId bound = reader.Read(constant);
        nodes.Source = constant.Parent!.Syntax;
        return nodes[subject].Type is not null
            ? Relate(subject, relation, bound)
            : Both(
                IsOfType(subject, constant.Type!),
                () => Relate(reader.Conversions.Cast(subject, constant.Type!, mayThrow: true), relation, bound));
    }

    public NodeId IsNull(NodeId value) =>
        nodes.TypeOf(value) is { IsValueType: true, OriginalDefinition.SpecialType: not SpecialType.System_Nullable_T }
        ? nodes.False
        : Is(value, new(Operator.Is, "null"));

    public NodeId IsOfType(NodeId value, ITypeSymbol type) =>
        nodes.TypeOf(value).Is(type)
        ? nodes.Not(IsNull(value))
        : nodes.CanName(type) ? Is(value, reader.Conversions.Naming(Operator.Is, type))
        : throw new ObstacleException(Obstacle.Unreachable(type.Name));

    private NodeId Is(NodeId subject, Expression test) => nodes.Value(nodes.Boolean, test, Obstacle.Pattern, subject);

    private NodeId Relate(NodeId subject, BinaryOperatorKind relation, NodeId bound) => nodes[subject].Type is null
        ? nodes.Value(nodes.Boolean, new(OperatorReader.OperatorOf(relation)!.Value), Obstacle.Pattern, subject, bound)
        : reader.Operators.Compare(relation, subject, bound);

    private NodeId Both(NodeId first, Func<NodeId> readSecond) => nodes.And(first, nodes.Where(first, readSecond));

    private NodeId Match(IPatternOperation pattern, NodeId[] subject)
    {
        using Nesting nesting = reader.Expressions.Enter(pattern);
        return pattern switch
        {
            IDiscardPatternOperation => nodes.True,
            INegatedPatternOperation negated => nodes.Not(Match(negated.Pattern, subject)),
            IBinaryPatternOperation both => MatchBoth(both, subject),
            IRecursivePatternOperation { InputType.IsTupleType: true, PropertySubpatterns.Length: 0, DeclaredSymbol: null } tuple
                when tuple.DeconstructionSubpatterns.Length == subject.Length && subject.Length > 1 =>
                tuple.DeconstructionSubpatterns.Select((element, i) => (element, i))
                    .Aggregate(nodes.True, (all, next) => Both(all, () => Match(next.element, [subject[next.i]]))),

            // In 'x is int and > 5', the second pattern has x as an int.
            _ when subject is [var only] =>
                MatchOne(pattern, reader.Conversions.Cast(only, pattern.InputType, mayThrow: true)),
            _ => throw new ObstacleException(Obstacle.Pattern),
        };
    }

    private NodeId MatchBoth(IBinaryPatternOperation both, NodeId[] subject)
    {
        NodeId left = Match(both.LeftPattern, subject);
        return both.OperatorKind == BinaryOperatorKind.And
            ? Both(left, () => Match(both.RightPattern, subject))
            : nodes.Or(left, nodes.Where(nodes.Not(left), () => Match(both.RightPattern, subject)));
    }

    private NodeId MatchOne(IPatternOperation pattern, NodeId subject)
    {
        switch (pattern)
        {
            case IConstantPatternOperation constant:
                return Compare(subject, BinaryOperatorKind.Equals, constant.Value);
            case IRelationalPatternOperation relation:
                return Compare(subject, relation.OperatorKind, relation.Value);
            case ITypePatternOperation test:
                return IsOfType(subject, test.MatchedType);
            case IDeclarationPatternOperation { MatchesNull: true } declaration:
                return Declare(declaration.DeclaredSymbol, subject);
            case IDeclarationPatternOperation { MatchedType: { } type } declaration:
                return Both(
                    IsOfType(subject, type),
                    () => Declare(declaration.DeclaredSymbol, reader.Conversions.Cast(subject, type, mayThrow: true)));
            case IRecursivePatternOperation { DeconstructionSubpatterns.Length: 0, DeconstructSymbol: null } properties:
                return Both(IsOfType(subject, properties.MatchedType), () => MatchProperties(properties, subject));
            default:
                throw new ObstacleException(Obstacle.Pattern);
        }
    }

    private NodeId MatchProperties(IRecursivePatternOperation pattern, NodeId subject)
    {
        NodeId instance = reader.Conversions.Cast(subject, pattern.MatchedType, mayThrow: true);
        NodeId matches = Declare(pattern.DeclaredSymbol, instance);
        Storage storage = reader.Variables.Temporary(instance);
        foreach (IPropertySubpatternOperation property in pattern.PropertySubpatterns)
        {
            var member = property.Member as IMemberReferenceOperation ?? throw new ObstacleException(Obstacle.Pattern);
            matches = Both(matches, () => Match(property.Pattern, [reader.Members.Read(member, storage)]));
        }

        return matches;
    }

    // A declaration always matches.
    private NodeId Declare(ISymbol? local, NodeId value)
    {
        if (local is not null)
        {
            reader.Variables.Declare(local, value);
        }

        return nodes.True;
    }
}
