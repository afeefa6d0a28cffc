namespace PowerSumGen.Generator.Output;

/// <summary>What a member's file must declare before it can name the user's types and members.</summary>
/// <param name="ExternAliases">Those through which it names a type.</param>
/// <param name="WarningIds">The ids of their own that obsolete and experimental symbols are reported under.</param>
/// <param name="IsUnsafe">Whether it names a pointer type.</param>
/// <param name="SupportAlias">A short name for the namespace of the support code, which no alias of the user's has.</param>
internal sealed record Preamble(
    Sequence<string> ExternAliases, Sequence<string> WarningIds, bool IsUnsafe, string SupportAlias);
