using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PowerSumGen.Tests.Terms;

/// <summary>
/// Bounds how far what a floating term returns is from its value on paper. It runs a copy of the project in which each
/// floating step also notes its own rounding, and what the errors of its operands come to.
/// </summary>
internal sealed class RoundingBounds
{
    // Errors are kept by the size of the value, so they follow it through locals, branches, Min, Max and Abs.
    private const string Steps = """
        using System; using System.Collections.Generic;
        public static class Steps
        {
            [ThreadStatic] public static Dictionary<double, double> Errors;
            public static double Of(double x) => Errors.GetValueOrDefault(Math.Abs(x)) + (Math.Abs(x) > 1L << 53 ? Math.Abs(x) / (1L << 53) : 0);
            public static double Step(string kind, int bits, double a, double b)
            {
                var (x, y, ex, ey) = (Math.Abs(a), Math.Abs(b), Of(a), Of(b));
                var (result, carried, roundings) = kind switch
                {
                    "+" => (a + b, ex + ey, 1),
                    "-" => (a - b, ex + ey, 1),
                    "*" => (a * b, x * ey + y * ex + ex * ey, 1),
                    "/" => (a / b, (ex + x / y * ey) / (y - ey), 1),
                    _ => (Math.Pow(a, b), ex == 0 ? 0 : 2 * y * Math.Pow(x + ex, b - 1) * ex, 2),
                };
                result = bits == 24 ? (float)result : result;
                double error = carried + roundings * (Math.ScaleB(Math.Abs(result), -bits) + double.Epsilon);
                Errors[Math.Abs(result)] = Math.Max(error, Errors.GetValueOrDefault(Math.Abs(result)));
                return result;
            }
        }
        """;

    private readonly System.Reflection.Assembly traced;

    public RoundingBounds(Consumer consumer)
    {
        Compilation compilation = consumer.Compilation();
        var sources = compilation.SyntaxTrees.Select(tree => new Tracer(compilation.GetSemanticModel(tree)).Visit(tree.GetRoot()).ToFullString());
        Built built = (consumer with { Sources = [.. sources, Steps], Target = "net10.0" }).Build();
        traced = (built with { Problems = [.. built.Problems.Where(problem => problem.Severity == DiagnosticSeverity.Error)] }).Load();
    }

    public double Of(string type, string term, object[] arguments)
    {
        Type steps = traced.GetType("Steps");
        steps.GetField("Errors").SetValue(null, new Dictionary<double, double>());
        object value = new Compiled(traced.GetType(type)).Call(term, arguments);
        return value is double real ? (double)steps.GetMethod("Of").Invoke(null, [real]) : 0;
    }

    private sealed class Tracer(SemanticModel model) : CSharpSyntaxRewriter
    {
        public override SyntaxNode VisitMethodDeclaration(MethodDeclarationSyntax node) =>
            node.AttributeLists.Count > 0 ? null : base.VisitMethodDeclaration(node);

        public override SyntaxNode VisitBinaryExpression(BinaryExpressionSyntax node) => node.OperatorToken.Text is "+" or "-" or "*" or "/"
            ? Traced(node, node.OperatorToken.Text, node.Left, node.Right) ?? base.VisitBinaryExpression(node)
            : base.VisitBinaryExpression(node);

        public override SyntaxNode VisitCastExpression(CastExpressionSyntax node) =>
            Traced(node, "*", node.Expression, SyntaxFactory.ParseExpression("1")) ?? base.VisitCastExpression(node);

        public override SyntaxNode VisitInvocationExpression(InvocationExpressionSyntax node) =>
            node is { Expression: MemberAccessExpressionSyntax { Name.Identifier.Text: "Pow" }, ArgumentList.Arguments: [var x, var y] }
                ? Traced(node, "Pow", x.Expression, y.Expression) ?? base.VisitInvocationExpression(node)
                : base.VisitInvocationExpression(node);

        // Null for a step that is not floating.
        private ExpressionSyntax Traced(ExpressionSyntax step, string kind, ExpressionSyntax a, ExpressionSyntax b)
        {
            string type = model.GetTypeInfo(step).Type?.ToDisplayString();
            return type is "float" or "double"
                ? SyntaxFactory.ParseExpression($" (({type})Steps.Step(\"{kind}\", {(type == "float" ? 24 : 53)}, (double)({Visit(a)}), (double)({Visit(b)}))) ")
                : null;
        }
    }
}
