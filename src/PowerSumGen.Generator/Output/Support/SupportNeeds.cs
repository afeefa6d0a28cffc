namespace PowerSumGen.Generator.Output;

/// <summary>The names in the support code that a project's generated files use. Target is null where it has no such file.</summary>
internal sealed record SupportNeeds(Target? Target, Sequence<string> Names)
{
    public static SupportNeeds Of(IReadOnlyList<Emitted> all) =>
        Sorted(all.Count == 0 ? null : all[0].Target, all.SelectMany(emitted => emitted.Files).SelectMany(file => file.Uses));

    public SupportNeeds With(SupportNeeds other) => Sorted(Target ?? other.Target, Names.Concat(other.Names));

    private static SupportNeeds Sorted(Target? target, IEnumerable<string> names) => new(target, new(names.Distinct().OrderBy(name => name, StringComparer.Ordinal)));
}
