using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PowerSumGen.Tests.Harness;

/// <summary>All the support code as a library, built once for each target. Compiling it would be most of a small build.</summary>
internal static class PrebuiltSupport
{
    private static readonly ConcurrentDictionary<(string Name, string Target), Lazy<Library>> Libraries = new();

    public static bool IsSupportFile(string path) => Path.GetFileName(path).StartsWith("Runtime.", StringComparison.Ordinal);

    /// <summary>It is open to the consumer.</summary>
    public static Built For(Consumer consumer) => LibraryFor(consumer).Built;

    /// <summary>The library has every helper, so this checks that a build has asked for each one that it uses.</summary>
    public static void AssertAskedFor(Consumer consumer, Compilation withLibrary, IEnumerable<SyntaxTree> copied)
    {
        Library library = LibraryFor(consumer);
        HashSet<string> missing = [.. library.Names.Except(copied.SelectMany(tree => tree.GetRoot().DescendantTokens()).Select(token => token.Text))];
        Assert.Empty(
            from tree in withLibrary.SyntaxTrees
            from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            where missing.Contains(name.Identifier.Text)
            where withLibrary.GetSemanticModel(tree).GetSymbolInfo(name).Symbol?.ContainingAssembly?.Name == library.Built.Consumer.Name
            select name.Identifier.Text);
    }

    private static Library LibraryFor(Consumer consumer) =>
        Libraries.GetOrAdd((consumer.Name, consumer.Target), key => new(() => Build(key.Name, key.Target))).Value;

    // With the strictest settings, under which it gives the same values as under any others.
    private static Library Build(string name, string framework)
    {
        var target = Target.From((new Consumer("") with { Name = name, Target = framework }).Compilation());
        var types = SupportLibrary.For(target).SelectMany(subject => subject.Types);
        string[] names = [.. types.SelectMany(type => type.Members.Prepend(type)).Select(part => part.Name).OfType<string>()];
        string friend = $"[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"{name}\")]";
        Built built = new Consumer([.. SupportEmitter.Emit(target, names).Select(file => file.Text), friend])
        {
            Name = name + ".Support",
            Target = framework,
            Language = LanguageVersion.CSharp7_3,
            Checked = true,
        }.Build();

        Assert.Empty(built.Problems);
        return new(built, names);
    }

    private sealed record Library(Built Built, string[] Names);
}
