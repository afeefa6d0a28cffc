using System.Runtime.CompilerServices;

namespace PowerSumGen.Generator.Output;

/// <summary>A file with one more part of the user's type.</summary>
internal sealed class TypeFile
{
    private readonly AnnotatedType type;
    private readonly Target target;
    private readonly SortedSet<string> uses = new(StringComparer.Ordinal);
    private readonly List<string> tables = [];
    private readonly string supportPrefix;
    private bool isInSupport;

    public TypeFile(AnnotatedType type, Target target, params string[] directives)
        : this(type, target, directives, supportAlias: null, isUnsafe: false)
    {
    }

    public TypeFile(AnnotatedType type, Target target, string[] directives, string? supportAlias, bool isUnsafe)
    {
        this.type = type;
        this.target = target;
        supportPrefix = supportAlias is null ? target.Support : supportAlias + "::";
        Array.ForEach(directives, Code.Line);
        if (supportAlias is not null)
        {
            Code.Separate();
            Code.Line($"using {supportAlias} = global::{target.RuntimeNamespace};");
        }

        Code.Separate();
        if (type.Namespace is { } space)
        {
            Code.Open("namespace " + space);
        }

        foreach (TypeDeclaration declaration in type.Declaration.OutermostFirst())
        {
            Code.Open($"{(isUnsafe ? "unsafe " : "")}partial {declaration.Keyword} {declaration.Name}");
        }
    }

    public CodeWriter Code { get; } = new();

    /// <summary>
    /// The full name of something in the support code, such as nameof(Word.Fits). Asking for it gets it copied.
    /// </summary>
    public string Support(string name, [CallerArgumentExpression(nameof(name))] string argument = "")
    {
        string inFull = SupportName.InFull(name, argument);
        Use(inFull.Split('.', '<', '>'));
        return InSupport(inFull);
    }

    /// <summary>Gets these names of the support code copied.</summary>
    public void Use(IEnumerable<string> names) => uses.UnionWith(names);

    /// <summary>The full name of a type that this file adds to the namespace of the support code.</summary>
    public string InSupport(string name) => isInSupport ? name : supportPrefix + name;

    /// <summary>A string literal that holds numbers. An assembly has only so much room for these.</summary>
    public string Table(string text)
    {
        tables.Add(text);
        return '"' + string.Concat(text.Select(Escaped)) + '"';

        static string Escaped(char letter) =>
            letter is (>= '0' and <= '9') or '-' ? letter.ToString() : $"\\u{(int)letter:X4}";
    }

    /// <summary>Leaves the user's type for the namespace of the support code, where no name is the user's.</summary>
    public void EnterSupport()
    {
        Code.CloseAll();
        Code.Separate();
        Code.Open("namespace " + target.RuntimeNamespace);
        isInSupport = true;
    }

    public GeneratedFile Finish(string name) =>
        new($"{type.UniqueName}.{name}.g.cs", Code.Finish(), new(uses)) { Tables = new(tables) };
}
