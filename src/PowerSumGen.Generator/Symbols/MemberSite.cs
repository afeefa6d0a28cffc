using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Symbols;

/// <summary>One of our attributes on a method or property, and the checks that all such attributes share.</summary>
internal sealed record MemberSite(ISymbol Symbol, SyntaxNode Node, AttributeData Attribute, AttributeSyntax AttributeSyntax, CSharpCompilation Compilation)
{
    private const string Suffix = "Attribute";

    /// <summary>As people write it, such as "SumOf".</summary>
    public string AttributeName => Attribute.AttributeClass!.Name.Substring(0, Attribute.AttributeClass.Name.Length - Suffix.Length);

    /// <summary>Every symbol that the member's file mentions goes through this.</summary>
    public SymbolNames Names { get; } = new(Compilation);

    /// <summary>What to report of a member that is generated all the same.</summary>
    public List<Diagnostic> Problems { get; } = [];

    /// <summary>Reads a member's body with a function that throws a Refusal where it cannot.</summary>
    public static Request<MemberModel<TBody>> Read<TBody>(GeneratorAttributeSyntaxContext context, Func<MemberSite, TBody> readBody, CancellationToken cancellation)
        where TBody : class
    {
        // With several of our attributes on a member, the first one speaks for all.
        AttributeData? first = PartialSymbols.OurAttributes(context.TargetSymbol).FirstOrDefault();
        return context.Attributes[0].ApplicationSyntaxReference?.Span == first?.ApplicationSyntaxReference?.Span
            && Of(context.TargetSymbol, context.TargetNode, context.SemanticModel.Compilation, cancellation) is { } site
            && !DeclarationChecks.IsMalformed(site.Symbol.ContainingType)
                ? site.Read(readBody, cancellation)
                : Request<MemberModel<TBody>>.Nothing;
    }

    public static MemberSite? Of(ISymbol symbol, SyntaxNode node, Compilation compilation, CancellationToken cancellation)
    {
        if (symbol is not (IMethodSymbol or IPropertySymbol) || compilation is not CSharpCompilation original)
        {
            return null;
        }

        CSharpCompilation whole = GeneratedConstants.DeclareAround(node, original);
        symbol = whole == original ? symbol : whole.GetSemanticModel(node.SyntaxTree).GetDeclaredSymbol(node, cancellation)!;
        return PartialSymbols.OurAttributes(symbol).FirstOrDefault() is { } attribute
            && attribute.ApplicationSyntaxReference?.GetSyntax(cancellation) is AttributeSyntax syntax
            && syntax.Parent?.Parent == node
                ? new MemberSite(symbol, node, attribute, syntax, whole)
                : null;
    }

    /// <summary>Whether the member's file can name a type, of whose type parameters only some may be used.</summary>
    public bool CanName(ITypeSymbol type, Func<ITypeParameterSymbol, bool> isAllowed) => type switch
    {
        { SpecialType: not SpecialType.None and not SpecialType.System_Nullable_T } => true,
        IArrayTypeSymbol array => CanName(array.ElementType, isAllowed),
        ITypeParameterSymbol parameter => isAllowed(parameter) && IsInside(Symbol.ContainingType, parameter.DeclaringType),
        INamedTypeSymbol named => (named.CanBeReferencedByName || named.IsTupleType)
            && !IsFileLocal(named)
            && named.TypeArguments.All(argument => CanName(argument, isAllowed))
            && (named.ContainingType is not { } outer || CanName(outer, isAllowed))
            && Compilation.IsSymbolAccessibleWithin(named, Symbol.ContainingType),
        _ => false,
    };

    public Refusal BadSignature(string cause, string mend) =>
        BadSignature(cause, mend, ImmutableDictionary<string, string?>.Empty);

    /// <summary>Shows the declaration that would be right, and hands it to the code fix.</summary>
    public Refusal WrongSignature(string cause, string declaration) => BadSignature(
        cause,
        $"declare it as '{declaration}'",
        ImmutableDictionary<string, string?>.Empty.Add(DiagnosticIds.SignatureProperty, declaration));

    /// <summary>The expression for a parameter of the attribute's constructor.</summary>
    public SyntaxNode Argument(int position, string name) =>
        (AttributeSyntax.ArgumentList?.Arguments.FirstOrDefault(argument => argument.NameColon?.Name.Identifier.ValueText == name)
            ?? AttributeSyntax.ArgumentList?.Arguments.ElementAtOrDefault(position))?.Expression ?? (SyntaxNode)AttributeSyntax;

    private static bool IsInside(INamedTypeSymbol? type, INamedTypeSymbol? outer) =>
        type is not null && (type.Is(outer) || IsInside(type.ContainingType, outer));

    // By its name in metadata, as the oldest supported compiler has no property for this.
    private static bool IsFileLocal(INamedTypeSymbol type) => type.MetadataName.StartsWith("<", StringComparison.Ordinal);

    private Request<MemberModel<TBody>> Read<TBody>(Func<MemberSite, TBody> readBody, CancellationToken cancellation)
        where TBody : class
    {
        if (!PartialSymbols.AwaitsBody(Symbol, Node) || Node.Parent is not TypeDeclarationSyntax type)
        {
            bool isMisplaced = UnreadMemberAnalyzer.HasErrors(AttributeSyntax, Compilation, cancellation);
            return new(null, isMisplaced ? [] : [BadSignature("it is not a partial member that lacks a body", "declare it 'partial', and give it no body").Problem]);
        }

        LanguageVersion least = Symbol is IPropertySymbol ? DeclarationChecks.CSharp13 : LanguageVersion.CSharp9;
        List<Diagnostic> problems = [.. DeclarationChecks.Language(Compilation, AttributeSyntax, AttributeName, least), .. DeclarationChecks.Shape(type, AttributeName)];
        if (problems.Count > 0 || IsDeclaredEarlier())
        {
            return new(null, problems);
        }

        try
        {
            TBody body = PartialSymbols.OurAttributes(Symbol).Count() == 1
                ? readBody(this)
                : throw BadSignature("it has more than one PowerSumGen attribute", "declare one member for each");
            return new(new(PartialMember.From(this), body), Problems);
        }
        catch (Refusal refusal)
        {
            bool isUnread = HasUnknownType() || new[] { AttributeSyntax, refusal.Context }.Any(code => code is not null && UnreadMemberAnalyzer.HasErrors(code, Compilation, cancellation));
            return new(new(PartialMember.From(this), null, isUnread), isUnread ? [] : [refusal.Problem]);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            var problem =
                Diagnostic.Create(Rules.GenerationFailed, Symbol.Locations[0], $"'{Symbol.Name}'", Emitted.Describe(failure));
            return new(new(PartialMember.From(this), null), [problem]);
        }
    }

    private Refusal BadSignature(string cause, string mend, ImmutableDictionary<string, string?> properties) =>
        new(Diagnostic.Create(Rules.BadSignature, Symbol.Locations[0], properties, AttributeName, Symbol.Name, cause, mend));

    // The compiler reports a member that is declared twice, and two files of one name would stop the generator.
    private bool IsDeclaredEarlier() => Symbol.ContainingType.GetMembers(Symbol.Name)
        .TakeWhile(other => !SymbolEqualityComparer.Default.Equals(other, Symbol))
        .Any(other => PartialMember.IdentityOf(other) == PartialMember.IdentityOf(Symbol));

    private bool HasUnknownType() => Symbol is IMethodSymbol method
        ? method.Parameters.Select(parameter => parameter.Type).Append(method.ReturnType).Any(type => type.TypeKind == TypeKind.Error)
        : Symbol is IPropertySymbol { Type.TypeKind: TypeKind.Error };
}
