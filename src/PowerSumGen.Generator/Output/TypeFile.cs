namespace PowerSumGen.Generator.Output;

/// <summary>A file with one more part of the user's type.</summary>
internal sealed class TypeFile
{
    private readonly AnnotatedType type;
    private readonly Target target;
    private readonly SortedSet<string> uses = new(StringComparer.Ordinal);

    public TypeFile(AnnotatedType type, Target target, params string[] directives)
    {
        this.type = type;
        this.target = target;
        Array.ForEach(directives, Code.Line);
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

    /// <summary>The full name of something in the support code, such as "Word.Fits". Asking for it is what gets it copied.</summary>
    public string Support(string name)
    {
        uses.UnionWith(name.Split('.', '<', '>'));
        return target.Support + name;
    }

    public GeneratedFile Finish(string name) => new($"{type.UniqueName}.{name}.g.cs", Code.Finish(), new(uses));
}
