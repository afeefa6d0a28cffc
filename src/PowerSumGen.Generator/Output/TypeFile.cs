namespace PowerSumGen.Generator.Output;

/// <summary>A file with one more part of the user's type.</summary>
internal sealed class TypeFile
{
    private readonly AnnotatedType type;
    private readonly Target target;
    private readonly SortedSet<string> uses = new(StringComparer.Ordinal);
    private bool isInSupport;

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
        return isInSupport ? name : target.Support + name;
    }

    /// <summary>Leaves the user's type for the namespace of the support code, where no name is the user's.</summary>
    public void EnterSupport()
    {
        Code.CloseAll();
        Code.Separate();
        Code.Open("namespace " + target.RuntimeNamespace);
        isInSupport = true;
    }

    public GeneratedFile Finish(string name) => new($"{type.UniqueName}.{name}.g.cs", Code.Finish(), new(uses));
}
