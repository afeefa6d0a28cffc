using System.Globalization;

namespace PowerSumGen.Consumer.Tests;

public class HardwareTests
{
    [Theory]
    [InlineData("DOTNET_EnableAVX512", 256)]
    [InlineData("DOTNET_EnableAVX2", 128)]
    [InlineData("DOTNET_EnableHWIntrinsic", 0)]
    public void The_span_tests_pass_with_instructions_switched_off(string setting, int widestLeft)
    {
        string widest = Program.RunApart(Program.Spans, new() { [setting] = "0" });
        Assert.InRange(int.Parse(widest, CultureInfo.InvariantCulture), 0, widestLeft);
    }
}
