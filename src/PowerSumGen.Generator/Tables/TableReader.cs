using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Symbols;

namespace PowerSumGen.Generator.Tables;

/// <summary>Turns one [PowerSumTable] into a model, or into the reasons why there is none.</summary>
internal static class TableReader
{
    private const string Name = "PowerSumTable";

    public static Request<TableModel> Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        if (context is not { TargetNode: TypeDeclarationSyntax declaration, SemanticModel.Compilation: CSharpCompilation compilation })
        {
            return Request<TableModel>.Nothing;
        }

        compilation = GeneratedConstants.DeclareAround(declaration, compilation);
        return compilation.GetSemanticModel(declaration.SyntaxTree).GetDeclaredSymbol(declaration, cancellation) is { } type
            ? Read(type, declaration, compilation, cancellation)
            : Request<TableModel>.Nothing;
    }

    public static Request<TableModel> Read(INamedTypeSymbol type, TypeDeclarationSyntax declaration, CSharpCompilation compilation, CancellationToken cancellation)
    {
        if (type.TypeKind is not (TypeKind.Class or TypeKind.Struct)
            || TableAttribute.Of(type) is not { } attribute
            || attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) is not AttributeSyntax syntax
            || syntax.Parent?.Parent != declaration
            || TableArguments.Of(type) is not { } arguments
            || DeclarationChecks.IsMalformed(type))
        {
            return Request<TableModel>.Nothing;
        }

        List<Diagnostic> problems =
        [
            .. DeclarationChecks.Language(compilation, syntax, Name, LanguageVersion.CSharp7_3),
            .. arguments.Level == MemberLevel.Int64Sums ? [] : DeclarationChecks.BigInteger(compilation, syntax, Name),
            .. DeclarationChecks.Shape(declaration, Name),
            .. CheckArguments(arguments, syntax, compilation.GetSemanticModel(syntax.SyntaxTree)),
        ];
        if (problems.Count > 0 || arguments.Level is not { } level)
        {
            return new(null, problems);
        }

        string supportAlias = SupportAlias.For(compilation.GetSemanticModel(declaration.SyntaxTree));
        var table = new TableModel(AnnotatedType.From(type), arguments.MaxN, level, Target.From(compilation), supportAlias)
        {
            AnyExponent = arguments.AnyExponent,
        };
        problems.AddRange(CollisionCheck.Find(type, table, compilation));
        return new(problems.Count == 0 ? table : null, problems);
    }

    private static IEnumerable<Diagnostic> CheckArguments(TableArguments arguments, AttributeSyntax attribute, SemanticModel model)
    {
        SyntaxNode ArgumentFor(string? property) =>
            attribute.ArgumentList?.Arguments.FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == property)
                ?.Expression ?? (SyntaxNode)attribute;

        if (arguments.Level is null)
        {
            // A number without a cast is the compiler's to report.
            SyntaxNode members = ArgumentFor(TableArguments.MembersProperty);
            if (model.GetTypeInfo(members).Type?.TypeKind == TypeKind.Enum)
            {
                yield return Diagnostic.Create(Rules.UndefinedMembers, members.GetLocation());
            }
        }
        else if (arguments.MaxN < 0 || arguments.MaxN > arguments.LargestMaxN)
        {
            string maxN = Literals.Integer(arguments.MaxN);
            Location place = ArgumentFor(property: null).GetLocation();
            yield return Diagnostic.Create(Rules.MaxNOutOfRange, place, maxN, arguments.LargestMaxN, OtherWay(arguments));
        }
    }

    // The level Denominators is advised only where its members may be all that the user wants.
    private static string OtherWay(TableArguments arguments)
    {
        int widest = MemberLevel.Denominators.LargestMaxN();
        string denominators = arguments.MaxN <= widest && arguments.Level?.Has(Family.Denominators) == true
            ? $", or Members = PowerSumMembers.Denominators, which goes up to {widest}"
            : "";
        return arguments.MaxN < 0 ? "" : $", with AnyExponent = true for a larger n{denominators}";
    }
}
