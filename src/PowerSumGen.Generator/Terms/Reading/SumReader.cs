using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>Turns a partial method and its term into a model. It throws a Refusal where it cannot.</summary>
internal static class SumReader
{
    public const string InverseAttribute = "InverseSumOf";

    /// <summary>Places has the source of each step, and then that of the term as a whole.</summary>
    public static (SumModel Model, IReadOnlyList<Location> Places) Read(MemberSite site, CancellationToken cancellation)
    {
        if (DeclarationChecks.BigInteger(site.Compilation, site.AttributeSyntax, site.AttributeName).FirstOrDefault() is { } missing)
        {
            throw new Refusal(missing);
        }

        var sum = site.Symbol as IMethodSymbol ?? throw site.BadSignature("it is not a method", "declare it as one");
        IMethodSymbol term = TermFinder.Find(site, sum, cancellation);
        var (index, total) = SumSignature.Check(site, sum, term);

        var steps = new StepList(term, cancellation);
        var values = new ValueReader(steps, term, sum, site.Compilation);
        int result = new StatementReader(steps, values).Read(site.Compilation);
        var model = new SumModel(
            site.AttributeName == InverseAttribute, term.Name, index, total, new(sum.Parameters.Select(parameter => parameter.Name)), new(values.All), new(steps.Steps), result);
        return (model, [.. steps.Places, term.Locations[0]]);
    }
}
