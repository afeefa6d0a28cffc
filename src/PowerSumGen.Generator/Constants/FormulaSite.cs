using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Mathematics.Formulas;
using PowerSumGen.Generator.Symbols;

namespace PowerSumGen.Generator.Constants;

/// <summary>Where a formula stands in the user's file. It is kept out of the model, so that moving it costs no mathematics.</summary>
/// <param name="Text">The formula.</param>
/// <param name="Argument">The attribute's argument.</param>
/// <param name="Offset">Where the text starts in that, or -1 if it comes from a constant or has escapes.</param>
internal sealed record FormulaSite(string Text, Location Argument, int Offset)
{
    private const int LongestQuote = 60;

    private static readonly Regex Spaces = new(@"[\s\p{Cc}]+");

    public static FormulaSite Of(MemberSite site)
    {
        string text = site.Attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Primitive, Value: string value }, _] ? value : "";
        SyntaxNode argument = site.Argument(0, "series");
        bool isLiteral = argument is LiteralExpressionSyntax && text.Length > 0;
        return new FormulaSite(text, argument.GetLocation(), isLiteral ? argument.ToString().IndexOf(text, StringComparison.Ordinal) : -1);
    }

    public static string OnOneLine(string text) => Spaces.Replace(text, " ").Trim();

    public Diagnostic Report(FormulaFault fault)
    {
        string part = OnOneLine(Text.Substring(fault.Place.Start, fault.Place.Length));
        string subject = part.Length == 0 && fault.Place.Length == Text.Length ? "The formula"
            : $"In the formula, '{(part.Length > LongestQuote ? part.Substring(0, LongestQuote) + "..." : part)}'";
        string atK = fault.K is { } k ? FormattableString.Invariant($", at k = {k}") : "";
        Location location = Offset < 0
            ? Argument
            : Location.Create(
                Argument.SourceTree!, new TextSpan(Argument.SourceSpan.Start + Offset + fault.Place.Start, fault.Place.Length));
        return Diagnostic.Create(Rules.BadFormula, location, subject, fault.Problem + atK, fault.Mend);
    }
}
