namespace PowerSumGen.Generator.Terms.Model;

/// <summary>How C# evaluates a node that has no k in it. Its operands are those of the node.</summary>
/// <param name="Operator">What it does with them.</param>
/// <param name="Text">The literal, name, type or pattern that the operator needs, as generated code writes it.</param>
/// <param name="Label">The same as people write it, where that differs.</param>
internal sealed record Expression(Operator Operator, string Text = "", string? Label = null)
{
    /// <summary>The full name of its type.</summary>
    public string Type { get; init; } = "";

    public bool IsNullableInteger { get; init; }

    public EffectKind Effect { get; init; }

    /// <summary>Null if it cannot overflow.</summary>
    public bool? IsChecked { get; init; }

    /// <summary>Whether it is a struct that the next member is read from in place. A local would hold a copy.</summary>
    public bool IsAddress { get; init; }

    public bool IsLiteral => Operator is Operator.Literal or Operator.PrefixedLiteral;
}

/// <summary>What evaluating an expression can do beside giving a value, from the least to the most.</summary>
internal enum EffectKind
{
    None,

    /// <summary>It reads memory that a static constructor could change.</summary>
    Reads,
    MayThrow,

    /// <summary>It may start a static constructor.</summary>
    Initializes,

    /// <summary>It calls a getter that could do anything, so the sum loops.</summary>
    RunsCode,
}

/// <summary>The operators of C#, in groups of one precedence, from the tightest to the loosest.</summary>
internal enum Operator
{
    Literal,

    /// <summary>A parameter of the sum, or this.</summary>
    Variable,

    /// <summary>A field or property of its operand. Without an operand, Text names it in full.</summary>
    Member,
    Call,

    /// <summary>A literal that starts with a sign or a cast.</summary>
    PrefixedLiteral,
    Cast,
    Not,
    Negate,
    Complement,

    Multiply,
    Divide,
    Remainder,

    Add,
    Subtract,

    ShiftLeft,
    ShiftRight,
    UnsignedShiftRight,

    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Is,
    As,

    Equal,
    NotEqual,

    And,

    ExclusiveOr,

    Or,

    AndAlso,

    Conditional,
}
