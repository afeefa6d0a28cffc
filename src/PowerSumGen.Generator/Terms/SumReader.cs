using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>A model, and the locations in the source that it leaves out.</summary>
/// <param name="Model">All that the generated code depends on.</param>
/// <param name="Location">Where reading met an obstacle, or else the term as a whole.</param>
/// <param name="NodeLocations">Where each node comes from.</param>
internal sealed record LocatedSum(SumModel Model, Location Location, IReadOnlyList<Location> NodeLocations);

/// <summary>
/// Turns a partial method and its term into a model. It throws a Refusal where not even a loop can sum it.
/// </summary>
/// <param name="isTableMember">Whether [PowerSumTable] can generate a member of a name.</param>
internal sealed class SumReader(Func<string, bool> isTableMember)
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
        SumSignature signature = new TermFinder(site, sum, cancellation).Find();
        signature.ThrowIfWrong(site);
        site.Suggestions.AddRange(ParameterNames.Check(signature));

        IMethodSymbol term = signature.Term;
        site.Names.Note(term);
        Addition addition = NumberType.Of(term.ReturnType) is not null ? Addition.Exact
            : site.Compilation.LanguageVersion >= CSharp11 ? Addition.CheckedOperators
            : Addition.Operators;
        NumberType result = NumberType.Of(term.ReturnType) ?? new(term.ReturnType.Name, site.Names.Of(term.ReturnType), "");
        var termMethod = new TermMethod(
            term.Name, CodeOf(term, sum, site.Names), NumberType.Of(term.Parameters[0].Type)!, result, addition);
        SumMethod sumMethod = signature.ToModel(result);

        bool isInSource = term.Locations[0].SourceTree is { } tree && site.Compilation.ContainsSyntaxTree(tree);
        Location whole = isInSource ? term.Locations[0] : site.Argument(0, "term").GetLocation();
        var reader = new TermReader(site, isTableMember, cancellation);
        try
        {
            TermBody body = reader.Read(term, signature.Repeated);
            return new(new(sumMethod, termMethod, body, null), whole, reader.Nodes.Locations);
        }
        catch (ObstacleException failure)
        {
            return new(new(sumMethod, termMethod, null, failure.Obstacle), reader.Nodes.Source?.GetLocation() ?? whole, []);
        }
    }

    // The bare name will do, unless a parameter or a method of a derived class could take the call.
    private static string CodeOf(IMethodSymbol term, IMethodSymbol sum, SymbolNames names)
    {
        string name = Identifiers.Escape(term.Name);
        INamedTypeSymbol type = sum.ContainingType;
        bool isHidden = TermFinder.TypeAndBases(type)
            .TakeWhile(derived => !SymbolEqualityComparer.Default.Equals(derived, term.ContainingType))
            .Any(derived =>
                !derived.GetMembers(term.Name).IsEmpty || GeneratedConstants.TableAttributeOf(derived) is not null);
        if (!isHidden && !sum.Parameters.Any(parameter => parameter.Name == term.Name))
        {
            return name;
        }

        string owner = names.Of(term.ContainingType);
        return term.IsStatic ? $"{owner}.{name}"
            : !isHidden ? $"this.{name}"
            : CanCallThroughBase(term, type) ? $"(({owner})this).{name}"
            : term.IsVirtual || term.IsAbstract || term.IsOverride ? $"this.{name}"
            : $"base.{name}";
    }

    // C# allows a protected member only on an instance of the calling class.
    private static bool CanCallThroughBase(IMethodSymbol term, INamedTypeSymbol type) =>
        term.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal && !type.IsValueType;
}
