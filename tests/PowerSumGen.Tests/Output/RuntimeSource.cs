namespace PowerSumGen.Tests.Output;

/// <summary>The files of the support code as they stand in the repository.</summary>
internal static class RuntimeSource
{
    public static Compilation Compile(bool modern)
    {
        string[] symbols = modern ? ["HAS_SPAN", "HAS_OVERLAPS", "HAS_INT128", "HAS_INTRINSICS", "HAS_WIDE_DIVISION", "IS_OPTIMIZED", "NEVER_ON_MONO"] : [];
        var options = new CSharpParseOptions(LanguageVersion.CSharp7_3, preprocessorSymbols: symbols);
        var files = Directory.GetDirectories(Repository.PathOf("src/PowerSumGen.Runtime")).SelectMany(folder => Directory.GetFiles(folder, "*.cs"));
        return CSharpCompilation.Create(
            "Runtime",
            files.Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file), options, file)),
            Framework.References(modern ? "net10.0" : "netstandard2.0"));
    }

    public static string SubjectOf(SyntaxTree tree) => Path.GetFileName(Path.GetDirectoryName(tree.FilePath));
}
