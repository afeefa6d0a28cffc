namespace PowerSumGen.Consumer.Tests;

[PowerSumTable(20)]
public static partial class Faulhaber;

[PowerSumTable(1000)]
public static partial class Large;

[PowerSumTable(10000, Members = PowerSumMembers.Denominators)]
public static partial class Huge;

[PowerSumTable(5, AnyExponent = true)]
public static partial class Endless;

/// <summary>Its only n in the table is 0, so even the smallest sums are computed.</summary>
[PowerSumTable(0, AnyExponent = true)]
public static partial class Bare;

[PowerSumTable(20, Members = PowerSumMembers.Residues, AnyExponent = true)]
public static partial class EndlessMod;

[PowerSumTable(300, Members = PowerSumMembers.Residues)]
public static partial class LongMod;

/// <summary>Touched by one test only, which needs rows that have never been built.</summary>
[PowerSumTable(140, Members = PowerSumMembers.Tables)]
public static partial class Untouched;
