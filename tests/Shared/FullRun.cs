using System.Reflection;
using Xunit.Sdk;

namespace PowerSumGen.Testing;

/// <summary>A plain run takes a fixed part of each large matrix of cases. With POWERSUMGEN_FULL=true it takes them all.</summary>
internal static class FullRun
{
    public const string Setting = "POWERSUMGEN_FULL";

    public static bool IsOn { get; } = string.Equals(Environment.GetEnvironmentVariable(Setting), "true", StringComparison.OrdinalIgnoreCase);

    /// <summary>All the cases in a full run, and otherwise the first and every one that is a multiple of stride after it.</summary>
    public static IEnumerable<T> OrEvery<T>(int stride, IEnumerable<T> cases) => cases.Where((_, i) => IsOn || i % stride == 0);

    /// <summary>How many random cases to try: all of them in a full run, and otherwise the first eighth.</summary>
    public static int OrFewer(int cases) => IsOn ? cases : 1 + (cases / 8);
}

/// <summary>A row of a theory that only a full run takes.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class FullRunDataAttribute(params object[] values) : DataAttribute
{
    public override IEnumerable<object[]> GetData(MethodInfo testMethod) => FullRun.IsOn ? [values] : [];
}

/// <summary>A test that only a full run takes.</summary>
internal sealed class FullRunFactAttribute : FactAttribute
{
    public FullRunFactAttribute() => Skip = FullRun.IsOn ? null : $"It takes long. Set {FullRun.Setting}=true to run it.";
}
