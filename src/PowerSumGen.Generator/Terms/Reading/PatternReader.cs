using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Mathematics;

namespace PowerSumGen.Generator.Terms;

/// <summary>Reads patterns, as conditions on a subject: one number, or the numbers of a tuple.</summary>
internal sealed class PatternReader(StepList steps, ValueReader values, ExpressionReader expressions)
{
    public int[] Subject(IOperation value) => value switch
    {
        ITupleOperation tuple => [.. tuple.Elements.Select(expressions.Compared)],
        IConversionOperation { Operand: ITupleOperation tuple, IsImplicit: true } => Subject(tuple),
        _ => [expressions.Compared(value)],
    };

    /// <summary>Takes the k that match out of those that are still live, and returns them.</summary>
    public int Take(int matches)
    {
        int taken = steps.Times(steps.Live, matches);
        steps.Live = steps.Minus(steps.Live, taken);
        return taken;
    }

    public int Equal(int subject, IOperation constant)
    {
        int value = expressions.Read(constant);
        steps.Place = constant.Syntax;
        return steps.Not(steps.Differ(subject, value));
    }

    public int Match(IPatternOperation pattern, IOperation? guard, int[] subject)
    {
        int matches = Match(pattern, subject);
        return guard is null ? matches : steps.Times(matches, steps.Where(matches, () => expressions.Read(guard)));
    }

    public int Switch(ISwitchExpressionOperation choice)
    {
        int[] subject = Subject(choice.Value);
        int outer = steps.Live, result = steps.False;
        foreach (ISwitchExpressionArmOperation arm in choice.Arms)
        {
            int taken = Take(Match(arm.Pattern, arm.Guard, subject));
            int rest = steps.Live;
            steps.Live = taken;
            int value = expressions.Read(arm.Value);
            steps.Place = arm.Syntax;
            result = steps.Plus(result, steps.Times(taken, value));
            steps.Live = rest;
        }

        steps.Place = choice.Syntax;
        steps.Guarded(Operator.NoArm);
        steps.Live = outer;
        return result;
    }

    private static bool IsOfItsInputType(ITypeSymbol? matched, IPatternOperation pattern) => matched is null || SymbolEqualityComparer.Default.Equals(matched, pattern.InputType);

    private int Match(IPatternOperation pattern, int[] subject)
    {
        switch (pattern)
        {
            case IDiscardPatternOperation:
                return steps.True;
            case IConstantPatternOperation constant when subject is [var number]:
                return Equal(number, constant.Value);
            case IRelationalPatternOperation relation when subject is [var number]:
                int bound = expressions.Read(relation.Value);
                steps.Place = pattern.Syntax;
                return expressions.Compare(relation.OperatorKind, number, bound);
            case INegatedPatternOperation negated:
                return steps.Not(Match(negated.Pattern, subject));
            case IBinaryPatternOperation both:
                int left = Match(both.LeftPattern, subject), right = Match(both.RightPattern, subject);
                return both.OperatorKind == BinaryOperatorKind.And ? steps.Times(left, right) : steps.Or(left, right);
            case IDeclarationPatternOperation declaration when subject is [var number] && IsOfItsInputType(declaration.MatchedType, pattern):
                if (declaration.DeclaredSymbol is ILocalSymbol local)
                {
                    values.Assign(local, number);
                }

                return steps.True;
            case IRecursivePatternOperation { InputType.IsTupleType: true, PropertySubpatterns.Length: 0, DeclaredSymbol: null } tuple
                when tuple.DeconstructionSubpatterns.Length == subject.Length:
                return tuple.DeconstructionSubpatterns.Select((element, i) => Match(element, [subject[i]])).Aggregate(steps.True, steps.Times);
            default:
                throw steps.Refuse(pattern.Syntax, Reasons.Pattern);
        }
    }
}
