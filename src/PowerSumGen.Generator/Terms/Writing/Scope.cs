using Microsoft.CodeAnalysis.CSharp;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>
/// A generated method or type: what it calls its arguments, and a source of names that clash with none of them.
/// </summary>
internal sealed class Scope
{
    private readonly HashSet<string> taken;

    private Scope(
        TypeFile file, SumModel model, IEnumerable<string> taken, string first, string? last, string? budget, string? left)
    {
        (File, Model, this.taken) = (file, model, [.. taken]);
        (First, Last, Budget, Left) = (Escape(first), Escape(last), Escape(budget), Escape(left));
        static string Escape(string? name) => Identifiers.Escape(name ?? "");
    }

    public TypeFile File { get; }

    public CodeWriter Code => File.Code;

    public SumModel Model { get; }

    public SumMethod Sum => Model.Sum;

    public string First { get; }

    /// <summary>Like Budget and Left, this is empty if there is no such parameter.</summary>
    public string Last { get; }

    public string Budget { get; }

    public string Left { get; }

    /// <summary>The names of the inputs of a closed form, by number.</summary>
    public Dictionary<int, string> Inputs { get; } = [];

    /// <summary>
    /// Here the parameters' names are the user's. Nor may a local hide the term, or a parameter of a primary
    /// constructor.
    /// </summary>
    public static Scope OfPartialMethod(TypeFile file, SumModel model)
    {
        SumMethod sum = model.Sum;
        var captured = model.Body?.Nodes.Select(node => node.Recipe)
            .Where(recipe => recipe?.Form == RecipeForm.Name)
            .Select(recipe => recipe!.Label) ?? [];
        return new(
            file, model, [.. sum.ParameterNames, .. captured, model.Term.Name], sum.First, sum.Last, sum.Budget, sum.Left);
    }

    /// <summary>
    /// In the helper type no name starts with a capital, so none hides a type. It uses these without asking.
    /// </summary>
    public static Scope OfHelper(TypeFile file, SumModel model)
    {
        string[] reserved =
            ["first", "last", "budget", "left", "total", "range", "leading", "second", "guess", "excess", "limit", "answer"];
        return new(file, model, reserved, "first", "last", "budget", "left");
    }

    public string Fresh(string wanted)
    {
        string name = wanted;
        for (int number = 2; !taken.Add(name); number++)
        {
            name = wanted + (char.IsDigit(wanted[wanted.Length - 1]) ? "_" : "") + Literals.Integer(number);
        }

        return Identifiers.Escape(name);
    }

    /// <summary>A name for a value: price for config.Price, and the fallback for anything but a chain of names.</summary>
    public string FreshFor(string label, string fallback)
    {
        string name = label.Split('.').All(SyntaxFacts.IsValidIdentifier) ? label.Split('.').Last().TrimStart('_') : "";
        name = name.Length == 0 ? name : char.ToLowerInvariant(name[0]) + name.Substring(1);
        return Fresh(SyntaxFacts.IsValidIdentifier(name) ? name : fallback);
    }

    public string Support(string name) => File.Support(name);

    /// <summary>The name of a method of a struct in the support code, to go after a dot.</summary>
    public string Method(string name)
    {
        File.Support(name);
        return name;
    }

    /// <summary>A call of the term, for a k that has the type of its first parameter.</summary>
    public string CallTerm(string k) =>
        $"{Model.Term.Code}({string.Join(", ", Sum.Repeated.Select(parameter => parameter.Argument).Prepend(k))})";

    /// <summary>The call of the partial method as an interpolated string, for an exception.</summary>
    public string DescribeCall(IEnumerable<(string Label, string Name)> values, bool showsLast = true)
    {
        (string? Label, string Name)[] own =
            [(Sum.First, First), (showsLast ? Sum.Last : null, Last), (Sum.Budget, Budget)];
        var arguments = own.Where(argument => argument.Label is not null)
            .Select(argument => (Label: argument.Label!, argument.Name))
            .Concat(values);
        var shown = arguments.Select(argument => $"{InString(argument.Label)}: {{{argument.Name}}}");
        return $"$\"{Sum.Name}({string.Join(", ", shown)})\"";

        static string InString(string label)
        {
            string quoted = Literals.Text(label);
            return quoted.Substring(1, quoted.Length - 2).Replace("{", "{{").Replace("}", "}}");
        }
    }
}
