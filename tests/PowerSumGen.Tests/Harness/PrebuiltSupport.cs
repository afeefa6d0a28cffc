using System.Collections.Concurrent;

namespace PowerSumGen.Tests.Harness;

/// <summary>
/// Support code as a library. Compiling it is most of a small build, and many builds ask for the very same text.
/// Each text is still compiled once, so a helper that a build fails to ask for is still missing.
/// </summary>
internal static class PrebuiltSupport
{
    private static readonly ConcurrentDictionary<object, Lazy<Built>> Libraries = new();

    public static bool IsSupportFile(string path) => Path.GetFileName(path).StartsWith("Runtime.", StringComparison.Ordinal);

    /// <summary>These files, built with the settings of the consumer that they are for, and open to it.</summary>
    public static Built For(Consumer consumer, string[] files)
    {
        string friend = $"[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"{consumer.Name}\")]";
        var library = new Consumer([.. files, friend])
        {
            Name = consumer.Name + ".Support",
            Target = consumer.Target,
            Language = consumer.Language,
            Checked = consumer.Checked,
            Release = consumer.Release,
        };
        object key = (string.Concat(library.Sources), library.Target, library.Language, library.Checked, library.Release);
        Built built = Libraries.GetOrAdd(key, _ => new(library.Build)).Value;
        Assert.Empty(built.Problems);
        return built;
    }
}
