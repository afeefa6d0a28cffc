using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Tables;

/// <summary>
/// One public member of a table. The emitters write it from this record, and the collision check, the analyzers and the
/// code fixes read the same one.
/// </summary>
/// <param name="Family">The levels that have this family have the member.</param>
/// <param name="ReturnType">Fully qualified C#.</param>
/// <param name="Name">Its name in the user's type.</param>
/// <param name="Parameters">Null for all but a method.</param>
/// <param name="Doc">Its doc comment.</param>
internal sealed record Member(Family Family, string ReturnType, string Name, IReadOnlyList<Parameter>? Parameters, Doc Doc)
{
    /// <summary>Stands for the struct that holds a table's numbers, in the name of a method that a member calls.</summary>
    public const string Table = "TTable";

    public static Member MaxN { get; } = new(Family.None, "int", nameof(MaxN), null, new("The largest n in this table."));

    /// <summary>
    /// The method that gets its arguments, for an n that the table stores. Null if the member has a body of its own.
    /// </summary>
    public string? Call { get; init; }

    /// <summary>The same for a later n. Null if the member takes no n.</summary>
    public string? LaterCall { get; init; }

    /// <summary>The last n for which Call can serve, however large maxN is.</summary>
    public int LastStored { get; init; } = int.MaxValue;

    /// <summary>The largest n that it takes with AnyExponent.</summary>
    public int LargestN { get; init; }

    public bool IsInlined { get; init; }

    /// <summary>The span property that goes with a method of n: Denominators for Denominator.</summary>
    public Member Span => new(
        Family, Parameter.ReadOnlySpan(ReturnType == NumberType.BigInteger.Code ? "long" : ReturnType), Name + "s", null, Doc);

    /// <summary>A method of a class in the support code that takes the table as its type argument.</summary>
    public static string OnTable(string runtimeClass, string method) => $"{runtimeClass}<{Table}>.{method}";

    /// <summary>A method of the table's own struct.</summary>
    public static string InKernels(string method) => $"default({Table}).{method}";

    /// <summary>Whether a target has all the types in its signature.</summary>
    public bool IsPossibleOn(Target target) => (Parameters ?? []).Select(parameter => parameter.Type).Append(ReturnType).All(
        type => (target.HasInt128 || type != NumberType.Int128.Code) && (target.HasSpan || !type.Contains("Span<")));

    public bool HasParametersOf(IMethodSymbol method) => Parameters is not null && Parameter.AreThoseOf(method, Parameters);
}
