using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PowerSumGen.Generator.Mathematics.Formulas;
using static Microsoft.CodeAnalysis.CSharp.SyntaxKind;

namespace PowerSumGen.Generator.Constants;

/// <summary>What people type that is not a formula, and what to tell them. C# would give some of it another meaning.</summary>
internal static class FormulaSlips
{
    private const string UsePow = "write Pow(a, n) for a power";
    private const string UseTimes = "write '*' between factors";
    private const string Operators = "use only + - * / %, comparisons, && || ! and ?:";

    // Roslyn looks ahead again at each level, which would take long for a very deep one.
    private const int DeepestNesting = 50;

    private static readonly HashSet<SyntaxKind> Allowed =
    [
        IdentifierToken, NumericLiteralToken, OpenParenToken, CloseParenToken, CommaToken, DotToken, EndOfFileToken,
        PlusToken, MinusToken, AsteriskToken, SlashToken, PercentToken, QuestionToken, ColonToken, EqualsGreaterThanToken,
        LessThanToken, LessThanEqualsToken, GreaterThanToken, GreaterThanEqualsToken, EqualsEqualsToken, ExclamationEqualsToken,
        AmpersandAmpersandToken, BarBarToken, ExclamationToken,
    ];

    // C# finds these literals too long for its types, but a formula takes them exactly.
    private static readonly string[] LongLiterals = ["CS0594", "CS1021"];

    /// <summary>The mistakes that show in one token, or in two that stand together.</summary>
    public static void CheckTokens(string text)
    {
        SyntaxToken previous = default;
        int depth = 0;
        foreach (SyntaxToken token in SyntaxFactory.ParseTokens(text))
        {
            foreach (SyntaxTrivia trivia in token.GetAllTrivia()
                .Where(trivia => trivia.Kind() is not (WhitespaceTrivia or EndOfLineTrivia)))
            {
                throw new FormulaException(
                    new Place(trivia.FullSpan.Start, trivia.FullSpan.Length), "is a comment or a directive in C#", "remove it");
            }

            depth += token.IsKind(OpenParenToken) ? 1 : token.IsKind(CloseParenToken) ? -1 : 0;
            if (depth > DeepestNesting)
            {
                throw new FormulaException(FormulaReader.PlaceOf(token), $"is over {DeepestNesting} parentheses deep", "use fewer");
            }

            if (depth < 0)
            {
                throw new FormulaException(FormulaReader.PlaceOf(token), "closes nothing", "check the parentheses");
            }

            CheckOne(token);
            CheckPair(previous, token, depth);
            previous = token;
        }
    }

    public static void CheckSyntax(ExpressionSyntax whole)
    {
        if (whole.GetDiagnostics()
            .FirstOrDefault(problem => problem.Severity == DiagnosticSeverity.Error && !LongLiterals.Contains(problem.Id))
            is { } error)
        {
            // What is missing at the end has no place of its own, so the last token stands for it.
            SyntaxToken near = whole.FindToken(Math.Min(error.Location.SourceSpan.Start, whole.FullSpan.End - 1), findInsideTrivia: true);
            throw new FormulaException(
                FormulaReader.PlaceOf(near),
                $"is where it stops being a C# expression ({error.GetMessage(System.Globalization.CultureInfo.InvariantCulture)})",
                "check the operands and the parentheses there");
        }
    }

    /// <summary>For syntax that is good C#, but that a formula cannot take as a number.</summary>
    public static FormulaException NotANumber(ExpressionSyntax node)
    {
        var (problem, mend) = node switch
        {
            InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } => OfMember(access),
            MemberAccessExpressionSyntax access => OfMember(access),
            TupleExpressionSyntax => ("has a comma outside a call", "write a decimal with a point, as in 0.5"),
            _ when node.IsKind(PointerIndirectionExpression) => ("lacks an operand before its '*'", "add one"),
            BinaryExpressionSyntax binary when binary.Kind() is RightShiftExpression => ("is a shift", UsePow),
            BinaryExpressionSyntax or PrefixUnaryExpressionSyntax =>
                ("is a condition where a number must stand", "join conditions with && or ||, and choose a number with '?:'"),
            _ => ("is not something that a formula may use", Operators),
        };
        return new FormulaException(FormulaReader.PlaceOf(node), problem, mend);
    }

    private static (string, string) OfMember(MemberAccessExpressionSyntax access) =>
        ("names a member of a type, which a formula cannot see", FormulaNames.Advice(access.Name.Identifier.ValueText, ["k"]));

    private static void CheckOne(SyntaxToken token)
    {
        if (Allowed.Contains(token.Kind()))
        {
            return;
        }

        string character = FormattableString.Invariant($"has the character U+{(int)token.Text[0]:X4}, which C# does not know");
        var (problem, mend) = token.Text switch
        {
            "^" => ("is not a power in C#", UsePow),
            "=" => ("assigns in C#", "write '==' to compare"),
            "|" => ("is not an absolute value in C#", "write Abs(a), or '||' between conditions"),
            "--" or "++" => ("changes a variable in C#", "put a space between the two signs"),
            "[" or "]" or "{" or "}" => ("does not group in C#", "write round parentheses"),
            "−" or "–" or "—" => (character, "write '-'"),
            "×" or "·" or "⋅" => (character, "write '*'"),
            "÷" => (character, "write '/'"),
            "²" or "³" => (character, UsePow),
            _ when token.IsKind(BadToken) => (character, "type the formula in plain ASCII"),
            _ => ("is not something that a formula may use", Operators),
        };
        throw new FormulaException(FormulaReader.PlaceOf(token), problem, mend);
    }

    private static void CheckPair(SyntaxToken first, SyntaxToken second, int depth)
    {
        bool endsOperand = first.Kind() is IdentifierToken or NumericLiteralToken or CloseParenToken;
        (string Problem, string Mend)? slip = (first.Kind(), second.Kind()) switch
        {
            (_, ExclamationToken) when endsOperand => ("is not a factorial in C#", "write Factorial(n)"),
            (AsteriskToken, AsteriskToken) => ("is not a power in C#", UsePow),
            (_, CommaToken) when depth == 0 => ("has a comma outside a call", "write a decimal with a point, as in 0.5"),
            (_, IdentifierToken or NumericLiteralToken) when endsOperand => ("is not a product in C#", UseTimes),
            (NumericLiteralToken or CloseParenToken, OpenParenToken) => ("is not a product in C#", UseTimes),
            _ => null,
        };
        if (slip is var (problem, mend))
        {
            throw new FormulaException(new Place(first.SpanStart, second.Span.End - first.SpanStart), problem, mend);
        }
    }
}
