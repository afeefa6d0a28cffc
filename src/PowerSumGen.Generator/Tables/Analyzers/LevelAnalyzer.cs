using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Tables;

/// <summary>Where the compiler cannot find a member that only a larger level has, this names the setting.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LevelAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Rules.NotInLevel);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterSyntaxNodeAction(Analyze, SyntaxKind.IdentifierName);
    }

    /// <summary>The table whose MaxN the same spelling would have reached.</summary>
    internal static INamedTypeSymbol? TableAround(SimpleNameSyntax name, SemanticModel model)
    {
        INamespaceOrTypeSymbol? container = null;
        if (name.Parent is MemberAccessExpressionSyntax access && access.Name == name)
        {
            container = model.GetSymbolInfo(access.Expression).Symbol as INamedTypeSymbol;
            if (container is null)
            {
                return null;
            }
        }

        return model.LookupSymbols(name.SpanStart, container, Member.MaxN.Name).FirstOrDefault(GeneratedMarker.IsOn)?.ContainingType;
    }

    private static void Analyze(SyntaxNodeAnalysisContext context)
    {
        var name = (IdentifierNameSyntax)context.Node;
        SemanticModel model = context.SemanticModel;
        List<Member> named = [.. Levels.Named(name.Identifier.ValueText)];
        if (named.Count == 0
            || model.GetSymbolInfo(name, context.CancellationToken) is not { Symbol: null } found
            || !found.CandidateSymbols.All(GeneratedMarker.IsOn)
            || TableAround(name, model) is not { } table)
        {
            return;
        }

        MemberLevel level = Levels.LevelOf(table);
        List<Member> meant = [.. Meant(named, name, model)];
        if (meant.Count > 0 && !meant.Exists(member => level.Has(member.Family)) && IsMissing(found, name, model))
        {
            string needed = Levels.SmallestWith((Family)level | meant[0].Family).ToString();
            var properties = ImmutableDictionary<string, string?>.Empty.Add(DiagnosticIds.NeededLevelProperty, needed);
            string what = found.CandidateSymbols.IsEmpty ? $"'{meant[0].Name}'" : $"this overload of '{meant[0].Name}'";
            context.ReportDiagnostic(
                Diagnostic.Create(Rules.NotInLevel, name.GetLocation(), properties, table.Name, level, what, needed));
        }
    }

    // A name in 'nameof' or in a call with dynamic arguments has no one symbol either, and nor has the name of an argument.
    private static bool IsMissing(SymbolInfo found, IdentifierNameSyntax name, SemanticModel model) =>
        found.CandidateReason is CandidateReason.None or CandidateReason.OverloadResolutionFailure
        && model.GetDiagnostics((CallOf(name) ?? (SyntaxNode)name).Span).Any(problem => problem.Severity == DiagnosticSeverity.Error);

    // The overloads with as many parameters as a call has arguments, and of those the ones that name most of their types.
    private static IEnumerable<Member> Meant(List<Member> named, IdentifierNameSyntax name, SemanticModel model)
    {
        if (CallOf(name)?.ArgumentList.Arguments is not { } arguments)
        {
            return named;
        }

        var types = arguments.Select(argument => model.GetTypeInfo(argument.Expression).Type).OfType<ITypeSymbol>();
        HashSet<string> codes = [.. types.Select(Parameter.CodeOf)];
        var byLikeness = named
            .Where(member => member.Parameters?.Count == arguments.Count)
            .GroupBy(member => member.Parameters.Any(parameter => parameter != Parameter.N && codes.Contains(parameter.Type)))
            .OrderByDescending(alike => alike.Key);
        return byLikeness.FirstOrDefault() ?? Enumerable.Empty<Member>();
    }

    private static InvocationExpressionSyntax? CallOf(IdentifierNameSyntax name) =>
        (name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access.Parent : name.Parent)
            as InvocationExpressionSyntax;
}
