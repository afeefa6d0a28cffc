using Microsoft.CodeAnalysis;

namespace PowerSumGen.Generator.Diagnostics;

internal static class Rules
{
    private const string Category = "PowerSumGen";

    public static readonly DiagnosticDescriptor NotPartial = new(
        DiagnosticIds.NotPartial,
        "The type must be partial",
        "Add 'partial' to {0}, so that [{2}] can generate members in '{1}'",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor MaxNOutOfRange = new(
        DiagnosticIds.MaxNOutOfRange,
        "maxN is out of range",
        "maxN is {0}; use a value from 0 to {1}{2}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor UndefinedMembers = new(
        DiagnosticIds.UndefinedMembers,
        "Members is not a defined value",
        "Members is not one of the levels, and '|' joins two only where one holds the other; use PowerSumMembers.All, "
        + "or the smaller Tables, Denominators, Residues or Int64Sums",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor FileLocal = new(
        DiagnosticIds.FileLocal,
        "The type must not be file-local",
        "'{0}' is file-local, and generated members go in another file; replace 'file' with 'internal'",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor Collision = new(
        DiagnosticIds.Collision,
        "A name collides with a generated member",
        "'{0}' collides with the member '{1}' that [PowerSumTable] generates; rename or remove it",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor LanguageTooOld = new(
        DiagnosticIds.LanguageTooOld,
        "The language version is too old",
        "[{1}] needs C# {2} or later, and this project uses C# {0}; raise <LangVersion> in the project file",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NoBigInteger = new(
        DiagnosticIds.NoBigInteger,
        "BigInteger is not referenced",
        "[{0}] needs exactly one public System.Numerics.BigInteger; reference the System.Numerics assembly, and no copy of that type",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor GenerationFailed = new(
        DiagnosticIds.GenerationFailed,
        "The generator failed",
        "PowerSumGen could not generate {0}, which is a fault of its own; please report it with this text: {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor Unread = new(
        DiagnosticIds.Unread,
        "The member depends on generated code",
        "'{0}' cannot be generated, as its attribute or signature uses generated code, which no generator can see; use only what is declared in your own files and libraries",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor BadSignature = new(
        DiagnosticIds.BadSignature,
        "The signature does not suit the attribute",
        "[{0}] cannot implement '{1}', as {2}; {3}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor BadTerm = new(
        DiagnosticIds.BadTerm,
        "The term cannot be used",
        "The term '{0}' {1}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NoClosedForm = new(
        DiagnosticIds.NoClosedForm,
        "The sum loops, as its term has no closed form",
        "'{0}' loops over its range: '{1}' has no closed form, as {2}{3}",
        Category, DiagnosticSeverity.Info, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor PastLimit = new(
        DiagnosticIds.PastLimit,
        "The sum loops, as its term is past a limit",
        "'{0}' loops over its range: '{1}' is past a limit, as {2}{3}",
        Category, DiagnosticSeverity.Info, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor BadSeries = new(
        DiagnosticIds.BadSeries,
        "An argument of [BernoulliTable] is out of range",
        "{0} is {1}; use {2}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor NotInLevel = new(
        DiagnosticIds.NotInLevel, "The table's level lacks the member",
        "'{0}' has Members = PowerSumMembers.{1}, which leaves out {2}; set Members = PowerSumMembers.{3}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor BadFormula = new(
        DiagnosticIds.BadFormula, "The formula of [BernoulliTable] has a mistake",
        "{0} {1}; {2}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor CertainOverflow = new(
        DiagnosticIds.CertainOverflow,
        "The sum is certain to overflow",
        "This call always throws OverflowException, as {0}; use the BigInteger overload{1}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor CertainOutOfRange = new(
        DiagnosticIds.CertainOutOfRange,
        "An argument is certain to be out of range",
        "This always throws, as {0} is {1}; {2}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor EmptyTable = new(
        DiagnosticIds.EmptyTable,
        "The table is empty",
        "'{0}' gets no members, as {1}, and no generator can see generated code; {2}",
        Category, DiagnosticSeverity.Warning, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor KeepsReference = new(
        DiagnosticIds.KeepsReference,
        "A declaration keeps a reference to PowerSumGen",
        "'{0}' leaves a reference to the PowerSumGen assembly, which is not shipped, so reflection and coverage tools fail on it; declare it with int, and cast to {1} in the attribute",
        Category, DiagnosticSeverity.Info, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor MisleadingName = new(
        DiagnosticIds.MisleadingName,
        "A parameter's name does not match its position",
        "Parameters count by position, so '{0}' is taken as {1}; {2}",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);

    public static readonly DiagnosticDescriptor BindsDifferently = new(
        DiagnosticIds.BindsDifferently,
        "Generated code changes what a term means",
        "'{0}' can differ from a loop over '{1}', as its formula was made without '{2}', which comes from generated code. "
            + "To make the sum loop, put the body of '{1}' inside 'try {{ ... }} finally {{ }}'.",
        Category, DiagnosticSeverity.Error, isEnabledByDefault: true);
}
