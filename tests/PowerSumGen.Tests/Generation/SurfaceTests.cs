namespace PowerSumGen.Tests.Generation;

/// <summary>Programs are written against the lines of this snapshot. A change to one needs its upgrade step in the changelog.</summary>
public class SurfaceTests
{
    private static readonly SymbolDisplayFormat Format = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypesAndNamespaces,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        memberOptions: SymbolDisplayMemberOptions.IncludeType | SymbolDisplayMemberOptions.IncludeParameters | SymbolDisplayMemberOptions.IncludeModifiers
            | SymbolDisplayMemberOptions.IncludeConstantValue | SymbolDisplayMemberOptions.IncludeContainingType,
        parameterOptions: SymbolDisplayParameterOptions.IncludeType | SymbolDisplayParameterOptions.IncludeName | SymbolDisplayParameterOptions.IncludeModifiers,
        propertyStyle: SymbolDisplayPropertyStyle.ShowReadWriteDescriptor,
        kindOptions: SymbolDisplayKindOptions.IncludeTypeKeyword | SymbolDisplayKindOptions.IncludeMemberKeyword,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes);

    [Fact]
    public Task The_public_surface_is_the_recorded_one()
    {
        Compilation compilation = new Consumer(
            "[PowerSumGen.PowerSumTable(2)] public static partial class Faulhaber { }",
            "[PowerSumGen.PowerSumTable(2, Members = PowerSumGen.PowerSumMembers.Residues)] public static partial class Mod { }")
            .Build().Compilation;
        var attributeAssembly = (IAssemblySymbol)compilation.GetAssemblyOrModuleSymbol(Framework.Attribute);
        string[] actual = [.. Lines(attributeAssembly.GlobalNamespace), .. Lines(compilation.Assembly.GlobalNamespace)];

        return Verify(string.Join('\n', actual)).UseDirectory("../Snapshots").UseFileName("PublicSurface");
    }

    private static IEnumerable<string> Lines(INamespaceOrTypeSymbol container) => container.GetMembers()
        .Where(member => member.DeclaredAccessibility == Accessibility.Public && !member.IsImplicitlyDeclared && member is not IMethodSymbol { AssociatedSymbol: not null })
        .SelectMany(member => member switch
        {
            INamespaceSymbol space => Lines(space),
            INamedTypeSymbol type => [type.ToDisplayString(Format), .. Attributes(type), .. Lines(type)],
            _ => [member.ToDisplayString(Format)],
        });

    // How the compiler encodes nullability is its own affair.
    private static IEnumerable<string> Attributes(INamedTypeSymbol type) => type.GetAttributes()
        .Where(attribute => !attribute.AttributeClass.Name.StartsWith("Nullable", StringComparison.Ordinal))
        .Select(attribute => $"[{attribute}] on {type.Name}");
}
