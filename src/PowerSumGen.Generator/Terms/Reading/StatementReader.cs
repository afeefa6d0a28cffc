using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>Reads the body of a term. Each return adds its value times the condition under which it is reached.</summary>
internal sealed class StatementReader(StepList steps, ValueReader values)
{
    private readonly ExpressionReader expressions = new(steps, values);
    private int result = steps.False;

    // The condition under which a break leaves the innermost switch.
    private int broken = steps.False;

    public int Read(Compilation compilation)
    {
        CheckSyntax();
        var body = compilation.GetSemanticModel(steps.Declaration.SyntaxTree).GetOperation(steps.Declaration, steps.Cancellation) as IMethodBodyOperation;
        Read(body?.BlockBody ?? body?.ExpressionBody ?? throw steps.Refuse(steps.Declaration, Reasons.Statement));
        return result;
    }

    // Without recursion, and before the compiler or this reader recurses over the same code.
    private void CheckSyntax()
    {
        Stack<(SyntaxNode Node, int Depth)> waiting = new([(steps.Declaration, 0)]);
        while (waiting.Count > 0)
        {
            var (node, depth) = waiting.Pop();
            if (depth > Reasons.DeepestNesting)
            {
                throw new Refusal(steps.Refuse(node, Reasons.TooDeep).Problem);
            }

            if (node.Kind() is SyntaxKind.UncheckedExpression or SyntaxKind.UncheckedStatement)
            {
                throw steps.Refuse(node, Reasons.Unchecked);
            }

            foreach (SyntaxNode child in node.ChildNodes().Where(child => !child.IsKind(SyntaxKind.AttributeList)).Reverse())
            {
                waiting.Push((child, depth + 1));
            }
        }
    }

    private void Read(IOperation? statement)
    {
        switch (statement)
        {
            case null or IEmptyOperation:
                break;
            case IBlockOperation block:
                ReadAll(block.Operations);
                break;
            case IReturnOperation { Kind: OperationKind.Return, ReturnedValue: { } value }:
                int returned = expressions.Read(value);
                steps.Place = statement.Syntax;
                result = steps.Plus(result, steps.Times(steps.Live, returned));
                steps.Live = steps.False;
                break;
            case IVariableDeclarationGroupOperation group:
                foreach (var declarator in group.Declarations.SelectMany(declaration => declaration.Declarators).Where(declarator => !declarator.Symbol.IsConst))
                {
                    Assign(declarator.Symbol, declarator.GetVariableInitializer()?.Value);
                }

                break;
            case IExpressionStatementOperation { Operation: ISimpleAssignmentOperation { Target: ILocalReferenceOperation { Local: var local } } assignment }
                when !values.IsAssigned(local):
                Assign(local, assignment.Value);
                break;
            case IConditionalOperation branch:
                ReadIf(branch);
                break;
            case ISwitchOperation choice:
                ReadSwitch(choice);
                break;
            case IBranchOperation { BranchKind: BranchKind.Break }:
                broken = steps.Plus(broken, steps.Live);
                steps.Live = steps.False;
                break;
            default:
                throw steps.Refuse(statement.Syntax, statement switch
                {
                    ILoopOperation => Reasons.Loop,
                    IThrowOperation => Reasons.Throw,
                    IExpressionStatementOperation { Operation: IAssignmentOperation or IIncrementOrDecrementOperation } => Reasons.Assignment,
                    _ => Reasons.Statement,
                });
        }
    }

    private void ReadAll(IEnumerable<IOperation> statements)
    {
        foreach (IOperation statement in statements)
        {
            Read(statement);
        }
    }

    private void Assign(ILocalSymbol local, IOperation? value)
    {
        if (value is null)
        {
            return;
        }

        if (NumberType.Of(local.Type) is null && local.Type.SpecialType != SpecialType.System_Boolean && value.Type?.SpecialType != SpecialType.System_Decimal)
        {
            values.Alias(local, value);
        }
        else
        {
            values.Assign(local, expressions.Read(value));
        }
    }

    private void ReadIf(IConditionalOperation branch)
    {
        int outer = steps.Live, condition = expressions.Read(branch.Condition);
        int otherwise = steps.Times(outer, steps.Not(condition));
        steps.Live = steps.Times(outer, condition);
        Read(branch.WhenTrue);
        int afterTrue = steps.Live;
        steps.Live = otherwise;
        Read(branch.WhenFalse);
        steps.Live = steps.Plus(afterTrue, steps.Live);
    }

    private void ReadSwitch(ISwitchOperation choice)
    {
        int[] subject = expressions.Patterns.Subject(choice.Value);
        int[] entries = [.. choice.Cases.Select(section => section.Clauses.Aggregate(steps.False, (entry, clause) => steps.Plus(entry, Take(clause, subject))))];

        // What no label took goes to the default section, wherever that stands, or past the switch.
        int outer = broken, unmatched = steps.Live;
        bool HasDefault(ISwitchCaseOperation section) => section.Clauses.Any(clause => clause is IDefaultCaseClauseOperation);
        broken = choice.Cases.Any(HasDefault) ? steps.False : unmatched;
        foreach (var (section, entry) in choice.Cases.Zip(entries, (section, entry) => (section, entry)))
        {
            steps.Live = HasDefault(section) ? steps.Plus(entry, unmatched) : entry;
            ReadAll(section.Body);
        }

        (steps.Live, broken) = (broken, outer);
    }

    private int Take(ICaseClauseOperation clause, int[] subject) => clause switch
    {
        IDefaultCaseClauseOperation => steps.False,
        ISingleValueCaseClauseOperation single => expressions.Patterns.Take(expressions.Patterns.Equal(subject[0], single.Value)),
        IPatternCaseClauseOperation arm => expressions.Patterns.Take(expressions.Patterns.Match(arm.Pattern, arm.Guard, subject)),
        _ => throw steps.Refuse(clause.Syntax, Reasons.Pattern),
    };
}
