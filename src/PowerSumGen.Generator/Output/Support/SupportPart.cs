using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PowerSumGen.Generator.Output;

/// <summary>A type, member or using directive of the support code.</summary>
/// <param name="Name">It is copied only if this name is used. Null if it goes wherever what surrounds it goes.</param>
/// <param name="Text">For a type, what stands before its opening brace.</param>
/// <param name="Mentions">The identifiers in Text.</param>
/// <param name="Members">Null for all but a type.</param>
internal sealed record SupportPart(string? Name, string Text, IReadOnlyList<string> Mentions, IReadOnlyList<SupportPart>? Members = null)
{
    public static SupportPart Of(UsingDirectiveSyntax directive) => new(directive.Alias?.Name.Identifier.Text, directive.ToString(), []);

    public static SupportPart Of(MemberDeclarationSyntax member)
    {
        string text = member.ToFullString();
        if (member is not BaseTypeDeclarationSyntax type)
        {
            return new SupportPart(NameIfOptional(member), text.TrimEnd(), Identifiers(member.DescendantTokens()));
        }

        // The markers go between the doc comment and the declaration, at the indentation of both.
        int start = type.SpanStart - type.FullSpan.Start;
        string newLine = "\n" + text.Substring(0, start).Split('\n').Last();
        bool holdsCode = type is not (InterfaceDeclarationSyntax or EnumDeclarationSyntax);
        string markers = GeneratedMarker.Attributes(holdsCode) + newLine;
        return new SupportPart(
            type.Identifier.Text,
            text.Substring(0, type.OpenBraceToken.SpanStart - type.FullSpan.Start).Insert(start, markers).TrimEnd(),
            Identifiers(type.DescendantTokens().TakeWhile(token => token != type.OpenBraceToken)),
            type is EnumDeclarationSyntax values
                ? [new(null, values.Members.ToFullString().TrimEnd(), [])]
                : [.. ((TypeDeclarationSyntax)type).Members.Select(Of)]);
    }

    public bool IsAmong(ISet<string> used) => Name is null || used.Contains(Name);

    // An instance method may be there for an interface, and an operator is used without its name.
    // A mutable struct is copied whole, as without its methods its fields would draw warnings.
    private static string? NameIfOptional(MemberDeclarationSyntax member) => member switch
    {
        MethodDeclarationSyntax method when method.Modifiers.Any(SyntaxKind.StaticKeyword) => method.Identifier.Text,
        MethodDeclarationSyntax { Parent: StructDeclarationSyntax { BaseList: null } owner } method
            when owner.Modifiers.Any(SyntaxKind.ReadOnlyKeyword) => method.Identifier.Text,
        FieldDeclarationSyntax { Declaration.Variables: [var only] } field when field.Modifiers.Any(SyntaxKind.ConstKeyword) => only.Identifier.Text,
        _ => null,
    };

    private static List<string> Identifiers(IEnumerable<SyntaxToken> tokens) =>
        [.. tokens.Where(token => token.IsKind(SyntaxKind.IdentifierToken)).Select(token => token.ValueText).Distinct()];
}
