namespace PowerSumGen.Benchmarks;

/// <summary>One call, and the line by hand that it is set against.</summary>
/// <param name="Operation">As the performance page names it.</param>
/// <param name="Baseline">The same for the line by hand.</param>
/// <param name="Signature">The result and the parameters, such as "long (long x)".</param>
/// <param name="Inputs">C# for an array of arguments, as tuples if there are several.</param>
/// <param name="Ours">C# for the call. For a span form, a statement that fills results from inputs.</param>
/// <param name="Theirs">C# for the line by hand.</param>
internal sealed record Case(string Operation, string Baseline, string Signature, string Inputs, string Ours, string Theirs)
{
    public bool IsInReadme { get; init; }

    /// <summary>Whether it needs Int128, which Mono lacks.</summary>
    public bool NeedsInt128 { get; init; }

    /// <summary>Whether it is measured with narrower vectors too.</summary>
    public bool DependsOnVectors { get; init; }

    /// <summary>Whether the baseline does other work, and only gives a unit of time.</summary>
    public bool IsYardstick { get; init; }

    public bool IsSpanForm => Ours.EndsWith(';');

    public string ResultType => Signature.Split(' ')[0];

    public string Parameters => Signature[(Signature.IndexOf('(') + 1)..^1];

    public string Arguments => string.Join(", ", Parameters.Split(", ").Select(parameter => parameter.Split(' ')[1]));
}
