using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Symbols;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Finding;

/// <summary>The parameters of a partial method, set against one term.</summary>
internal sealed record SumSignature(IMethodSymbol Sum, IMethodSymbol Term, bool IsInverse)
{
    public bool HasCap => IsInverse && Sum.Parameters is [_, { Name: "last" }, ..];

    /// <summary>The parameter after first and any cap: last, or the budget.</summary>
    public IParameterSymbol? End => Sum.Parameters.ElementAtOrDefault(HasCap ? 2 : 1);

    public IParameterSymbol? Left => IsInverse && Sum.Parameters is [_, _, .., { RefKind: RefKind.Out } left] ? left : null;

    public IReadOnlyList<IParameterSymbol> Repeated => [.. Inputs.Skip(HasCap ? 3 : 2)];

    public bool RepeatsParameters =>
        Inputs.Count() == Term.Parameters.Length + (HasCap ? 2 : 1)
        && Repeated.Zip(Term.Parameters.Skip(1), (ours, theirs) => Same(ours.Type, theirs.Type)).All(same => same);

    /// <summary>What is wrong with it. Null if nothing is.</summary>
    public string? Mismatch
    {
        get
        {
            string total = IsInverse ? "the budget" : "the result";
            string lead = HasCap ? "three" : "two";
            return Sum.IsGenericMethod ? "it is generic"
                : HasCap && Inputs.Count() < 3 ? "'last' is its cap, and no budget follows it"
                : !RepeatsParameters ? $"its parameters after the first {lead} are not those of '{Term.Name}' after its first"
                : !IsInteger(FirstType) || !Same(FirstType, LastType)
                    ? $"first and {(IsInverse ? "the result" : "last")} are not of one integer type"
                : HasCap && !Same(FirstType, Sum.Parameters[1].Type) ? "first and last are not of one integer type"
                : !IsTotalRight ? TotalMismatch(total)
                : Sum.RefKind != RefKind.None || Inputs.Any(IsWritable) ? "it has a ref or out in its signature"
                : Left is { } left && !Same(left.Type, TotalType) ? "what is left is not of the budget's type"
                : Sum.IsStatic && !Term.IsStatic ? $"it is static, and '{Term.Name}' is not"
                : null;
        }
    }

    private IEnumerable<IParameterSymbol> Inputs => Sum.Parameters.Take(Sum.Parameters.Length - (Left is null ? 0 : 1));

    private ITypeSymbol? FirstType => Sum.Parameters.FirstOrDefault()?.Type;

    private ITypeSymbol? LastType => IsInverse ? Sum.ReturnType : End?.Type;

    private ITypeSymbol? TotalType => IsInverse ? End?.Type : Sum.ReturnType;

    private bool IsTotalRight => NumberType.Of(Term.ReturnType) switch
    {
        null => Same(TotalType, Term.ReturnType),
        var result => TotalType?.SpecialType == SpecialType.System_Double || (!result.IsFloating && IsInteger(TotalType)),
    };

    public static bool IsWritable(IParameterSymbol parameter) => parameter.RefKind is RefKind.Ref or RefKind.Out;

    public void ThrowIfWrong(MemberSite site)
    {
        if (Mismatch is { } cause)
        {
            throw site.WrongSignature(cause, RightDeclaration(site));
        }

        string[] needed = [.. IsInverse ? ["<="] : Array.Empty<string>(), .. Left is null ? Array.Empty<string>() : ["-"]];
        if (NumberType.Of(Term.ReturnType) is null
            && Array.Find(needed, symbol => !StructOperators.Has(Term.ReturnType, symbol)) is { } lacking)
        {
            throw site.BadSignature($"'{Term.ReturnType.Name}' has no operator {lacking}", "give it one");
        }
    }

    /// <summary>For a signature that is right.</summary>
    public SumMethod ToModel(NumberType termResult)
    {
        var repeated = Repeated.Zip(Term.Parameters.Skip(1), (ours, theirs) => new RepeatedParameter(
            ours.Name,
            ArgumentPrefix(theirs) + Identifiers.Escape(ours.Name),
            NumberType.Of(ours.Type) is not null));
        return new SumMethod(
            Sum.Name,
            NumberType.Of(FirstType)!,
            NumberType.Of(TotalType) ?? termResult,
            Sum.Parameters[0].Name,
            IsInverse && !HasCap ? null : Sum.Parameters[1].Name,
            IsInverse ? End!.Name : null,
            Left?.Name,
            new(repeated));
    }

    private static bool Same(ITypeSymbol? a, ITypeSymbol? b) => SymbolEqualityComparer.Default.Equals(a, b);

    private static bool IsInteger(ITypeSymbol? type) => NumberType.Of(type) is { IsFloating: false };

    // A dynamic argument would put off the choice of overload until run time.
    private static string ArgumentPrefix(IParameterSymbol parameter) =>
        parameter.RefKind != RefKind.None ? "in " : parameter.Type.TypeKind == TypeKind.Dynamic ? "(object)" : "";

    private string TotalMismatch(string total) => NumberType.Of(Term.ReturnType) switch
    {
        null => $"{total} is not of the type that '{Term.Name}' returns",
        { IsFloating: true } when IsInteger(TotalType) => $"'{Term.Name}' is a floating term, so {total} must be double",
        _ => $"{total} is not of an integer type or double",
    };

    private string RightDeclaration(MemberSite site)
    {
        SemanticModel model = site.Compilation.GetSemanticModel(site.Node.SyntaxTree);
        string Show(ITypeSymbol type) => type.ToMinimalDisplayString(model, site.Node.SpanStart);

        ITypeSymbol? indexType = new[] { FirstType, LastType, Term.Parameters[0].Type }.FirstOrDefault(IsInteger);
        string index = indexType is null ? "long" : Show(indexType);
        string total = IsTotalRight ? Show(TotalType!)
            : NumberType.Of(Term.ReturnType) is not { } result ? Show(Term.ReturnType)
            : result.IsFloating || NumberType.Of(TotalType) is { IsFloating: true } ? "double"
            : "long";

        List<(string Type, string Name)> own = [(index, "first")];
        own.AddRange(HasCap || !IsInverse ? [(index, "last")] : []);
        own.AddRange(IsInverse ? [(total, "budget")] : []);
        List<(string Type, string Name)> left = Left is null ? [] : [("out " + total, "left")];
        var repeated = Term.Parameters.Skip(1).Select(parameter => (
            Type: Show(parameter.Type),
            Name: own.Concat(left).Any(taken => taken.Name == parameter.Name)
                ? parameter.Name + "OfTerm"
                : Identifiers.Escape(parameter.Name)));
        string parameters = string.Join(
            ", ", own.Concat(repeated).Concat(left).Select(parameter => $"{parameter.Type} {parameter.Name}"));
        string modifiers = RightModifiers((MemberDeclarationSyntax)site.Node);
        return $"{modifiers} {(IsInverse ? index : total)} {Identifiers.Escape(Sum.Name)}({parameters})";
    }

    private string RightModifiers(MemberDeclarationSyntax declaration)
    {
        var others = declaration.Modifiers
            .Where(modifier => !SyntaxFacts.IsAccessibilityModifier(modifier.Kind()))
            .Where(modifier => Term.IsStatic || !modifier.IsKind(SyntaxKind.StaticKeyword))
            .Select(modifier => modifier.Text);
        return string.Join(" ", others.Prepend(SyntaxFacts.GetText(Sum.DeclaredAccessibility)));
    }
}
