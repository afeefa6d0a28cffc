using System.Globalization;

namespace PowerSumGen.Consumer.Tests;

public class HardwareTests
{
    [Theory]
    [FullRunData("DOTNET_EnableAVX512", "0", 256)]
    [FullRunData("DOTNET_PreferredVectorBitWidth", "128", 128)]
    [InlineData("DOTNET_EnableAVX2", "0", 128)]
    [FullRunData("DOTNET_EnableHWIntrinsic", "0", 0)]
    public void The_span_and_kernel_tests_pass_with_instructions_switched_off(string setting, string value, int widestLeft)
    {
        string widest = Program.RunApart(Program.Spans, new() { [setting] = value });
        Assert.InRange(int.Parse(widest, CultureInfo.InvariantCulture), 0, widestLeft);
    }
}
