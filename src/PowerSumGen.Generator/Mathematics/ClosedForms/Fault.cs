namespace PowerSumGen.Generator.Mathematics;

/// <summary>Why a term has no closed form that we can give.</summary>
internal enum Fault
{
    ConditionOnValue,
    VaryingDivisor,
    ZeroDivisor,
    InexactDivision,
    Rounding,
    Exponent,
    ShiftCount,
    Mask,
    NoArmMatches,
    ClampReversed,
    Degree,
    Intervals,
    Period,
    Size,
}

/// <summary>Ends an expansion, from however deep inside it.</summary>
internal sealed class FaultException(Fault fault) : Exception(fault.ToString())
{
    public Fault Fault => fault;
}
