using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Model;

namespace PowerSumGen.Generator;

/// <summary>What one [PowerSumTable] comes to: a table, the reasons why not, or nothing where the compiler gives the reason.</summary>
internal sealed record TableRequest(TableModel? Table, IReadOnlyList<Diagnostic> Problems)
{
    private static readonly TableRequest Nothing = new(null, []);

    public static TableRequest Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        if (context is not { TargetSymbol: INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct } type, TargetNode: TypeDeclarationSyntax declaration }
            || context.SemanticModel.Compilation is not CSharpCompilation compilation
            || TableArguments.FindAttribute(type) is not { } attribute
            || attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) is not AttributeSyntax syntax
            || syntax.Parent?.Parent != declaration
            || TableArguments.Read(attribute) is not { } arguments
            || DeclarationChecks.IsMalformed(type))
        {
            return Nothing;
        }

        List<Diagnostic> problems =
            [.. DeclarationChecks.Project(compilation, syntax), .. DeclarationChecks.Shape(declaration), .. DeclarationChecks.Arguments(arguments, syntax)];
        if (problems.Count > 0 || arguments.Level is not { } level)
        {
            return new TableRequest(null, problems);
        }

        var table = new TableModel(AnnotatedType.From(type), arguments.MaxN, level, Target.From(compilation));
        problems.AddRange(CollisionCheck.Find(type, table));
        return new TableRequest(problems.Count == 0 ? table : null, problems);
    }

    public bool Equals(TableRequest? other) => other is not null && Table == other.Table && Problems.Select(Identify).SequenceEqual(other.Problems.Select(Identify));

    public override int GetHashCode() => (Table, Problems.Count).GetHashCode();

    // Diagnostic's own equality compares the arguments of its message by reference.
    private static (Location, string) Identify(Diagnostic problem) => (problem.Location, problem.GetMessage(CultureInfo.InvariantCulture));
}
