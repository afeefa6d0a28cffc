namespace PowerSumGen.Benchmarks;

/// <summary>
/// Writes the loops that are timed. Each call stands in its loop once directly and once behind a one-line helper, as a
/// program would have it. A delegate or a generic struct in its place would change what gets inlined.
/// </summary>
internal static class Callers
{
    public static string Program(IReadOnlyList<Case> cases)
    {
        var races = cases.Select((call, i) => IfAvailable(call, $"""
            new Race("{i}", Case{i}.Count, Case{i}.OursDirectly, Case{i}.TheirsDirectly, {(call.IsYardstick ? "false" : "true")}),
            new Race("{i}", Case{i}.Count, Case{i}.OursByHelper, Case{i}.TheirsByHelper, {(call.IsYardstick ? "false" : "true")}),
            """));
        return $$"""
            global using System;
            global using System.Collections.Generic;
            global using System.Linq;
            global using System.Numerics;
            global using System.Threading;
            using PowerSumGen.Benchmarks;

            if (args.Length > 0 && args[0] == ResidueArrays.Command)
            {
                ResidueArrays.Print(args[1], int.Parse(args[2]), long.Parse(args[3]));
                return;
            }

            if (args.Length > 0)
            {
                FirstCalls.Print(args[0]);
                return;
            }

            Race.RunAll([{{string.Concat(races)}}]);
            {{string.Concat(cases.Select((call, i) => IfAvailable(call, Class(call, i))))}}
            """;
    }

    private static string IfAvailable(Case call, string code) => $"\n#if {(call.NeedsInt128 ? "NET" : "true")}\n{code}\n#endif\n";

    private static string Class(Case call, int number) => $$"""
        static class Case{{number}}
        {
            static readonly {{(call.Arguments.Contains(',') ? $"({call.Parameters})" : call.Parameters.Split(' ')[0])}}[] All = {{call.Inputs}};
            static readonly {{call.ResultType}}[] Results = new {{call.ResultType}}[All.Length];
            public static int Count => All.Length;
            {{Side(call, "Ours", call.Ours)}}
            {{Side(call, "Theirs", call.Theirs)}}
        }
        """;

    private static string Side(Case call, string side, string code)
    {
        string Method(string name, string body) => $"public static object {side}{name}() {{ var inputs = All; var results = Results; {body} }}\n";

        return code.EndsWith(';')
            ? Method("Directly", code + " return results[7];") + Method("ByHelper", $"return {side}Directly();")
            : Method("Directly", Loop(call, code)) + Method("ByHelper", Loop(call, $"{side}({call.Arguments})"))
                + $"static {call.ResultType} {side}({call.Parameters}) => {code};";
    }

    // Adding up doubles or BigIntegers would take longer than what is being timed, so those are stored.
    private static string Loop(Case call, string value)
    {
        string start = $"for (int i = 0; i < inputs.Length; i++) {{ var {(call.Arguments.Contains(',') ? $"({call.Arguments})" : call.Arguments)} = inputs[i];";
        return call.ResultType is "long" or "Int128" && !call.IsSpanForm
            ? $"{call.ResultType} total = 0; {start} total {(call.ResultType == "long" ? "+=" : "^=")} {value}; }} return total;"
            : $"{start} results[i] = {value}; }} return results[7];";
    }
}
