using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PowerSumGen.Generator.Terms;

/// <summary>Writes the nodes that have no k in them as C#, by their recipes.</summary>
internal sealed class ExpressionWriter(Scope scope, IEnumerable<NodeId> locals)
{
    private readonly TermBody body = scope.Model.Body!;

    private readonly Dictionary<NodeId, string> names = locals.ToDictionary(id => id, id =>
    {
        Node node = scope.Model.Body![id];
        return scope.FreshFor(
            node.Recipe!.Form == RecipeForm.Literal ? "" : node.Recipe.Label, node.IsCondition ? "condition" : "value");
    });

    /// <summary>The local or parameter that holds a node. Null if there is none.</summary>
    public string? NameOf(NodeId id) =>
        names.TryGetValue(id, out string? name) ? name
            : body[id].Recipe is { Form: RecipeForm.Name } recipe ? recipe.Format
            : null;

    public (string Type, string Name) LocalOf(NodeId id) => (body[id].Recipe!.Type, names[id]);

    public string CodeOf(NodeId id)
    {
        Node node = body[id];
        string format = node.Recipe!.Format;
        return node.Recipe.Form == RecipeForm.Literal ? format : Recipes.Slot.Replace(format, slot =>
        {
            NodeId operand = node.Operands[slot.Value[1] - '0'];
            string text = NameOf(operand) ?? CodeOf(operand);
            return IsArgument(format, slot) || IsPrimary(text) ? text : $"({text})";
        });
    }

    private static bool IsArgument(string format, Match slot) =>
        format.Length == slot.Length || Regex.IsMatch(format, $@"(\(|, ){Regex.Escape(slot.Value)}[,)]");

    private static bool IsPrimary(string expression) => SyntaxFactory.ParseExpression(expression)
        is IdentifierNameSyntax or LiteralExpressionSyntax or MemberAccessExpressionSyntax or InvocationExpressionSyntax
        or ThisExpressionSyntax or CheckedExpressionSyntax or DefaultExpressionSyntax;
}
