namespace PowerSumGen.Tests.Terms;

/// <summary>An expression of a random term, with the test's own reading of the manual's list of plain steps.</summary>
/// <param name="Format">C#, with {0} and so on for the operands.</param>
/// <param name="Type">Its type in C#.</param>
/// <param name="Operands">The condition of a choice is the first.</param>
internal sealed record EdgeExpression(string Format, string Type, params EdgeExpression[] Operands)
{
    public string Text { get; } = string.Format(null, Format, [.. Operands.Select(operand => operand.Text)]);

    public bool HasIndex { get; } = Format == "k" || Operands.Any(operand => operand.HasIndex);

    public bool HasValues { get; init; } = Operands.Any(operand => operand.HasValues);

    /// <summary>The step in exact arithmetic, if a formula may take it so.</summary>
    public Func<Rational[], Rational> Exactly { get; init; }

    /// <summary>Whether it is in the list, so that its operands can be plain.</summary>
    public bool IsListed { get; init; }

    public bool IsChoice { get; init; }

    private bool IsFloating => Type is "float" or "double";

    /// <summary>The largest parts that have to be what C# gives.</summary>
    public IEnumerable<EdgeExpression> StrictParts(bool hasPlainUse = true) =>
        Format == "k" && hasPlainUse ? []
        : !IsExact(hasPlainUse) ? [this]
        : Operands.SelectMany(operand => operand.StrictParts(hasPlainUse && IsListed));

    /// <summary>
    /// Its value where no floating step of the result rounds. Each plain step is exact, or else must fit its type.
    /// </summary>
    public Rational Evaluate(BigInteger k, Func<EdgeExpression, object> inCSharp, bool mustFit, bool hasPlainUse = true)
    {
        Rational Of(EdgeExpression operand) => operand.Evaluate(k, inCSharp, mustFit, hasPlainUse && IsListed);

        Rational value = Format == "k" && hasPlainUse ? k
            : !IsExact(hasPlainUse) ? MethodLoop.Exact(inCSharp(this))
            : IsChoice ? Of(Operands[(bool)inCSharp(Operands[0]) ? 1 : 2])
            : Exactly([.. Operands.Select(Of)]);
        var (min, max) = EdgeGrammar.RangeOf(Type);
        return mustFit && !IsFloating && (value.Truncated() < min || value.Truncated() > max) ? throw new OverflowException() : value;
    }

    private bool IsExact(bool hasPlainUse) => (Exactly is not null || IsChoice) && (IsFloating || (hasPlainUse && IsListed));
}
