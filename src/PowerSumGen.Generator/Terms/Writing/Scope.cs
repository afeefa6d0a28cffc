using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Expanding;
using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Generator.Terms.Planning;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>An input as one scope knows it.</summary>
/// <param name="Name">In code.</param>
/// <param name="Type">Null for a condition.</param>
/// <param name="Label">As people write it.</param>
internal sealed record NamedInput(string Name, NumberType? Type, string Label);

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

    /// <summary>The inputs of a closed form that have a name here, by number.</summary>
    public IReadOnlyDictionary<int, NamedInput> Inputs { get; private set; } = new Dictionary<int, NamedInput>();

    /// <summary>The names of the nodes that are kept in a local.</summary>
    public IReadOnlyDictionary<NodeId, string> Locals { get; private set; } = new Dictionary<NodeId, string>();

    /// <summary>
    /// Here the parameters' names are the user's. Nor may a local hide the term, or a parameter of a primary
    /// constructor.
    /// </summary>
    public static Scope OfPartialMethod(TypeFile file, SumModel model, Prologue? prologue, IReadOnlyList<Input> inputs)
    {
        SumMethod sum = model.Sum;
        TermBody body = model.Body!;
        var captured =
            from node in model.Body?.Nodes ?? Enumerable.Empty<Node>()
            where node is { Operands.Count: 0, Expression.Operator: Operator.Member }
            select node.Expression!.Text.TrimStart('@');
        var scope = new Scope(
            file, model, [.. sum.ParameterNames, .. captured, model.Term.Name], sum.First, sum.Last, sum.Budget, sum.Left);
        scope.Locals = (prologue?.Locals ?? []).ToDictionary(id => id, id => scope.FreshFor(id, ""));
        string? NameOf(Input input) => input switch
        {
            { Node: { } id } when scope.Locals.TryGetValue(id, out string? local) => local,
            { Node: { } id } => body[id].Expression is { Operator: Operator.Variable, Text: var parameter } ? parameter : null,
            _ => scope.FreshFor(input, inputs, "IfUsed"),
        };
        scope.Inputs = scope.Named(Enumerable.Range(0, inputs.Count), inputs, NameOf);
        return scope;
    }

    /// <summary>
    /// In the helper type no name starts with a capital, so none hides a type. It uses these without asking.
    /// </summary>
    public static Scope OfHelper(TypeFile file, SumModel model, IReadOnlyList<Input> inputs, IEnumerable<int> passed)
    {
        string[] reserved =
        [
            "first", "last", "budget", "left", "total", "range", "leading", "second", "guess", "excess", "limit", "answer",
            "affordsNothing", "reach", "k", "j", "power", "period", "residue", "looped", "spent",
        ];
        var scope = new Scope(file, model, reserved, "first", "last", "budget", "left");
        scope.Inputs = scope.Named(passed, inputs, input => scope.FreshFor(input, inputs, ""));
        return scope;
    }

    /// <summary>The same scope, for a range whose ends are two locals of type long.</summary>
    public Scope Between(string first, string last)
    {
        SumModel model = Model with { Sum = Sum with { Index = NumberType.Int64, First = first, Last = last } };
        return new(File, model, taken, first, last, Sum.Budget, Sum.Left) { Inputs = Inputs, Locals = Locals };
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

    public string Support(string name, [CallerArgumentExpression(nameof(name))] string argument = "") =>
        File.Support(name, argument);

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

    private Dictionary<int, NamedInput> Named(
        IEnumerable<int> numbers, IReadOnlyList<Input> inputs, Func<Input, string?> nameOf) =>
        numbers.Select(number => (number, name: nameOf(inputs[number])))
            .Where(input => input.name is not null)
            .ToDictionary(
                input => input.number,
                input => new NamedInput(input.name!, inputs[input.number].Type, FormulaText.Label(Model, inputs, input.number, false)));

    private string FreshFor(Input input, IReadOnlyList<Input> inputs, string copySuffix) =>
        input.Node is { } node ? FreshFor(node, "")
        : input.CopyOf is { } original ? FreshFor(inputs[original].Node!.Value, copySuffix)
        : Fresh("inDoubt");

    // Such as price for config.Price.
    private string FreshFor(NodeId id, string suffix)
    {
        Node node = Model.Body![id];
        bool hasName = node.Expression!.Operator is Operator.Member or Operator.Variable;
        string name = hasName ? node.Expression.Label!.Split('.').Last().TrimStart('_') : "";
        name = name.Length == 0 ? name : char.ToLowerInvariant(name[0]) + name.Substring(1);
        return Fresh((SyntaxFacts.IsValidIdentifier(name) ? name : node.IsCondition ? "condition" : "value") + suffix);
    }
}
