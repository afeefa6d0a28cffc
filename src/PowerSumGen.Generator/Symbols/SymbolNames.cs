using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Symbols;

/// <summary>Names the user's symbols for a generated file, and notes what that file must declare to use them.</summary>
internal sealed class SymbolNames(Compilation compilation)
{
    private const string Global = "global";

    private static readonly SymbolDisplayFormat Format = SymbolDisplayFormat.FullyQualifiedFormat
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    private readonly SortedSet<string> aliases = new(StringComparer.Ordinal);
    private readonly SortedSet<string> warningIds = new(StringComparer.Ordinal);
    private bool isUnsafe;

    /// <summary>The full name of a type, from global:: or from the extern alias of its assembly.</summary>
    public string Of(ITypeSymbol type)
    {
        List<SymbolDisplayPart> parts = [.. type.ToDisplayParts(Format)];
        string[] words = [.. parts.Select(part => part.ToString())];
        for (int i = 0; i < parts.Count; i++)
        {
            isUnsafe |= words[i] == "*";
            if (parts[i].Symbol is INamedTypeSymbol named)
            {
                Note(named);
            }

            if (words[i] == Global && words.ElementAtOrDefault(i + 1) == "::")
            {
                words[i] = AliasOf(parts.Skip(i).Select(part => part.Symbol).OfType<ITypeSymbol>().FirstOrDefault());
            }
        }

        return string.Concat(words);
    }

    /// <summary>Notes the warnings that using a symbol draws. The user's own code has drawn them already.</summary>
    public void Note(ISymbol symbol)
    {
        for (ISymbol? scope = symbol; scope is not null; scope = scope.ContainingSymbol)
        {
            warningIds.UnionWith(scope.GetAttributes().Select(WarningIdOf).OfType<string>());
        }

        if (symbol is IPropertySymbol { GetMethod: { } getter })
        {
            Note(getter);
        }
    }

    /// <summary>For a file that continues the type around this code.</summary>
    public Preamble PreambleAt(SyntaxNode code)
    {
        string supportAlias = SupportAlias.For(compilation.GetSemanticModel(code.SyntaxTree), aliases);
        return new Preamble(new(aliases), new(warningIds), isUnsafe, supportAlias);
    }

    private static string? WarningIdOf(AttributeData attribute) => attribute.AttributeClass?.Name switch
    {
        "ExperimentalAttribute" => attribute.ConstructorArguments.FirstOrDefault().Value as string,
        "ObsoleteAttribute" =>
            attribute.NamedArguments.FirstOrDefault(named => named.Key == "DiagnosticId").Value.Value as string,
        _ => null,
    };

    private string AliasOf(ITypeSymbol? type)
    {
        MetadataReference? reference = type?.ContainingAssembly is { } assembly
            ? compilation.GetMetadataReference(assembly)
            : null;
        if (reference?.Properties.Aliases.FirstOrDefault(name => name != Global) is not { } alias)
        {
            return Global;
        }

        aliases.Add(Identifiers.Escape(alias));
        return Identifiers.Escape(alias);
    }
}
