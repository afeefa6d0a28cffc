using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Reading;

/// <summary>Reads the statements of one call. Both sides of each branch are read, each on a path of its own.</summary>
internal sealed class StatementReader(TermReader reader)
{
    private readonly NodeList nodes = reader.Nodes;
    private readonly Path entry = reader.Nodes.Path;
    private NodeId? result;
    private int returns;

    // The paths on which a break leaves the innermost switch.
    private List<Path> breaks = [];

    /// <summary>Null if the body returns no value.</summary>
    public NodeId? ReadBody(IOperation body)
    {
        Read(body);
        nodes.Path = entry;
        return result;
    }

    private void Read(IOperation? statement)
    {
        using Nesting nesting = reader.Expressions.Enter(statement);
        switch (statement)
        {
            case null or IEmptyOperation or ILocalFunctionOperation:
                break;
            case IBlockOperation block:
                ReadAll(block.Operations);
                break;
            case IReturnOperation { Kind: OperationKind.Return } exit:
                ReadReturn(exit);
                break;
            case IThrowOperation:
                nodes.ThrowIf(nodes.True);
                break;
            case IVariableDeclarationGroupOperation group:
                group.Declarations.SelectMany(declaration => declaration.Declarators).ToList().ForEach(Declare);
                break;
            case IExpressionStatementOperation { Operation: var expression }:
                reader.Expressions.ReadForEffect(expression);
                break;
            case IConditionalOperation branch:
                ReadIf(branch);
                break;
            case ISwitchOperation choice:
                ReadSwitch(choice);
                break;
            case IBranchOperation { BranchKind: BranchKind.Break }:
                breaks.Add(nodes.Path);
                EndPath();
                break;
            default:
                throw new ObstacleException(statement is ILoopOperation ? Obstacle.Loop : Obstacle.Statement);
        }
    }

    private void ReadAll(IEnumerable<IOperation> statements)
    {
        foreach (IOperation statement in statements)
        {
            Read(statement);
        }
    }

    private void EndPath() => nodes.Path = nodes.Narrowed(nodes.Path, nodes.False);

    private void ReadReturn(IReturnOperation exit)
    {
        if (exit.ReturnedValue is { } returned && reader.Expressions.ReadOrThrow(returned) is { } value)
        {
            nodes.Source = exit.Syntax;
            result = result is { } earlier ? nodes.Choose(nodes.Since(entry, nodes.Path), value, earlier) : value;
        }

        returns++;
        EndPath();
    }

    private void Declare(IVariableDeclaratorOperation declarator)
    {
        if (declarator.Symbol.IsRef)
        {
            throw new ObstacleException(Obstacle.Statement);
        }

        IOperation? value = declarator.GetVariableInitializer()?.Value;
        reader.Variables.Declare(declarator.Symbol, value is null ? null : reader.Read(value));
    }

    private void ReadIf(IConditionalOperation branch)
    {
        NodeId condition = reader.Read(branch.Condition);
        Path outer = nodes.Path;
        int exits = returns + breaks.Count;
        Path[] ends =
            [ReadBranch(outer, condition, branch.WhenTrue), ReadBranch(outer, nodes.Not(condition), branch.WhenFalse)];
        nodes.Path = exits == returns + breaks.Count ? outer : Joined(outer, ends);
    }

    private Path ReadBranch(Path outer, NodeId condition, IOperation? statement)
    {
        nodes.Path = nodes.Narrowed(outer, condition);
        Read(statement);
        return nodes.Path;
    }

    private void ReadSwitch(ISwitchOperation choice)
    {
        NodeId[] subject = reader.Patterns.ReadSubject(choice.Value);
        Path outer = nodes.Path;
        NodeId unmatched = nodes.True;
        List<NodeId> entries = [];
        foreach (ISwitchCaseOperation section in choice.Cases)
        {
            NodeId entry = nodes.False;
            foreach (ICaseClauseOperation clause in section.Clauses)
            {
                entry = nodes.Or(entry, Take(clause, subject, ref unmatched));
            }

            entries.Add(entry);
        }

        // What no label took goes to the default section, wherever that stands, or past the switch.
        var (outerBreaks, earlierReturns) = (breaks, returns);
        breaks = choice.Cases.Any(IsDefault) ? [] : [nodes.Narrowed(outer, unmatched)];
        foreach (var (section, taken) in choice.Cases.Zip(entries, (section, taken) => (section, taken)))
        {
            nodes.Path = nodes.Narrowed(outer, IsDefault(section) ? nodes.Or(taken, unmatched) : taken);
            ReadAll(section.Body);

            // A section that ends in a throw is read as if it went on.
            breaks.Add(nodes.Path);
        }

        nodes.Path = returns == earlierReturns ? outer : Joined(outer, breaks);
        breaks = outerBreaks;
    }

    private static bool IsDefault(ISwitchCaseOperation section) =>
        section.Clauses.Any(clause => clause is IDefaultCaseClauseOperation);

    private NodeId Take(ICaseClauseOperation clause, NodeId[] subject, ref NodeId unmatched) => reader.Patterns.Take(
        ref unmatched,
        () => clause switch
        {
            IDefaultCaseClauseOperation => nodes.False,
            ISingleValueCaseClauseOperation single =>
                reader.Patterns.Compare(subject[0], BinaryOperatorKind.Equals, single.Value),
            IPatternCaseClauseOperation arm => reader.Patterns.Match(arm.Pattern, arm.Guard, subject),
            _ => throw new ObstacleException(Obstacle.Pattern),
        });

    private Path Joined(Path outer, IEnumerable<Path> ends) =>
        nodes.Narrowed(outer, ends.Select(end => nodes.Since(outer, end)).Aggregate(nodes.False, nodes.Or));
}
