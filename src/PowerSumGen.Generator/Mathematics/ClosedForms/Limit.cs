namespace PowerSumGen.Generator.Mathematics;

/// <summary>A way in which an expansion can grow too large.</summary>
internal enum Limit
{
    Degree,
    Intervals,
    Period,
    Size,
}

/// <summary>Ends an expansion, from however deep inside it.</summary>
internal sealed class LimitException(Limit limit) : Exception(limit.ToString())
{
    public Limit Limit => limit;
}
