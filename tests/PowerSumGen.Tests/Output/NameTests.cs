using System.Collections.Concurrent;
using CsCheck;

namespace PowerSumGen.Tests.Output;

/// <summary>No name of the user's may reach generated code, so this declares the very names that it uses.</summary>
public class NameTests
{
    private static readonly ConcurrentDictionary<string, HashSet<string>> Known = new();
    private static readonly ConcurrentDictionary<string, string[]> Emitted = new();

    // What C# itself could take for a name of the user's.
    private static readonly string[] Contextual = ["_", "var", "nameof", "dynamic", "unmanaged", "nint", "Overlaps", "PsgRuntime", "System"];

    private static readonly Dictionary<string, Func<string, string>> Declarations = new()
    {
        ["a global type"] = name => name is "System" or "PowerSumGen" ? "" : $"class @{name} {{ }} class @{name}<TUsers> {{ }}",
        ["a type in our namespace"] = name => $"namespace PowerSumGen {{ class @{name} {{ }} class @{name}<TUsers> {{ }} }}",
        ["a namespace in ours"] = name => $"namespace PowerSumGen.@{name} {{ class Inside {{ }} }}",
        ["a type in System"] = name => $"namespace System {{ class @{name} {{ }} class @{name}<TUsers> {{ }} }}",
        ["an alias"] = name => name == "global" ? "" : $"global using @{name} = global::System.Uri;",
        ["an imported field"] = name => $"global using static global::Holds{name};\nstatic class Holds{name} {{ public static string @{name} = null; }}",
        ["an imported method"] = name => $"global using static global::Offers{name};\nstatic class Offers{name} {{ public static void @{name}(object value) {{ }} }}",
        ["an extension"] = name => $$"""
            namespace System
            {
                static class Extends{{name}}
                {
                    public static void @{{name}}<T>(this T self) { }
                    public static void @{{name}}<T>(this T self, T other, out int offset) => offset = 0;
                }
            }
            """,
    };

    // The kinds in one row can share a name, so one build tries them all.
    [Theory]
    [InlineData("a global type", "a type in our namespace", "an extension")]
    [FullRunData("a namespace in ours", "an alias")]
    [FullRunData("a type in System", "an imported field", "an imported method")]
    public void Every_name_that_we_emit_can_be(params string[] kinds) => Assert.All(FullRun.OrEvery(3, ["net10.0", "netstandard2.1", "net48"]), target =>
        Everything.AssertWorksBeside(
            target,
            Files(target, Names(target).SelectMany(name => kinds.Select(kind => (name, kind))))));

    [FullRunFact]
    public void Random_names_of_mixed_kinds_can_too() => Gen.Select(Seeded.OneOf(Framework.Names), Seeded.OneOf([.. Declarations.Keys]).Array[2000]).ForAll(4, sample =>
    {
        var (target, kinds) = sample;
        Everything.AssertWorksBeside(target, Files(target, Names(target).Zip(kinds)));
    });

    [Theory]
    [FullRunData("net10.0")]
    [FullRunData("netstandard2.1")]
    [InlineData("net48")]
    public void Every_namespace_of_the_base_library_can_be_imported_everywhere(string target)
    {
        string[] spaces = [.. PublicNamespaces(Everything.On(target).Compilation().GlobalNamespace)];

        Assert.Contains("System.Runtime.CompilerServices", spaces);
        Everything.AssertWorksBeside(target, [string.Concat(spaces.Select(space => $"global using {space};"))]);
    }

    [FullRunFact]
    public void The_support_code_calls_no_extension_method() => Assert.All([true, false], modern =>
    {
        Compilation compilation = RuntimeSource.Compile(modern);
        Assert.Empty(
            from tree in compilation.SyntaxTrees
            let model = compilation.GetSemanticModel(tree)
            from call in tree.GetRoot().DescendantNodes().Where(node => node.IsKind(SyntaxKind.InvocationExpression))
            where model.GetSymbolInfo(call).Symbol is IMethodSymbol { MethodKind: MethodKind.ReducedExtension }
            select call.ToString());
    });

    // The compiler checks every global using once for each file, so there are only two files.
    private static string[] Files(string target, IEnumerable<(string Name, string Kind)> wanted)
    {
        var lines = wanted.Where(one => IsFree(one.Kind, one.Name, target)).SelectMany(one => Declarations[one.Kind](one.Name).Split('\n'));
        var byFile = lines.GroupBy(line => line.StartsWith("global using", StringComparison.Ordinal));
        return [.. byFile.Select(file => string.Join('\n', file))];
    }

    private static IEnumerable<string> PublicNamespaces(INamespaceSymbol outer) => outer.GetNamespaceMembers().SelectMany(space =>
        space.GetTypeMembers().Any(type => type.DeclaredAccessibility == Accessibility.Public)
            ? PublicNamespaces(space).Prepend(space.ToDisplayString())
            : PublicNamespaces(space));

    private static string[] Names(string target) => Emitted.GetOrAdd(target, _ => [.. FindNames(target)]);

    private static IEnumerable<string> FindNames(string target) => Everything.On(target).Generate().Values
        .SelectMany(text => SyntaxFactory.ParseTokens(text))
        .Where(token => token.IsKind(SyntaxKind.IdentifierToken))
        .Select(token => token.ValueText)
        .Where(name => !name.StartsWith("Generated_", StringComparison.Ordinal))
        .Concat(Contextual)
        .Except(Everything.OwnNames)
        .Order(StringComparer.Ordinal);

    // A type with the full name of one in the framework replaces it for all code, and the compiler warns of that.
    private static bool IsFree(string kind, string name, string target) => kind != "a type in System" || !SystemNames(target).Contains(name);

    private static HashSet<string> SystemNames(string target) => Known.GetOrAdd(target, _ =>
        [.. Everything.On(target).Compilation().GlobalNamespace.GetNamespaceMembers().Single(space => space.Name == "System").GetMembers().Select(member => member.Name)]);
}
