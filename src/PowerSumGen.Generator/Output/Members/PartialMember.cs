using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PowerSumGen.Generator.Symbols;

namespace PowerSumGen.Generator.Output;

/// <summary>A partial method or property of the user's, whose second half is ours to write.</summary>
/// <param name="Type">The type that declares it.</param>
/// <param name="Target">What its project offers.</param>
/// <param name="Name">As messages write it.</param>
/// <param name="UniqueName">Unique in the assembly.</param>
/// <param name="Declaration">All that comes before its body.</param>
/// <param name="Accessors">Such as "get" and "private set". None for a method.</param>
/// <param name="Attributes">The full names of those that the user gave it, which must not be given twice.</param>
/// <param name="HasDocs">Whether the user wrote a doc comment, which one of ours would replace.</param>
/// <param name="Preamble">What its file must begin with.</param>
internal sealed record PartialMember(
    AnnotatedType Type,
    Target Target,
    string Name,
    string UniqueName,
    string Declaration,
    Sequence<string> Accessors,
    Sequence<string> Attributes,
    bool HasDocs,
    Preamble Preamble)
{
    /// <summary>How the name of a stub's file ends, where the generator could not read what was asked.</summary>
    public const string UnreadFile = ".Unread";

    /// <summary>Call it once the body has been read, as the preamble must cover the names in that too.</summary>
    public static PartialMember From(MemberSite site)
    {
        var (member, node) = (site.Symbol, (MemberDeclarationSyntax)site.Node);
        var accessors = (node as BasePropertyDeclarationSyntax)?.AccessorList?.Accessors ?? default;
        string comments = node.GetLeadingTrivia().ToFullString();
        return new PartialMember(
            AnnotatedType.From(member.ContainingType),
            Target.From(site.Compilation),
            member.Name,
            UniqueNameOf(member),
            PartialSymbols.Declaration(member, node, site.Names),
            new(accessors.Select(accessor => string.Join(" ", accessor.Modifiers.Append(accessor.Keyword).Select(token => token.Text)))),
            new(member.GetAttributes().Select(attribute => attribute.AttributeClass?.ToDisplayString() ?? "")),
            comments.Contains("///") || comments.Contains("/**"),
            site.Names.PreambleAt(node));
    }

    public static string UniqueNameOf(ISymbol member) =>
        Identifiers.Unique(member is IPropertySymbol { IsIndexer: true } ? "Item" : member.Name, IdentityOf(member));

    /// <summary>Tells a member from its overloads, even where their types differ only by an extern alias.</summary>
    public static string IdentityOf(ISymbol member)
    {
        var assemblies =
            from part in member.ToDisplayParts()
            where part.Symbol is INamedTypeSymbol type && !NumberType.IsFramework(type)
            where !SymbolEqualityComparer.Default.Equals(part.Symbol!.ContainingAssembly, member.ContainingAssembly)
            select part.Symbol!.ContainingAssembly?.Name;
        return member.ToDisplayString() + string.Concat(assemblies);
    }

    /// <summary>A file that has been written up to the member's declaration.</summary>
    public TypeFile Begin(
        IEnumerable<string> doc, bool inline = false, bool usesSupport = false, IEnumerable<string>? comments = null)
    {
        string[] directives =
        [
            "#nullable enable annotations",
            "#nullable disable warnings",
            $"#pragma warning disable{SilencedIds()} // Reported on the user's own code.",
            .. comments ?? [],
            .. Preamble.ExternAliases.Select(alias => $"extern alias {alias};"),
        ];
        var file = new TypeFile(Type, Target, directives, usesSupport ? Preamble.SupportAlias : null, Preamble.IsUnsafe);
        foreach (string line in HasDocs ? [] : doc)
        {
            file.Code.Line("/// " + line);
        }

        (string Name, string Code)[] markers =
        [
            ("System.CodeDom.Compiler.GeneratedCodeAttribute", GeneratedMarker.Generated),
            ("System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverageAttribute", GeneratedMarker.NotCovered),
            ("System.Runtime.CompilerServices.MethodImplAttribute", CodeWriter.Inline),
        ];
        foreach (var (_, code) in markers.Take(inline ? 3 : 2).Where(marker => !Attributes.Contains(marker.Name)))
        {
            file.Code.Line(code);
        }

        return file;
    }

    /// <summary>A body for a member that has been refused, so that no error about a missing one follows the real cause.</summary>
    public GeneratedFile Stub(bool isUnread)
    {
        const string Throw = " => throw new global::System.NotSupportedException(\"PowerSumGen could not generate this member. Its build has a PSG error that says why.\");";

        TypeFile file = Begin([]);
        if (Accessors.Count == 0)
        {
            file.Code.Line(Declaration + Throw);
        }
        else
        {
            file.Code.Open(Declaration);
            Accessors.ToList().ForEach(accessor => file.Code.Line(accessor + Throw));
        }

        return file.Finish(UniqueName + (isUnread ? UnreadFile : ""));
    }

    // A pragma can list only ids that are identifiers. With no list it silences every warning.
    private string SilencedIds() => Preamble.WarningIds.All(SyntaxFacts.IsValidIdentifier)
        ? " " + string.Join(", ", ["CS0612", "CS0618", "CS3001", "CS3002", "CS8656", .. Preamble.WarningIds])
        : "";
}
