namespace PowerSumGen.Generator.Terms.Model;

internal enum NodeKind
{
    Constant,

    /// <summary>A floating constant that the compiler rounded. Its operand is the expression as it was written.</summary>
    Folded,

    /// <summary>A constant that is infinite or NaN.</summary>
    NotFinite,
    Index,

    /// <summary>Something without k that only C# can evaluate, such as a parameter or a field.</summary>
    Value,
    Negate,
    Add,
    Subtract,
    Multiply,
    Power,
    SquareRoot,
    CubeRoot,
    Exponential,

    /// <summary>Floating division.</summary>
    Divide,

    /// <summary>Integer division, toward zero.</summary>
    Quotient,
    Remainder,
    ShiftLeft,
    ShiftRight,

    /// <summary>The operator &amp; on integers.</summary>
    Mask,

    /// <summary>From one type of number to another.</summary>
    Convert,

    Less,
    LessOrEqual,
    Equal,

    /// <summary>
    /// The Less inside Min, Max, Abs or Clamp. Where it is close, either answer gives nearly the same result.
    /// </summary>
    Order,
    Not,
    And,

    /// <summary>The operator ?: on anything but conditions.</summary>
    Choose,
}
