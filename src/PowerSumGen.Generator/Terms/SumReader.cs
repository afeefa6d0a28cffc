using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Symbols;
using PowerSumGen.Generator.Terms.Finding;
using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Generator.Terms.Reading;

namespace PowerSumGen.Generator.Terms;

/// <summary>A model, and the locations in the source that it leaves out.</summary>
/// <param name="Model">All that the generated code depends on.</param>
/// <param name="Location">Where reading met an obstacle, or else the term as a whole.</param>
/// <param name="NodeLocations">Where each node comes from.</param>
/// <param name="Bindings">What the names that were read mean.</param>
internal sealed record LocatedSum(SumModel Model, Location Location, IReadOnlyList<Location> NodeLocations, Bindings Bindings);

/// <summary>
/// Turns a partial method and its term into a model. It throws a Refusal where not even a loop can sum it.
/// </summary>
/// <param name="isTableMember">Whether [PowerSumTable] can generate a member of a name in a type, or in any type if that is null.</param>
internal sealed class SumReader(Func<string, INamedTypeSymbol?, bool> isTableMember)
{
    public const string TotalAttribute = "SumOf";
    public const string InverseAttribute = "InverseSumOf";

    // The oldest supported compiler has no name for it.
    private const LanguageVersion CSharp11 = (LanguageVersion)1100;

    public LocatedSum Read(MemberSite site, CancellationToken cancellation)
    {
        if (DeclarationChecks.BigInteger(site.Compilation, site.AttributeSyntax, site.AttributeName)
            .FirstOrDefault() is { } missing)
        {
            throw new Refusal(missing);
        }

        var sum = site.Symbol as IMethodSymbol ?? throw site.BadSignature("it is not a method", "declare it as one");
        SumSignature signature = new TermFinder(site, sum, site.AttributeName == InverseAttribute, cancellation).Find();
        signature.ThrowIfWrong(site);
        site.Problems.AddRange(ParameterNames.Check(signature));

        IMethodSymbol term = signature.Term;
        site.Names.Note(term);
        Addition addition = NumberType.Of(term.ReturnType) is not null ? Addition.Exact
            : site.Compilation.LanguageVersion >= CSharp11 ? Addition.CheckedOperators
            : Addition.Operators;
        NumberType result = NumberType.Of(term.ReturnType) ?? new(term.ReturnType.Name, site.Names.Of(term.ReturnType));
        var termMethod = new TermMethod(
            term.Name, TermCall.CodeOf(term, site), NumberType.Of(term.Parameters[0].Type)!, result, addition);
        SumMethod sumMethod = signature.ToModel(result);

        bool isInSource = term.Locations[0].SourceTree is { } tree && site.Compilation.ContainsSyntaxTree(tree);
        Location whole = isInSource ? term.Locations[0] : site.Argument(0, "term").GetLocation();
        var reader = new TermReader(site, isTableMember, cancellation);
        try
        {
            TermBody body = reader.Read(term, signature.Repeated);
            return new(new(sumMethod, termMethod, body, null), whole, reader.Nodes.Locations, reader.Bindings);
        }
        catch (ObstacleException failure)
        {
            Location location = reader.Nodes.Source?.GetLocation() ?? whole;
            return new(new(sumMethod, termMethod, null, failure.Obstacle), location, [], reader.Bindings);
        }
    }
}
