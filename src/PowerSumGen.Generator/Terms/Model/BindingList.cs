using Microsoft.CodeAnalysis;

namespace PowerSumGen.Generator.Terms.Model;

/// <summary>
/// The comment in which a sum's file lists its term's bindings. It is the only way from the generator to an analyzer.
/// </summary>
internal static class BindingList
{
    private const string Heading =
        "// The formula is right only if the term uses these symbols and no others, which PSG0106 checks:";
    private const string Bullet = "// - ";

    public static IEnumerable<string> Lines(IEnumerable<string> bindings) =>
        [Heading, .. bindings.Select(symbol => Bullet + symbol)];

    public static HashSet<string> Read(SyntaxNode file) =>
    [
        .. from trivia in file.GetLeadingTrivia()
           let line = trivia.ToString()
           where line.StartsWith(Bullet, StringComparison.Ordinal)
           select line.Substring(Bullet.Length),
    ];
}
