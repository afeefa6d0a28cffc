namespace PowerSumGen.Testing;

/// <summary>Finds a Mono that can run netstandard2.1 code, as Unity's does. Debian's fails at the first index into a span.</summary>
internal static class Mono
{
    public const string WhyMissing =
        "Mono 6.12 was not found. .ci/run installs it where there is micromamba, or POWERSUMGEN_MONO can name its program.";

    /// <summary>The path of the program, or null.</summary>
    public static string WithSpans { get; } = Find();

    private static string Find()
    {
        string cache = Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { Length: > 0 } chosen
            ? chosen
            : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".cache");
        string path = Environment.GetEnvironmentVariable("POWERSUMGEN_MONO") ?? Path.Combine(cache, "PowerSumGen/mono/bin/mono");
        return File.Exists(path) ? path : null;
    }
}
