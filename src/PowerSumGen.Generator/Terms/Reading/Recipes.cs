using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>Makes the recipes of nodes, where generated code could follow them.</summary>
internal sealed class Recipes(MemberSite site)
{
    private const int LongestLabel = 60;

    /// <summary>Finds {0}, {1} and so on. Its group is the number.</summary>
    public static Regex Slot { get; } = new(@"\{(\d)\}");

    /// <summary>Null if an operand has no recipe, or if the type has no name in the generated file.</summary>
    public Recipe? Make(ITypeSymbol type, Spelling spelling, Node[] operands)
    {
        if (operands.Any(operand => operand.Recipe is null) || !CanName(type))
        {
            return null;
        }

        string typeName = NumberType.Of(type)?.Code ?? site.Names.Of(type);
        return new Recipe(
            spelling.Form, typeName, spelling.Format, spelling.Label ?? LabelOf(spelling, operands), spelling.HasEffects);
    }

    public bool CanName(ITypeSymbol type) => type switch
    {
        { SpecialType: not SpecialType.None and not SpecialType.System_Nullable_T } => true,
        IArrayTypeSymbol array => CanName(array.ElementType),
        ITypeParameterSymbol parameter => OuterTypes().Contains(parameter.DeclaringType, SymbolEqualityComparer.Default),
        INamedTypeSymbol named => (named.CanBeReferencedByName || named.IsTupleType)
            && !IsFileLocal(named)
            && named.TypeArguments.All(CanName)
            && (named.ContainingType is not { } outer || CanName(outer))
            && site.Compilation.IsSymbolAccessibleWithin(named, site.Symbol.ContainingType),
        _ => false,
    };

    // By its name in metadata, as the oldest supported compiler has no property for this.
    private static bool IsFileLocal(INamedTypeSymbol type) => type.MetadataName.StartsWith("<", StringComparison.Ordinal);

    private static string LabelOf(Spelling spelling, Node[] operands)
    {
        // Namespaces and overflow checks are of no help to a reader.
        string format = Regex.Replace(spelling.Format, @"\w+::(\w+\.)*?(?=\w+(\.@?\w+)?($|[^\w.]))|^this\.", "");
        format = Regex.Replace(format, @"^(?:un)?checked\((.*)\)$", "$1");
        string label = operands.Length == 0
            ? format
            : Slot.Replace(format, slot => OperandLabel(operands[slot.Value[1] - '0'].Recipe!));
        label = label.StartsWith("this.", StringComparison.Ordinal) ? label.Substring("this.".Length) : label;
        return label.Length > LongestLabel ? label.Substring(0, LongestLabel) + "..." : label;
    }

    private static string OperandLabel(Recipe operand) =>
        operand.Form == RecipeForm.Expression && operand.Format != "{0}" && operand.Label.Contains(' ')
            ? $"({operand.Label})"
            : operand.Label;

    private IEnumerable<INamedTypeSymbol> OuterTypes()
    {
        for (INamedTypeSymbol? type = site.Symbol.ContainingType; type is not null; type = type.ContainingType)
        {
            yield return type;
        }
    }
}
