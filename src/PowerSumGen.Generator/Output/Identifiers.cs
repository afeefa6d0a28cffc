using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace PowerSumGen.Generator.Output;

internal static class Identifiers
{
    public static string Escape(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    /// <summary>Any lower-case name may become a keyword, and the compiler warns of a type that has one unescaped.</summary>
    public static string EscapeTypeName(string name) => name.All(letter => letter is >= 'a' and <= 'z') ? "@" + name : Escape(name);

    /// <summary>A readable prefix and a hash (FNV-1a) of identity, which is the same on every machine.</summary>
    public static string Unique(string prefix, string identity)
    {
        const int LongestPrefix = 40;

        uint hash = identity.Aggregate(2166136261, (state, letter) => unchecked((state ^ letter) * 16777619));
        return string.Concat(prefix.Take(LongestPrefix)) + "_" + hash.ToString("X8", CultureInfo.InvariantCulture);
    }
}
