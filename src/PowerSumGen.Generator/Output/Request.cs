using System.Globalization;
using Microsoft.CodeAnalysis;

namespace PowerSumGen.Generator.Output;

/// <summary>What one attribute comes to: a model, the reasons why not, or nothing where the compiler gives the reason.</summary>
internal sealed record Request<TModel>(TModel? Model, IReadOnlyList<Diagnostic> Problems)
    where TModel : class
{
    public static Request<TModel> Nothing { get; } = new(null, []);

    public bool Equals(Request<TModel>? other) =>
        other is not null && Equals(Model, other.Model) && Problems.Select(Identify).SequenceEqual(other.Problems.Select(Identify));

    public override int GetHashCode() => (Model, Problems.Count).GetHashCode();

    // Diagnostic's own equality compares the arguments of its message by reference.
    private static (Location, string) Identify(Diagnostic problem) => (problem.Location, problem.GetMessage(CultureInfo.InvariantCulture));
}
