using Microsoft.CodeAnalysis.CSharp.Syntax;
using PowerSumGen.Generator.Mathematics.Formulas;

namespace PowerSumGen.Generator.Constants;

/// <summary>The constants and functions that a formula may name.</summary>
internal static class FormulaNames
{
    // Each with its parameters, as a message shows them.
    private static readonly (FormulaKind Kind, string[] Parameters)[] All =
    [
        (FormulaKind.Pi, []),
        (FormulaKind.EulerGamma, []),
        (FormulaKind.Ln2, []),
        (FormulaKind.B, ["n"]),
        (FormulaKind.Zeta, ["n"]),
        (FormulaKind.Factorial, ["n"]),
        (FormulaKind.Binomial, ["n", "j"]),
        (FormulaKind.Pow, ["a", "n"]),
        (FormulaKind.Abs, ["a"]),
        (FormulaKind.Sum, ["first", "last", "j => term"]),
    ];

    private static readonly Dictionary<string, string> Greek = new() { ["π"] = "Pi", ["γ"] = "EulerGamma", ["ζ"] = "Zeta" };

    public static bool IsTaken(string name) => All.Any(known => known.Kind.ToString() == name);

    /// <summary>What a name means that is not a variable's, or that is called. Arguments is null if it is not called.</summary>
    public static FormulaKind Find(IdentifierNameSyntax name, ArgumentListSyntax? arguments, IReadOnlyList<string> variables)
    {
        string text = name.Identifier.ValueText;
        var (kind, parameters) = All.FirstOrDefault(known => known.Kind.ToString() == text);
        Place place = FormulaReader.PlaceOf(arguments?.Parent ?? name);
        if (arguments is not null && (variables.Contains(text) || parameters is []))
        {
            throw new FormulaException(place, $"calls {text}, which is a number", $"write {text} * (...) for a product");
        }

        if (parameters is null)
        {
            throw new FormulaException(FormulaReader.PlaceOf(name), "is not a name that a formula knows", Advice(text, variables));
        }

        return (arguments?.Arguments.Count ?? 0) == parameters.Length
            ? kind
            : throw new FormulaException(
                place,
                "has the wrong number of arguments",
                $"write {Usage(kind, parameters)}"
                    + (arguments?.Arguments.Count > parameters.Length ? ", and a decimal with a point" : ""));
    }

    /// <summary>How to mend a name that is not known as it stands.</summary>
    public static string Advice(string name, IReadOnlyList<string> variables)
    {
        List<(string Name, string Usage)> known =
        [
            .. variables.Select(variable => (variable, variable)),
            .. All.Select(one => (one.Kind.ToString(), Usage(one.Kind, one.Parameters))),
        ];
        string meant = Greek.TryGetValue(name, out string? latin) ? latin : name;
        return known.Find(one => one.Name.Equals(meant, StringComparison.OrdinalIgnoreCase)).Usage is { } usage
            ? $"write {usage}"
            : "use only " + string.Join(", ", known.Select(one => one.Usage));
    }

    private static string Usage(FormulaKind kind, string[] parameters) =>
        parameters.Length == 0 ? kind.ToString() : $"{kind}({string.Join(", ", parameters)})";
}
