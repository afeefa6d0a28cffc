using System.Reflection;
using PowerSumGen.Runtime;

namespace PowerSumGen.Tests.Generation;

/// <summary>Older runtimes shift some negative BigIntegers wrongly, so only one method may use that operator.</summary>
public class ShiftTests
{
    private const BindingFlags All =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    [Fact]
    public void Only_one_method_shifts_a_BigInteger_to_the_right()
    {
        var shifting =
            from type in typeof(PowerSumGenerator).Assembly.GetTypes()
            from method in type.GetMethods(All).Concat<MethodBase>(type.GetConstructors(All))
            where Shifts(method)
            select $"{type.Name}.{method.Name}";

        Assert.Equal("BigIntegers.ShiftRight", string.Join(", ", shifting));
    }

    [Fact]
    public void It_rounds_down() => Seeded.Integer(200).ForAll(200, value =>
        Assert.All([0, 1, 32, 64, 96], bits => Assert.Equal(value >> bits, BigIntegers.ShiftRight(value, bits))));

    // A call of another assembly's method is the byte 0x28, and then a token whose last byte is 0x0A.
    private static bool Shifts(MethodBase method)
    {
        byte[] code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        return Enumerable.Range(0, Math.Max(0, code.Length - 4)).Where(i => code[i] == 0x28 && code[i + 4] == 0x0A).Any(i =>
        {
            MethodBase called = null;
            Record.Exception(() => called = method.Module.ResolveMethod(BitConverter.ToInt32(code, i + 1)));
            return called is { Name: "op_RightShift", DeclaringType.Name: nameof(BigInteger) };
        });
    }
}
