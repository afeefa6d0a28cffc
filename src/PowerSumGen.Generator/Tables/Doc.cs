namespace PowerSumGen.Generator.Tables;

/// <summary>A member's doc comment, as XML text. Its parameters, and the range check on n, document themselves.</summary>
internal sealed record Doc(string Summary)
{
    public string? Remarks { get; init; }

    /// <summary>When it throws ArgumentOutOfRangeException, other than for n.</summary>
    public string? OutOfRange { get; init; }

    /// <summary>When, with AnyExponent, it throws ArgumentOutOfRangeException for an n within its limit.</summary>
    public string? TooMuchWork { get; init; }

    /// <summary>When it throws ArgumentException.</summary>
    public string? BadArgument { get; init; }

    /// <summary>When it throws OverflowException.</summary>
    public string? Overflow { get; init; }
}
