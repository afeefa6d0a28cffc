using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Diagnostics;

namespace PowerSumGen.CodeFixes;

/// <summary>A call whose constant n is too large for its table.</summary>
internal sealed record CallBeyondTable(IMethodSymbol Method, int N)
{
    /// <summary>Null if the diagnostic is about some other argument, or if no table could take the call.</summary>
    public static CallBeyondTable? At(SemanticModel model, SyntaxNode node, Diagnostic diagnostic) =>
        diagnostic.Properties.TryGetValue(DiagnosticIds.NeededMaxNProperty, out string? needed)
        && node.FirstAncestorOrSelf<ArgumentSyntax>()?.Parent?.Parent is { } syntax
        && model.GetOperation(syntax) is IInvocationOperation call
            ? new CallBeyondTable(call.TargetMethod, int.Parse(needed, CultureInfo.InvariantCulture))
            : null;
}
