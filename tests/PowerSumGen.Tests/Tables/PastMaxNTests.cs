namespace PowerSumGen.Tests.Tables;

public class PastMaxNTests
{
    [Fact]
    public void A_member_that_it_does_not_know_gets_no_default()
    {
        Assert.Contains("DigitSum", Assert.Throws<ArgumentException>(() => PastMaxN.LargestN("DigitSum")).Message, StringComparison.Ordinal);
        Assert.Throws<ArgumentException>(() => PastMaxN.ClassOf(Surface.DigitSum));
        Assert.Throws<ArgumentException>(() => PastMaxN.ClassOf(new Signature("float", "Sum", [Surface.N, new("float", "x", "")])));
    }
}
