using Microsoft.CodeAnalysis;

namespace PowerSumGen.Generator.Symbols;

/// <summary>Chooses the short name by which a generated file refers to the namespace of the support code.</summary>
internal static class SupportAlias
{
    /// <summary>"Support", with as many underscores as keep it apart from the project's global names and these aliases.</summary>
    public static string For(SemanticModel model, params IEnumerable<string> externAliases)
    {
        string alias = "Support";
        while (!model.LookupNamespacesAndTypes(0, name: alias).IsEmpty || externAliases.Contains(alias))
        {
            alias += "_";
        }

        return alias;
    }
}
