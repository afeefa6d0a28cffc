using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Extensions.Tables;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace PowerSumGen.Tests.Docs;

/// <summary>A page of the manual, or one section of it.</summary>
internal sealed record Page(string Name, IReadOnlyList<Block> Blocks)
{
    public const string InPackage = "src/PowerSumGen/README.md";

    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    public static IEnumerable<Page> All =>
        Directory.GetFiles(Repository.PathOf("docs"), "*.md")
            .Select(file => "docs/" + Path.GetFileName(file))
            .Concat(["README.md", InPackage])
            .Select(Read);

    public IEnumerable<string> Anchors => Blocks.OfType<HeadingBlock>().Select(heading => heading.GetAttributes().Id);

    public IEnumerable<string> Links => Inlines<LinkInline>().Select(link => link.Url);

    public IEnumerable<string> InlineCode => Inlines<CodeInline>().Select(code => code.Content);

    public IEnumerable<string> Quotes => Blocks.OfType<QuoteBlock>().Select(Text);

    public static Page Read(string name) => new(name, [.. Markdown.Parse(Repository.Read(name), Pipeline)]);

    public Page Section(string heading) =>
        this with { Blocks = [.. Blocks.SkipWhile(block => block is not HeadingBlock || Text(block) != heading).Skip(1).TakeWhile(block => block is not HeadingBlock)] };

    /// <summary>The fenced blocks that open with these words, such as "csharp".</summary>
    public IEnumerable<string> Code(string label) =>
        Blocks.OfType<FencedCodeBlock>().Where(block => $"{block.Info} {block.Arguments}".Trim() == label).Select(block => block.Lines.ToString());

    /// <summary>The rows of the tables whose headers start like this.</summary>
    public IEnumerable<string[]> Rows(params string[] header) => Blocks.OfType<Table>()
        .Select(table => table.Cast<TableRow>().Select(row => row.Select(Text).ToArray()).ToList())
        .Where(rows => rows[0].Take(header.Length).SequenceEqual(header))
        .SelectMany(rows => rows.Skip(1));

    private IEnumerable<T> Inlines<T>()
        where T : Inline => Blocks.SelectMany(Descendants).OfType<T>();

    private static IEnumerable<MarkdownObject> Descendants(Block block) => block is LeafBlock leaf ? leaf.Inline?.Descendants() ?? [] : block.Descendants();

    private static string Text(Block block) =>
        string.Concat(Descendants(block).Select(part => part switch { LiteralInline text => text.Content.ToString(), CodeInline code => code.Content, _ => "" })).Trim();
}
