namespace PowerSumGen.Tests.Terms;

/// <summary>What the manual says of one step, if nothing else in the term decides.</summary>
internal enum Rule
{
    /// <summary>A variable, or a step that is exact and does not look at its operands.</summary>
    Plain,

    /// <summary>It compares, chooses, shifts or masks its operands, so those without k are what C# gives.</summary>
    LooksAtOperands,

    /// <summary>The same, and it is what C# gives itself.</summary>
    FollowsCSharp,

    /// <summary>The same again, and so is every expression without k that is computed from it.</summary>
    DependsOnBits,

    /// <summary>An unsigned subtraction with k. It follows C#, and its operands are only addends.</summary>
    WrapsWithK,
}

/// <summary>An integer expression, which a test can evaluate by the manual's rules without any of the generator's code.</summary>
/// <param name="Format">C#, with {0} and so on for the operands. A variable has none.</param>
/// <param name="Type">Its type in C#.</param>
/// <param name="Rule">What the manual says of it.</param>
/// <param name="Apply">The step in exact arithmetic.</param>
/// <param name="Operands">Equal texts are one expression.</param>
internal sealed record EdgeExpression(
    string Format, string Type, Rule Rule, Func<BigInteger[], BigInteger> Apply, params EdgeExpression[] Operands)
{
    public string Text { get; } = string.Format(null, Format, [.. Operands.Select(operand => operand.Text)]);

    public bool HasIndex { get; } = Format == "k" || Operands.Any(operand => operand.HasIndex);

    /// <summary>How many of its first operands stand in a condition or a call, where they make a value of their own.</summary>
    public int SealedOperands { get; init; }

    private bool HasLostBits => Rule == Rule.DependsOnBits || Operands.Skip(SealedOperands).Any(operand => operand.HasLostBits);

    public IEnumerable<EdgeExpression> Steps => Operands.SelectMany(operand => operand.Steps).Append(this);

    /// <summary>The texts of the steps that must be what C# gives.</summary>
    public HashSet<string> AsInCSharp()
    {
        IEnumerable<EdgeExpression> whole =
        [
            .. Steps.Where(step => step.Rule is not (Rule.Plain or Rule.WrapsWithK)).SelectMany(step => step.Operands),
            .. Steps.Where(step => step.Rule == Rule.FollowsCSharp || step.HasLostBits),
        ];
        var withoutK = whole.Where(step => !step.HasIndex).SelectMany(step => step.Steps);
        return [.. withoutK.Concat(Steps.Where(step => step.Rule == Rule.WrapsWithK)).Select(step => step.Text)];
    }

    /// <summary>Wraps only the steps that it is told to, and notes each step that does not fit its type.</summary>
    public BigInteger Evaluate(Dictionary<string, BigInteger> variables, Func<string, bool> wraps, HashSet<string> overflowed)
    {
        if (variables.TryGetValue(Format, out BigInteger known))
        {
            return known;
        }

        BigInteger exact = Apply([.. Operands.Select(operand => operand.Evaluate(variables, wraps, overflowed))]);
        BigInteger wrapped = Type == "int" ? int.CreateTruncating(exact) : Type == "uint" ? uint.CreateTruncating(exact) : long.CreateTruncating(exact);
        overflowed.UnionWith(wrapped == exact ? [] : [Text]);
        return wraps(Text) ? wrapped : exact;
    }
}
