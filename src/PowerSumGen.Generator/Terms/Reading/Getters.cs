using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Symbols;
using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Reading;

/// <summary>What reading a field or a property can do. A getter is never expanded, only looked at.</summary>
internal sealed class Getters(TermReader reader)
{
    private const int DeepestChain = 8;

    private static readonly HashSet<OperationKind> OnlyCompute =
    [
        OperationKind.Block, OperationKind.Return, OperationKind.Literal, OperationKind.DefaultValue,
        OperationKind.VariableDeclarationGroup, OperationKind.VariableDeclaration, OperationKind.VariableDeclarator,
        OperationKind.VariableInitializer, OperationKind.LocalReference, OperationKind.ParameterReference,
        OperationKind.InstanceReference, OperationKind.ArrayElementReference, OperationKind.Argument,
        OperationKind.Conditional, OperationKind.ConditionalAccess, OperationKind.ConditionalAccessInstance,
        OperationKind.SwitchExpression, OperationKind.SwitchExpressionArm, OperationKind.IsPattern,
        OperationKind.ConstantPattern, OperationKind.RelationalPattern, OperationKind.DiscardPattern,
        OperationKind.NegatedPattern, OperationKind.BinaryPattern,
    ];

    private readonly Dictionary<ISymbol, EffectKind> known = new(SymbolEqualityComparer.Default);

    /// <summary>Apart from reading the object that it is a member of.</summary>
    public EffectKind EffectOf(ISymbol member)
    {
        EffectKind effect = EffectOf(member, depth: 0);
        if (effect == EffectKind.RunsCode)
        {
            reader.Bindings.Add(((IPropertySymbol)member).GetMethod, reader.Nodes.Source);
        }

        return effect;
    }

    /// <summary>Whether using a member may be what starts the static constructor of its type.</summary>
    public bool StartsInitializer(ISymbol member)
    {
        INamedTypeSymbol type = MethodReader.DeclaringTypeOf(member);
        if (member is { IsStatic: true, Kind: not SymbolKind.Method } && RunsInitializersLate(type))
        {
            return true;
        }

        bool needsNoObject = member.IsStatic || !type.Is(member.ContainingType);
        bool mayBeFirstUse = needsNoObject || (member is not IFieldSymbol && type.TypeKind != TypeKind.Class);
        if (!mayBeFirstUse || type.Is(reader.Site.Symbol.ContainingType) || NumberType.IsFramework(type))
        {
            return false;
        }

        IMethodSymbol? constructor = type.StaticConstructors.FirstOrDefault(method => !method.IsImplicitlyDeclared);
        reader.Bindings.Add(constructor, reader.Nodes.Source);
        return constructor is not null || reader.Bodies.DeclarationOf(type) is null;
    }

    // Without a static constructor, they wait for the first read of a static field. A literal runs no code.
    private bool RunsInitializersLate(INamedTypeSymbol type) => type.StaticConstructors.All(method => method.IsImplicitlyDeclared)
        && type.GetMembers().Where(member => member is { IsStatic: true } and not IFieldSymbol { IsConst: true })
            .SelectMany(member => reader.Bodies.DeclarationOf(member)?.ChildNodes().OfType<EqualsValueClauseSyntax>() ?? [])
            .Any(initializer => initializer.Value is not LiteralExpressionSyntax);

    private EffectKind EffectOf(ISymbol member, int depth)
    {
        if (!known.TryGetValue(member, out EffectKind effect))
        {
            // A getter that reaches itself finds this.
            known[member] = EffectKind.RunsCode;
            effect = member is IPropertySymbol property ? EffectOfGetter(property, depth) : EffectKind.None;
            known[member] = effect = effect < EffectKind.Initializes && StartsInitializer(member)
                ? EffectKind.Initializes
                : effect;
        }

        return effect;
    }

    private EffectKind EffectOfGetter(IPropertySymbol property, int depth)
    {
        if (property.IsDispatched() || property.IsExtern || depth > DeepestChain)
        {
            return EffectKind.RunsCode;
        }

        INamedTypeSymbol owner = property.ContainingType;
        bool isPlainData = owner.IsValueType
            || owner.SpecialType is SpecialType.System_String or SpecialType.System_Array
            || property.Name is "Length" or "Count";
        if (NumberType.IsFramework(owner) && isPlainData && !property.IsStatic)
        {
            return EffectKind.MayThrow;
        }

        if (BodyOf(property) is not { } body)
        {
            return IsAutomatic(property) ? EffectKind.None : EffectKind.RunsCode;
        }

        IOperation? code = Bodies.TooDeepIn(body) is null ? reader.Bodies.OperationOf(body) : null;
        return code?.DescendantsAndSelf().Select(step => EffectOf(step, depth)).Append(EffectKind.MayThrow).Max()
            ?? EffectKind.RunsCode;
    }

    private EffectKind EffectOf(IOperation step, int depth)
    {
        if (step is IFieldReferenceOperation or IPropertyReferenceOperation && !step.ConstantValue.HasValue)
        {
            return EffectOf(((IMemberReferenceOperation)step).Member, depth + 1);
        }

        bool onlyComputes = step.ConstantValue.HasValue || step.Type?.TypeKind != TypeKind.Dynamic && step switch
        {
            IUnaryOperation unary => OperatorReader.IsBuiltIn(unary.OperatorMethod),
            IBinaryOperation binary => OperatorReader.IsBuiltIn(binary.OperatorMethod) && binary.Type!.IsValueType,
            IConversionOperation cast => OperatorReader.IsBuiltIn(cast.OperatorMethod),
            ICoalesceOperation fallback => !fallback.ValueConversion.IsUserDefined,
            IInvocationOperation call => LibraryReader.Knows(call.TargetMethod),
            _ => OnlyCompute.Contains(step.Kind),
        };
        return onlyComputes ? EffectKind.None : EffectKind.RunsCode;
    }

    // An editor has the source of other projects, where a build has only the mark that the compiler gave the getter.
    private static bool IsAutomatic(IPropertySymbol property) =>
        property.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            null => property.GetMethod?.GetAttributes().Any(mark => mark.AttributeClass?.Name == "CompilerGeneratedAttribute") == true,

            // The second half of a partial property may be another generator's.
            PropertyDeclarationSyntax { AccessorList.Accessors: var accessors } syntax =>
                !syntax.Modifiers.Any(word => word.Text == "partial")
                && accessors.Any(accessor => accessor is { Keyword.Text: "get", Body: null, ExpressionBody: null }),
            var declaration => declaration is ParameterSyntax,
        };

    private SyntaxNode? BodyOf(IPropertySymbol property) =>
        property.GetMethod is not { } getter ? null : reader.Bodies.DeclarationOf(getter) switch
        {
            AccessorDeclarationSyntax accessor => accessor.Body ?? (SyntaxNode?)accessor.ExpressionBody?.Expression,
            var declaration => (declaration as ArrowExpressionClauseSyntax)?.Expression,
        };
}
