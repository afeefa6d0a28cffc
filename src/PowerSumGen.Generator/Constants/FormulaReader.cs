using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PowerSumGen.Generator.Mathematics.Formulas;
using static Microsoft.CodeAnalysis.CSharp.SyntaxKind;

namespace PowerSumGen.Generator.Constants;

/// <summary>
/// Turns the text of a formula into its parts. Roslyn parses it, and only the kinds of syntax that are named here get through.
/// It throws a FormulaException at the first mistake.
/// </summary>
internal sealed class FormulaReader
{
    public const int MostCharacters = 500;

    // k, and then the index of each sum around the part that is being read.
    private readonly List<string> variables = ["k"];

    public static Formula Read(string text)
    {
        var whole = new Place(0, text.Length);
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new FormulaException(whole, "is empty", "write one in k, such as \"B(2 * k)\"");
        }

        if (text.Length > MostCharacters)
        {
            throw new FormulaException(whole, $"has over {MostCharacters} characters", "shorten it, or make two tables");
        }

        FormulaSlips.CheckTokens(text);
        ExpressionSyntax expression = SyntaxFactory.ParseExpression(text);
        FormulaSlips.CheckSyntax(expression);
        return new FormulaReader().Number(expression);
    }

    public static Place PlaceOf(SyntaxNodeOrToken part) => new(part.SpanStart, part.Span.Length);

    private static Formula Part(FormulaKind kind, SyntaxNode node, params Formula[] operands) => new(kind, PlaceOf(node), operands);

    private Formula Number(ExpressionSyntax node) => node switch
    {
        ParenthesizedExpressionSyntax inner => Number(inner.Expression),
        LiteralExpressionSyntax literal when literal.IsKind(NumericLiteralExpression) =>
            Part(FormulaKind.Number, node) with { Number = NumberLiterals.ValueOf(literal.Token, variables) },
        IdentifierNameSyntax name when variables.IndexOf(name.Identifier.ValueText) is >= 0 and var depth =>
            Part(FormulaKind.Variable, node) with { Depth = depth },
        IdentifierNameSyntax name => Part(FormulaNames.Find(name, arguments: null, variables), node),
        PrefixUnaryExpressionSyntax plus when plus.IsKind(UnaryPlusExpression) => Number(plus.Operand),
        PrefixUnaryExpressionSyntax minus when minus.IsKind(UnaryMinusExpression) =>
            Part(FormulaKind.Negate, node, Number(minus.Operand)),
        BinaryExpressionSyntax binary when ArithmeticOf(binary.Kind()) is { } kind =>
            Part(kind, node, Number(binary.Left), Number(binary.Right)),
        ConditionalExpressionSyntax choice =>
            Part(FormulaKind.Choose, node, Condition(choice.Condition), Number(choice.WhenTrue), Number(choice.WhenFalse)),
        InvocationExpressionSyntax { Expression: IdentifierNameSyntax name } call => Call(call, name),
        _ => throw FormulaSlips.NotANumber(node),
    };

    private static FormulaKind? ArithmeticOf(SyntaxKind kind) => kind switch
    {
        AddExpression => FormulaKind.Add,
        SubtractExpression => FormulaKind.Subtract,
        MultiplyExpression => FormulaKind.Multiply,
        DivideExpression => FormulaKind.Divide,
        ModuloExpression => FormulaKind.Remainder,
        _ => null,
    };

    private Formula Condition(ExpressionSyntax node)
    {
        Formula Compare(FormulaKind kind, ExpressionSyntax left, ExpressionSyntax right) => Part(kind, node, Number(left), Number(right));
        Formula Not(Formula condition) => Part(FormulaKind.Not, node, condition);

        return (node, node.Kind()) switch
        {
            (ParenthesizedExpressionSyntax inner, _) => Condition(inner.Expression),
            (PrefixUnaryExpressionSyntax not, LogicalNotExpression) => Not(Condition(not.Operand)),
            (BinaryExpressionSyntax both, LogicalAndExpression) => Part(FormulaKind.And, node, Condition(both.Left), Condition(both.Right)),
            (BinaryExpressionSyntax any, LogicalOrExpression) => Part(FormulaKind.Or, node, Condition(any.Left), Condition(any.Right)),
            (BinaryExpressionSyntax pair, EqualsExpression) => Compare(FormulaKind.Equal, pair.Left, pair.Right),
            (BinaryExpressionSyntax pair, NotEqualsExpression) => Not(Compare(FormulaKind.Equal, pair.Left, pair.Right)),
            (BinaryExpressionSyntax pair, LessThanExpression) => Compare(FormulaKind.Less, pair.Left, pair.Right),
            (BinaryExpressionSyntax pair, GreaterThanExpression) => Compare(FormulaKind.Less, pair.Right, pair.Left),
            (BinaryExpressionSyntax pair, LessThanOrEqualExpression) => Not(Compare(FormulaKind.Less, pair.Right, pair.Left)),
            (BinaryExpressionSyntax pair, GreaterThanOrEqualExpression) => Not(Compare(FormulaKind.Less, pair.Left, pair.Right)),
            _ => throw new FormulaException(
                Number(node).Place, "is a number where a condition must stand", "compare it, as in 'k % 2 == 0'"),
        };
    }

    private Formula Call(InvocationExpressionSyntax call, IdentifierNameSyntax name)
    {
        List<ExpressionSyntax> arguments = [.. call.ArgumentList.Arguments.Select(argument => argument.NameColon is null
            ? argument.Expression
            : throw new FormulaException(PlaceOf(argument), "is a named argument", "leave its name out"))];
        FormulaKind kind = FormulaNames.Find(name, call.ArgumentList, variables);
        return kind == FormulaKind.Sum
            ? Part(kind, call, Number(arguments[0]), Number(arguments[1]), Term(arguments[2]))
            : Part(kind, call, [.. arguments.Select(Number)]);
    }

    private Formula Term(ExpressionSyntax node)
    {
        ParameterSyntax? index = node switch
        {
            SimpleLambdaExpressionSyntax simple => simple.Parameter,
            ParenthesizedLambdaExpressionSyntax { ParameterList.Parameters: [var only], ReturnType: null } => only,
            _ => null,
        };
        if (index is not { Type: null } || node is not LambdaExpressionSyntax { ExpressionBody: { } body, Modifiers.Count: 0 })
        {
            throw new FormulaException(PlaceOf(node), "is not the term of a sum", "write it with its index, as in Sum(1, k, j => 1 / j)");
        }

        string name = index.Identifier.ValueText;
        if (variables.Contains(name) || FormulaNames.IsTaken(name))
        {
            throw new FormulaException(PlaceOf(index), "has a meaning already", "give the index of this sum another name");
        }

        variables.Add(name);
        Formula term = Number(body);
        variables.Remove(name);
        return term;
    }
}
