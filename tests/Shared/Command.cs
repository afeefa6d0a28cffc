using System.Diagnostics;

namespace PowerSumGen.Testing;

internal static class Command
{
    /// <summary>Runs a program to its end, and returns what it printed. Throws if the program fails.</summary>
    public static string Run(string directory, string program, IEnumerable<string> arguments, Dictionary<string, string> environment = null)
    {
        var (exitCode, output) = Try(directory, program, arguments, environment);
        return exitCode == 0 ? output : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} ended with {exitCode}:\n{output}");
    }

    public static (int ExitCode, string Output) Try(string directory, string program, IEnumerable<string> arguments, Dictionary<string, string> environment = null)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = directory, RedirectStandardOutput = true, RedirectStandardError = true };
        foreach (var (name, value) in environment ?? [])
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start);
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, (output + errors.Result).ReplaceLineEndings("\n"));
    }
}
