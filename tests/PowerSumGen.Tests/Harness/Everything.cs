namespace PowerSumGen.Tests.Harness;

/// <summary>A project that uses every attribute, and so gets nearly all of the support code.</summary>
internal static class Everything
{
    public const string Source = """
        [global::PowerSumGen.PowerSumTable(8)] public static partial class Faulhaber { }
        """;

    public static readonly string[] OwnNames = ["Faulhaber"];

    public static Consumer On(string target) => new(Source) { Target = target };

    public static void AssertWorksBeside(string target, IEnumerable<string> sources) =>
        (On(target) with { Sources = [Source, .. sources] }).Build().AssertWorks();
}
