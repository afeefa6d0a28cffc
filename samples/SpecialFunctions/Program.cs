// Log-gamma, digamma and the dilogarithm, from series whose constants are worked out at build time. Special.cs has them.
using static System.FormattableString;

Console.WriteLine(Invariant($"LogGamma(0.5)    = {Special.LogGamma(0.5):F14}, and ln(pi) / 2 = {Math.Log(Math.PI) / 2:F14}"));
Console.WriteLine(Invariant($"LogGamma(1.0001) = {Special.LogGamma(1.0001):E13}"));
Console.WriteLine(Invariant($"Digamma(1)       = {Special.Digamma(1):F14}, which is minus Euler's constant"));
Console.WriteLine(Invariant($"Dilogarithm(-1)  = {Special.Dilogarithm(-1):F14}, and -pi^2 / 12 = {-Math.PI * Math.PI / 12:F14}"));
