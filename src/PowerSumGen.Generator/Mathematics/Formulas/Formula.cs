namespace PowerSumGen.Generator.Mathematics.Formulas;

/// <summary>What one part of a formula does. Those from Pi to Sum have the names that a formula uses.</summary>
internal enum FormulaKind
{
    Number,
    Variable,
    Negate,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Choose,
    Less,
    Equal,
    Not,
    And,
    Or,
    Pi,
    EulerGamma,
    Ln2,
    B,
    Zeta,
    Factorial,
    Binomial,
    Pow,
    Abs,
    Sum,
}

/// <summary>Where a part stands in the text of its formula.</summary>
internal readonly record struct Place(int Start, int Length);

/// <summary>A formula of k, or a part of one. The operands of a Sum are its first index, its last, and its term.</summary>
internal sealed record Formula(FormulaKind Kind, Place Place, params Formula[] Operands)
{
    /// <summary>The most bits that a number may have on the way to an entry.</summary>
    public const int MostBits = 100_000;

    /// <summary>The value of a literal.</summary>
    public Fraction? Number { get; init; }

    /// <summary>Which variable this is: 0 for k, 1 for the index of the outermost sum, and so on.</summary>
    public int Depth { get; init; }
}

/// <summary>Why a formula gives no table. It is a clause about the part at that place, and then how to mend it.</summary>
internal sealed record FormulaFault(Place Place, string Problem, string Mend)
{
    /// <summary>The k of the first entry that fails, if the fault depends on one.</summary>
    public long? K { get; init; }

    public static FormulaFault TooLong(Place place) =>
        new(place, "needs a number of over 100,000 bits", "use fewer entries, or a formula with smaller numbers");
}

/// <summary>Ends the reading or the evaluation of a formula, from however deep inside it.</summary>
internal sealed class FormulaException(FormulaFault fault) : Exception(fault.Problem)
{
    public FormulaException(Place place, string problem, string mend)
        : this(new FormulaFault(place, problem, mend))
    {
    }

    public FormulaFault Fault => fault;

    /// <summary>Whether the fault may go away if the intervals have more bits.</summary>
    public bool WantsMoreBits { get; init; }
}
