using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Symbols;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms;

/// <summary>
/// No generator sees what the others add. So the file of a closed form lists the symbols that its term was taken to
/// use, and this reads the term again in the finished program, to see whether it uses any other.
/// </summary>
public abstract class BindingAnalyzer(Func<string, INamedTypeSymbol?, bool> isTableMember) : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Rules.BindsDifferently);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);
    }

    private void Analyze(SymbolAnalysisContext context)
    {
        var problems =
            from sum in ((INamedTypeSymbol)context.Symbol).GetMembers().OfType<IMethodSymbol>()
            where sum.PartialImplementationPart is not null && PartialSymbols.OurAttributes(sum).Any()
            select Check(sum, context.Compilation, context.CancellationToken);
        problems.OfType<Diagnostic>().ToList().ForEach(context.ReportDiagnostic);
    }

    private Diagnostic? Check(IMethodSymbol sum, Compilation compilation, CancellationToken cancellation)
    {
        HashSet<string> seen = BindingList.Read(sum.PartialImplementationPart!.Locations[0].SourceTree!.GetRoot(cancellation));
        SyntaxNode declaration = sum.DeclaringSyntaxReferences[0].GetSyntax(cancellation);
        if (seen.Count == 0 || MemberSite.Of(sum, declaration, compilation, cancellation) is not { } site)
        {
            return null;
        }

        try
        {
            LocatedSum now = new SumReader(isTableMember).Read(site, cancellation);
            var (symbol, use) = now.Bindings.Uses.FirstOrDefault(binding => !seen.Contains(binding.Symbol));
            return symbol is null
                ? null
                : Diagnostic.Create(Rules.BindsDifferently, use ?? sum.Locations[0], sum.Name, now.Model.Term.Name, symbol);
        }
        catch (Refusal)
        {
            // Another overload has made the attribute's name ambiguous, but the term that was summed is still there.
            return null;
        }
    }
}
