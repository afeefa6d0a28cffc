using System.Text.RegularExpressions;

namespace PowerSumGen.Generator.Output;

/// <summary>A file with one more part of the user's type.</summary>
internal sealed class TypeFile
{
    /// <summary>Reaches the support code. With "::", an alias cannot be hidden by any name of the user's.</summary>
    public const string Runtime = Alias + "::";

    private const string Alias = "PsgRuntime";

    // A type of the support code, and the member that follows it.
    private static readonly Regex SupportName = new(Runtime + @"(\w+)(?:<[^<>]*>)?(?:\.(\w+))?");

    private readonly AnnotatedType type;

    public TypeFile(AnnotatedType type, Target target, params string[] directives)
    {
        this.type = type;
        Array.ForEach(directives, Code.Line);
        Code.Separate();
        Code.Line($"using {Alias} = global::{target.RuntimeNamespace};");
        Code.Separate();
        if (type.Namespace is { } space)
        {
            Code.Open("namespace " + space);
        }

        foreach (TypeDeclaration declaration in type.Declaration.OutermostFirst())
        {
            Code.Open($"partial {declaration.Keyword} {declaration.Name}");
        }
    }

    public CodeWriter Code { get; } = new();

    public GeneratedFile Finish(string name)
    {
        string text = Code.Finish();
        var uses = SupportName.Matches(text).Cast<Match>().SelectMany(match => new[] { match.Groups[1].Value, match.Groups[2].Value });
        return new GeneratedFile($"{type.UniqueName}.{name}.g.cs", text, new(uses.Distinct()));
    }
}
