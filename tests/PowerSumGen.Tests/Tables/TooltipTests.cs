namespace PowerSumGen.Tests.Tables;

public class TooltipTests
{
    [Fact]
    public void The_doc_comment_of_a_sum_shows_its_formula_and_range()
    {
        INamedTypeSymbol table = Consumer.WithTable("40").Build().Compilation.GetTypeByMetadataName("Faulhaber");
        string Doc(string name) => table.GetMembers(name)[0].GetDocumentationCommentXml();

        Assert.Contains("(2x^6 + 6x^5 + 5x^4 - x^2) / 12", Doc("Sum5"), StringComparison.Ordinal);
        Assert.Contains("from -1952 to 1951", Doc("Sum5"), StringComparison.Ordinal);
        Assert.Contains("OverflowException\">x is not from -1952 to 1951. The <c>BigInteger</c> and <c>double</c>", Doc("Sum5"), StringComparison.Ordinal);
        Assert.Matches(@"x\^41 \+ \d+x\^40 \+ \d+x\^39 - \.\.\.\) /", Doc("Sum40"));
        Assert.Contains("from 0 to 35", Doc("BernoulliNumerators"), StringComparison.Ordinal);
    }
}
