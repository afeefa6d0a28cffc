using System.Reflection;
using PowerSumGen.Generator.Model;

namespace PowerSumGen.Generator.Emit;

/// <summary>Copies the files under Runtime/ that a project's tables need, once for the whole assembly.</summary>
internal static class RuntimeEmitter
{
    // In the order of MemberLevel.
    private static readonly string[] Folders = ["Denominators/", "Tables/", "Sums/"];

    public static IEnumerable<GeneratedFile> Emit(MemberLevel level, Target target)
    {
        Assembly assembly = typeof(RuntimeEmitter).Assembly;
        foreach (string resource in assembly.GetManifestResourceNames().OrderBy(name => name, StringComparer.Ordinal))
        {
            if (!Folders.Take((int)level + 1).Any(folder => resource.StartsWith(folder, StringComparison.Ordinal)))
            {
                continue;
            }

            using var reader = new StreamReader(assembly.GetManifestResourceStream(resource));
            if (ActiveLines(reader, target) is { Count: > 0 } lines)
            {
                var code = new CodeWriter();
                code.Separate();

                // Each file starts with its namespace.
                code.Line("namespace " + target.RuntimeNamespace);
                lines.GetRange(1, lines.Count - 1).ForEach(code.Line);
                yield return new GeneratedFile($"Runtime.{resource.Split('/')[1]}.g.cs", code.Finish());
            }
        }
    }

    // Settles #if here, so that the consumer reads only the code that it runs, and its own symbols change nothing.
    private static List<string> ActiveLines(StreamReader reader, Target target)
    {
        List<string> lines = [];
        Stack<bool> conditions = [];
        while (reader.ReadLine() is { } line)
        {
            if (line.StartsWith("#if ", StringComparison.Ordinal))
            {
                conditions.Push(Holds(line.Substring("#if ".Length), target));
            }
            else if (line == "#else")
            {
                conditions.Push(!conditions.Pop());
            }
            else if (line == "#endif")
            {
                conditions.Pop();
            }
            else if (!conditions.Contains(false))
            {
                lines.Add(line);
            }
        }

        return lines;
    }

    private static bool Holds(string condition, Target target) => condition switch
    {
        "HAS_SPAN" => target.HasSpan,
        "!HAS_SPAN" => !target.HasSpan,
        "HAS_INT128" => target.HasInt128,
        "HAS_INTRINSICS" => target.HasIntrinsics,
        _ => throw new NotSupportedException($"Runtime/ uses the unknown condition '{condition}'."),
    };
}
