using System.Collections.Immutable;
using System.Numerics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Runtime;
using static System.FormattableString;

namespace PowerSumGen.Generator.Tables;

/// <summary>Warns where constant arguments make a call to a generated method certain to throw.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ConstantCallAnalyzer : DiagnosticAnalyzer
{
    private static readonly (string Parameter, int Minimum)[] Minimums = [("n", 0), ("modulus", 1), ("total", 0), ("value", 0), ("radix", 2)];

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Rules.CertainOverflow, Rules.CertainOutOfRange);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Analyze, OperationKind.Invocation);
    }

    private static void Analyze(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        if (Levels.MemberOf(call.TargetMethod) is { } member
            && GeneratedMarker.MaxNOf(call.TargetMethod.ContainingType) is { } maxN
            && (OutOfRange(call, member, maxN) ?? ForbiddenPrime(call) ?? Overflow(call)) is { } diagnostic)
        {
            context.ReportDiagnostic(diagnostic);
        }
    }

    private static Diagnostic? OutOfRange(IInvocationOperation call, Member member, int maxN)
    {
        if (ConstantArgument.Of(call, "n") is { } n && n.Value > maxN
            && MendForN(call, member.LargestN, (int)n.Value, maxN, out bool anyExponentHelps) is { } mend)
        {
            var properties = ImmutableDictionary<string, string?>.Empty;
            if (anyExponentHelps)
            {
                properties = properties.Add(DiagnosticIds.NeededMaxNProperty, Invariant($"{n.Value}"));
            }

            return Diagnostic.Create(Rules.CertainOutOfRange, n.Location, properties, "n", Invariant($"{n.Value}"), mend);
        }

        foreach (var (parameter, minimum) in Minimums)
        {
            if (ConstantArgument.Of(call, parameter) is { } argument && argument.Value < minimum)
            {
                return Diagnostic.Create(Rules.CertainOutOfRange, argument.Location, parameter, Invariant($"{argument.Value}"), $"pass at least {minimum}");
            }
        }

        return null;
    }

    // For an n past maxN. Null if the call may succeed.
    private static string? MendForN(IInvocationOperation call, int reach, int n, int maxN, out bool anyExponentHelps)
    {
        var passed = WorkLimits.Passed(call, n);
        anyExponentHelps = n <= reach && passed is null;
        if (GeneratedMarker.HasAnyExponent(call.TargetMethod.ContainingType))
        {
            return n > reach ? $"pass at most {reach}, which is as far as AnyExponent goes for this method"
                : passed is var (lastN, otherwise) ? $"pass at most {lastN}, or {otherwise}"
                : null;
        }

        return n > reach ? $"pass at most {maxN}; even with AnyExponent = true, this method stops at {reach}"
            : passed is { } limit ? $"pass at most {maxN}; even with AnyExponent = true, these arguments stop at {limit.LastN}"
            : $"pass at most {maxN}, raise the table's maxN, or set AnyExponent = true on it";
    }

    private static Diagnostic? ForbiddenPrime(IInvocationOperation call) =>
        ConstantArgument.Of(call, "n") is { } n
        && ConstantArgument.Of(call, "modulus") is { } modulus
        && WorkLimits.ForbiddenPrime(call, (int)n.Value) is > 0 and var prime
            ? Diagnostic.Create(
                Rules.CertainOutOfRange,
                modulus.Location,
                "modulus",
                Invariant($"{modulus.Value}"),
                Invariant($"pass one without the prime {prime}, which divides the denominator of a Bernoulli number that it needs"))
            : null;

    private static Diagnostic? Overflow(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        string returnType = method.ReturnType.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
        NumberType? type = new[] { NumberType.Int64, NumberType.UInt64, NumberType.Int128 }.FirstOrDefault(candidate => candidate.Code == returnType);
        BigInteger? exponent = SumNames.Exponent(method.Name) ?? ConstantArgument.Of(call, "n")?.Value;
        if (type is not { Range: { } range } || exponent is not { } n || method.Name == ResidueMembers.SumMod)
        {
            return null;
        }

        string? reason = null;
        if (ConstantArgument.Of(call, "x") is { } x && !BoundedSums.TryUpTo((int)n, x.Value, range.Min, range.Max, out _))
        {
            BigInteger largest = BigIntegerSums.InverseSumPastMaxN((int)n, range.Max);
            reason = Invariant($"Sum{n} fits in {type.Name} only for x from {(type.IsUnsigned ? 0 : -largest - 1)} to {largest}");
        }
        else if (ConstantArgument.Of(call, "first") is { } first && ConstantArgument.Of(call, "last") is { } last
            && !BoundedSums.TryRange((int)n, first.Value, last.Value, range.Min, range.Max, out _))
        {
            reason = Invariant($"the sum of k^{n} for k from {first.Value} to {last.Value} does not fit in {type.Name}");
        }

        return reason is null
            ? null
            : Diagnostic.Create(Rules.CertainOverflow, call.Syntax.GetLocation(), reason, AfterBigInteger(method));
    }

    // Ends the sentence "use the BigInteger overload".
    private static string AfterBigInteger(IMethodSymbol method) =>
        method.ContainingType.GetMembers(method.Name).Count(GeneratedMarker.IsOn) == 1
            ? ", which Members = PowerSumMembers.All adds"
        : method.Name == nameof(SumMembers.SumRange) ? ""
        : ", or the double one";
}
