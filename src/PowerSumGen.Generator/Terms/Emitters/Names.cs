using Microsoft.CodeAnalysis.CSharp;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>What one generated method calls its inputs, and a source of further names that clash with none of them.</summary>
internal sealed class Names
{
    private readonly HashSet<string> taken;

    private Names(IEnumerable<string> taken, string first, string second, Func<Names, IEnumerable<string>> values)
    {
        this.taken = [.. taken];
        (First, Second) = (first, second);
        Values = [.. values(this)];
    }

    public string First { get; }

    /// <summary>The last k, or the budget.</summary>
    public string Second { get; }

    public IReadOnlyList<string> Values { get; }

    public string Arguments => string.Join(", ", [First, Second, .. Values]);

    /// <summary>In the partial method, where the parameters' names are the user's. Each other value has a local.</summary>
    public static Names OfUser(SumModel sum) => new(
        sum.Parameters,
        Identifiers.Escape(sum.Parameters[0]),
        Identifiers.Escape(sum.Parameters[1]),
        names => sum.Values.Select(value => value.IsParameter ? value.Code : names.Fresh(LocalFor(value))));

    /// <summary>In the helper type. No name starts with a capital, so none hides a type.</summary>
    public static Names OfHelper(SumModel sum) => new(
        ["first", "last", "budget"],
        "first",
        sum.IsInverse ? "budget" : "last",
        names => sum.Values.Select(value => names.Fresh(LocalFor(value) is "total" or "before" or "narrow" ? "value" : LocalFor(value))));

    public string Fresh(string wanted)
    {
        while (!taken.Add(wanted))
        {
            wanted += "_";
        }

        return Identifiers.Escape(wanted);
    }

    private static string LocalFor(RunTimeValue value)
    {
        string name = value.Label.Split('.').Last().TrimStart('_');
        name = name.Length == 0 ? name : char.ToLowerInvariant(name[0]) + name.Substring(1);
        return SyntaxFacts.IsValidIdentifier(name) ? name : "value";
    }
}
