namespace PowerSumGen.PortableTable
{
    [PowerSumTable(130)]
    public static partial class Portable
    {
    }

    [PowerSumTable(5, AnyExponent = true)]
    public static partial class PortableEndless
    {
    }
}
