using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Diagnostics;

namespace PowerSumGen.Generator.Output;

/// <summary>The files of one model, or the fault of the generator's own that took their place.</summary>
internal sealed record Emitted(string Subject, Target Target, Sequence<GeneratedFile> Files, string? Failure = null)
{
    /// <summary>An exception that escaped would cost the project all its generated code, and be reported as a mere warning.</summary>
    public static Emitted Guard(string subject, Target target, Func<IEnumerable<GeneratedFile>> emit)
    {
        try
        {
            return new Emitted(subject, target, new(emit()));
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return new Emitted(subject, target, new([]), Describe(failure));
        }
    }

    /// <summary>Its type, message and stack, on one line, as a build log may show no more of a diagnostic.</summary>
    public static string Describe(Exception failure) =>
        string.Join(" ", failure.ToString().Split('\n').Select(line => line.Trim()));

    public void AddTo(SourceProductionContext output)
    {
        if (Failure is not null)
        {
            output.ReportDiagnostic(Diagnostic.Create(Rules.GenerationFailed, Location.None, Subject, Failure));
        }

        foreach (GeneratedFile file in Files)
        {
            output.AddSource(file.HintName, file.Text);
        }
    }
}
