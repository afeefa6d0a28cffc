namespace PowerSumGen.Generator.Mathematics;

/// <summary>What a step does with the results of the steps Left and Right. A condition is a number too: 1 or 0.</summary>
internal enum Operator
{
    Constant,
    Index,

    /// <summary>The run-time value whose number is Left.</summary>
    Value,
    Add,
    Subtract,
    Multiply,
    Power,
    Less,

    /// <summary>Floating division.</summary>
    Divide,

    /// <summary>Integer division, toward zero.</summary>
    Quotient,
    ShiftLeft,
    ShiftRight,
    And,

    /// <summary>A cast of Left from a floating type to an integer one.</summary>
    Whole,

    /// <summary>The end of a switch expression, which no k may reach.</summary>
    NoArm,

    /// <summary>A Clamp whose bounds are the wrong way round, which no k may reach.</summary>
    ReversedClamp,
}

/// <summary>One operation of a term. It refers to earlier steps by position, so no walk over a term needs recursion.</summary>
/// <param name="Operator">What it does.</param>
/// <param name="Left">Its first operand.</param>
/// <param name="Right">Its second operand.</param>
/// <param name="When">The condition under which the term reaches this step, where that matters.</param>
/// <param name="Number">The value of a constant, or the largest count of a shift.</param>
internal sealed record Step(Operator Operator, int Left = 0, int Right = 0, int When = 0, Fraction? Number = null);
