using Microsoft.CodeAnalysis;

namespace PowerSumGen.Generator.Symbols;

/// <summary>Ends the reading of a member, from however deep inside it.</summary>
/// <param name="problem">What to report.</param>
/// <param name="context">More code whose compiler errors would explain the problem, and so take its place.</param>
internal sealed class Refusal(Diagnostic problem, SyntaxNode? context = null) : Exception(problem.Id)
{
    public Diagnostic Problem => problem;

    public SyntaxNode? Context => context;
}
