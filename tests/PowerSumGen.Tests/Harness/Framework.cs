using System.Collections.Concurrent;
using System.Reflection;

namespace PowerSumGen.Tests.Harness;

/// <summary>The reference assemblies of a target, by a name such as "net48" or "net48+System.Memory".</summary>
internal static class Framework
{
    public const string WithoutNumerics = "net48-System.Numerics";

    public static readonly string[] Names =
        ["net10.0", "net8.0", "netstandard2.1", "netstandard2.0", "netstandard2.0+System.Memory", "net48", "net48+System.Memory"];

    /// <summary>A plain run takes the target that has everything, and the one that has least.</summary>
    public static readonly string[] NamesToTry = FullRun.IsOn ? Names : ["net10.0", "net48"];

    private static readonly ConcurrentDictionary<string, Loaded> Cache = new();

    public static MetadataReference Attribute { get; } = MetadataReference.CreateFromFile(typeof(PowerSumTableAttribute).Assembly.Location);

    public static PortableExecutableReference[] References(string name) => Cache.GetOrAdd(name, Load).References;

    // Roslyn holds the symbols of a reference weakly, and reads them again after a collection unless a compilation keeps them.
    private static Loaded Load(string name)
    {
        PortableExecutableReference[] references = [.. Files(name).Select(file => MetadataReference.CreateFromFile(file))];
        var keeper = CSharpCompilation.Create("Keeper", references: references);
        return new Loaded(references, keeper.GlobalNamespace);
    }

    private static IEnumerable<string> Files(string name) => name.Split('+') switch
    {
        [var framework, var package] => [.. Files(framework), Path.Combine(Folder(package), framework == "net48" ? "net462" : framework, package + ".dll")],
        ["net48"] => [.. Files(WithoutNumerics), Path.Combine(Folder(name), "System.Numerics.dll")],
        [WithoutNumerics] => "mscorlib System System.Core Facades/netstandard".Split(' ').Select(file => Path.Combine(Folder("net48"), file + ".dll")),
        _ => Directory.GetFiles(Folder(name), "*.dll"),
    };

    private static string Folder(string name) =>
        typeof(Framework).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(attribute => attribute.Key == name).Value;

    private sealed record Loaded(PortableExecutableReference[] References, INamespaceSymbol Symbols);
}
