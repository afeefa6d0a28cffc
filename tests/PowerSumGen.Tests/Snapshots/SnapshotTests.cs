using System.Runtime.CompilerServices;

namespace PowerSumGen.Tests.Snapshots;

/// <summary>What the output looks like, one family of members at a time. Other tests compile and run it.</summary>
public class SnapshotTests
{
    [ModuleInitializer]
    internal static void Initialize() => VerifySourceGenerators.Initialize();

    [Theory]
    [InlineData("Denominators", 5)]
    [InlineData("Denominators.Data", 5)]
    [InlineData("Bernoulli", 2)]
    [InlineData("Bernoulli.Data", 2)]
    [InlineData("NumberedSums", 2)]
    [InlineData("Sums", 2)]
    [InlineData("Sums.Data", 5)]
    public Task Family(string family, int maxN)
    {
        Consumer consumer = Consumer.WithTable($"{maxN}");
        return Verify(consumer.Driver().RunGenerators(consumer.Compilation()))
            .IgnoreGeneratedResult(file => !file.HintName.StartsWith("Faulhaber_", StringComparison.Ordinal) || file.HintName.Split('.', 2)[1] != family + ".g.cs")
            .ScrubLinesContaining("GeneratedCode(", "ExcludeFromCodeCoverage")
            .UseFileName(family);
    }
}
