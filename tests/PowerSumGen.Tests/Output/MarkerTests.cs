using System.CodeDom.Compiler;
using System.Diagnostics.CodeAnalysis;

namespace PowerSumGen.Tests.Output;

public class MarkerTests
{
    [Theory]
    [InlineData("net10.0")]
    [FullRunData("net48")]
    public void Every_generated_type_and_member_is_marked_and_the_users_type_is_not(string target)
    {
        Compilation compilation = Everything.On(target).Build().Compilation;
        static bool IsGenerated(Location place) => place.SourceTree.FilePath.EndsWith(".g.cs", StringComparison.Ordinal);

        var symbols = compilation.GetSymbolsWithName(_ => true, SymbolFilter.TypeAndMember).ToList();
        var usersTypes = symbols.OfType<INamedTypeSymbol>().Where(type => !type.Locations.All(IsGenerated)).ToList();
        var generated = symbols.OfType<INamedTypeSymbol>().Except(usersTypes)
            .Concat(usersTypes.SelectMany(type => type.GetMembers()).Where(member => member is not IMethodSymbol { AssociatedSymbol: not null } && Implementation(member).Locations.All(IsGenerated)))
            .ToList();

        Assert.InRange(generated.Count, 100, 1000);
        Assert.All(usersTypes, type => Assert.Empty(Markers(type)));
        Assert.All(generated, symbol => Assert.Equal(
            symbol is IFieldSymbol or INamedTypeSymbol { TypeKind: TypeKind.Interface or TypeKind.Enum } ? [nameof(GeneratedCodeAttribute)] : [nameof(GeneratedCodeAttribute), nameof(ExcludeFromCodeCoverageAttribute)],
            Markers(symbol)));
    }

    private static ISymbol Implementation(ISymbol member) =>
        (member as IMethodSymbol)?.PartialImplementationPart ?? (member as IPropertySymbol)?.PartialImplementationPart ?? member;

    private static IEnumerable<string> Markers(ISymbol symbol) =>
        symbol.GetAttributes().Select(attribute => attribute.AttributeClass.Name).Where(name => name is nameof(GeneratedCodeAttribute) or nameof(ExcludeFromCodeCoverageAttribute));
}
