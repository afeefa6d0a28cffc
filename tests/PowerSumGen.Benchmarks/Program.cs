using System.Globalization;
using PowerSumGen.Benchmarks;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
if (args is ["try", var text, .. var runtimes])
{
    if (CallReport.TryPrint(text, runtimes.Length == 0 ? Runtimes.Names : runtimes))
    {
        return 0;
    }

    Console.Error.WriteLine($"No operation has '{text}' in its name. The names are in the tables of docs/performance.md.");
    return 1;
}

Dictionary<string, Action> parts = new()
{
    ["calls"] = CallReport.Write,
    ["arrays"] = ArrayReport.Write,
    ["long-calls"] = LongCallReport.Write,
    ["first-calls"] = FirstCallReport.Write,
    ["debug"] = FirstCallReport.WriteDebug,
    ["million"] = FirstCallReport.WriteLongestNumerator,
    ["steps"] = StepReport.Write,
    ["memory"] = FirstCallReport.WriteMemory,
    ["builds"] = () => Pages.Write("builds", ["project", "rebuild", "ratio to none"], BuildCost.Measure()),
    ["sizes"] = () => Pages.Write("sizes", ["project", "size", "added"], Sizes.Measure()),
};
if (args.Except(parts.Keys).Any())
{
    Console.Error.WriteLine($"Give any of {string.Join(", ", parts.Keys)}; nothing, for all of them; or try and part of an operation's name.");
    return 1;
}

foreach (string part in args.Length == 0 ? [.. parts.Keys] : args)
{
    parts[part]();
}

return 0;
