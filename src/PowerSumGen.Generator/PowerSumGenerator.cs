using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Constants;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Tables;
using PowerSumGen.Generator.Terms;

namespace PowerSumGen.Generator;

/// <summary>Generates the members that PowerSumGen's attributes ask for.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class PowerSumGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context) => context.Output(
    [
        TableSteps.Register(context),
        .. TermSteps.Register(context, new SumReader(Levels.CouldHave)),
        ConstantSteps.Register(context),
    ]);
}
