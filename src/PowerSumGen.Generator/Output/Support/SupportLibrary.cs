using System.Collections.Concurrent;
using System.Reflection;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PowerSumGen.Generator.Output;

/// <summary>One folder of the support code.</summary>
internal sealed record Subject(string Name, IReadOnlyList<SupportPart> Usings, IReadOnlyList<SupportPart> Types);

/// <summary>The files of PowerSumGen.Runtime as one target sees them, taken apart.</summary>
internal static class SupportLibrary
{
    // A compiler server builds many times, and the text never changes.
    private static readonly ConcurrentDictionary<Sequence<string>, IReadOnlyList<Subject>> Parsed = new();

    public static IReadOnlyList<Subject> For(Target target) => Parsed.GetOrAdd(new(Symbols(target)), Parse);

    /// <summary>These names, and all that their code mentions in turn.</summary>
    public static HashSet<string> Closure(IReadOnlyList<Subject> library, IEnumerable<string> names)
    {
        HashSet<string> used = [.. names];
        List<SupportPart> waiting = [.. library.SelectMany(subject => subject.Types)];
        while (waiting.FindAll(part => part.IsAmong(used)) is [_, ..] reached)
        {
            waiting.RemoveAll(part => part.IsAmong(used));
            waiting.AddRange(reached.SelectMany(part => part.Members ?? []));
            used.UnionWith(reached.SelectMany(part => part.Mentions));
        }

        return used;
    }

    public static IEnumerable<string> Symbols(Target target)
    {
        (bool IsDefined, string Name)[] symbols =
        [
            (target.HasSpan, "HAS_SPAN"),
            (target.HasOverlaps, "HAS_OVERLAPS"),
            (target.HasInt128, "HAS_INT128"),
            (target.HasIntrinsics, "HAS_INTRINSICS"),
            (target.HasWideDivision, "HAS_WIDE_DIVISION"),
            (target.IsOptimized, "IS_OPTIMIZED"),
            (!target.MayRunOnMono, "NEVER_ON_MONO"),
        ];
        return symbols.Where(symbol => symbol.IsDefined).Select(symbol => symbol.Name);
    }

    private static List<Subject> Parse(Sequence<string> symbols)
    {
        Assembly assembly = typeof(SupportLibrary).Assembly;
        var options = new CSharpParseOptions(LanguageVersion.CSharp7_3, DocumentationMode.None, preprocessorSymbols: symbols);
        var subjects =
            from resource in assembly.GetManifestResourceNames().OrderBy(name => name, StringComparer.Ordinal)
            from space in Settle(Read(assembly, resource), options).Members.OfType<NamespaceDeclarationSyntax>()
            group space by resource.Split('/', '\\')[0] into folder
            select new Subject(
                folder.Key,
                [.. folder.SelectMany(space => space.Usings).Select(SupportPart.Of)],
                [.. folder.SelectMany(space => space.Members).Select(SupportPart.Of)]);
        return [.. subjects];
    }

    private static string Read(Assembly assembly, string resource)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(resource));
        return reader.ReadToEnd().Replace("\r", "");
    }

    // Settles #if here, so that the consumer reads only the code that it runs, and its own symbols change nothing.
    private static CompilationUnitSyntax Settle(string source, CSharpParseOptions options)
    {
        CompilationUnitSyntax root = SyntaxFactory.ParseCompilationUnit(source, options: options);
        if (!root.ContainsDirectives)
        {
            return root;
        }

        var active = new StringBuilder(source);
        foreach (SyntaxTrivia trivia in root.DescendantTrivia().Where(trivia => trivia.IsDirective || trivia.IsKind(SyntaxKind.DisabledTextTrivia)).Reverse())
        {
            active.Remove(trivia.FullSpan.Start, trivia.FullSpan.Length);
        }

        return SyntaxFactory.ParseCompilationUnit(active.ToString(), options: options);
    }
}
