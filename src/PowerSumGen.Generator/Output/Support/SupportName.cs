namespace PowerSumGen.Generator.Output;

/// <summary>Lets the compiler check the names by which generated text refers to support code.</summary>
internal static class SupportName
{
    private const string Opening = "nameof(";

    /// <summary>
    /// "Word.Fits" for an argument that was written as nameof(Word.Fits), whose value alone lacks the type.
    /// Any other argument stands for itself.
    /// </summary>
    public static string InFull(string value, string argument) =>
        argument.StartsWith(Opening, StringComparison.Ordinal) && argument.IndexOf(')') == argument.Length - 1
            ? argument.Substring(Opening.Length, argument.Length - Opening.Length - 1).Replace("<>", "")
            : value;
}
