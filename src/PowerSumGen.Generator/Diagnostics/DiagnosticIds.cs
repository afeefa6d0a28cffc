namespace PowerSumGen.Generator.Diagnostics;

/// <summary>Users name these in pragmas and settings, so an id never changes its meaning.</summary>
internal static class DiagnosticIds
{
    public const string NotPartial = "PSG0001";
    public const string MaxNOutOfRange = "PSG0002";
    public const string UndefinedMembers = "PSG0003";
    public const string FileLocal = "PSG0004";
    public const string Collision = "PSG0005";
    public const string LanguageTooOld = "PSG0006";
    public const string NoBigInteger = "PSG0007";
    public const string GenerationFailed = "PSG0008";
    public const string Unread = "PSG0009";
    public const string BadSignature = "PSG0010";
    public const string BadTerm = "PSG0011";
    public const string NoClosedForm = "PSG0012";
    public const string PastLimit = "PSG0013";
    public const string BadSeries = "PSG0014";
    public const string NotInLevel = "PSG0015";
    public const string BadFormula = "PSG0016";
    public const string CertainOverflow = "PSG0101";
    public const string CertainOutOfRange = "PSG0102";
    public const string EmptyTable = "PSG0103";
    public const string KeepsReference = "PSG0104";
    public const string MisleadingName = "PSG0105";
    public const string BindsDifferently = "PSG0106";
    public const string NeedNotBeStatic = "PSG0201";
    public const string NeedsNoEquality = "PSG0202";

    /// <summary>The property of a diagnostic that holds the maxN which would mend it.</summary>
    public const string NeededMaxNProperty = "NeededMaxN";

    /// <summary>The property of a diagnostic that holds the name of the level which would mend it.</summary>
    public const string NeededLevelProperty = "NeededLevel";

    /// <summary>The property of a diagnostic that holds the declaration which would mend it.</summary>
    public const string SignatureProperty = "Signature";
}
