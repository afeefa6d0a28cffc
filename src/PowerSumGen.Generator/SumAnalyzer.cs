using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using PowerSumGen.Generator.Tables;
using PowerSumGen.Generator.Terms;

namespace PowerSumGen.Generator;

/// <summary>
/// Checks each closed form against the finished program. Like the generator, it tells Terms what a table may add.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SumAnalyzer() : BindingAnalyzer(Levels.CouldHave);
