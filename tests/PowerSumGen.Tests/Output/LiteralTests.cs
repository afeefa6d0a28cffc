using System.Globalization;
using CsCheck;

namespace PowerSumGen.Tests.Output;

public class LiteralTests
{
    [Fact]
    public void A_double_literal_compiles_to_the_same_double() =>
        Gen.OneOf(Gen.Long.Select(BitConverter.Int64BitsToDouble), Seeded.Integer(70).Select(whole => (double)whole), Seeded.OneOf(double.Epsilon, double.MaxValue, 0.1, 1e23))
            .Where(double.IsFinite)
            .ForAll(3000, value =>
            {
                object parsed = SyntaxFactory.ParseToken(Literals.Double(value).TrimStart('-')).Value;
                Assert.Equal(value, (Literals.Double(value)[0] == '-' ? -1 : 1) * Convert.ToDouble(parsed, CultureInfo.InvariantCulture));
            });
}
