namespace PowerSumGen.PortableTable
{
    [PowerSumTable(130)]
    public static partial class Portable
    {
    }
}
