namespace PowerSumGen.Generator.Output;

/// <summary>
/// Names in the support code that only some targets have. The generator compiles that code in its portable form,
/// so nameof cannot reach these. A test checks that each of them exists.
/// </summary>
internal static class ConditionalNames
{
    public const string DoubleSpans = "DoubleSpans";
    public const string FactoredForms = "FactoredForms";
    public const string Int128Sums = "Int128Sums";
    public const string Int64Spans = "Int64Spans";
    public const string LargestInt128 = "LargestInt128";
    public const string ModularSpans = "ModularSpans";

    public const string AreShort = "Word.AreShort";
    public const string Fits128 = "Wrapping128.Fits";
    public const string NearestToInt128 = "WholeDoubles.Nearest";
    public const string Over128 = "Wrapping128.Over";
    public const string Times128 = "Wrapping128.Times";
    public const string WideFitsInt128 = "Wide.FitsInt128";
    public const string WideOfInt128 = "Wide.OfInt128";
}
