using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Tables;

/// <summary>A file of public members, inside one more part of the user's type.</summary>
internal sealed class MemberFile
{
    private readonly TypeFile file;
    private readonly CodeWriter code;
    private readonly TableModel table;
    private readonly string family;

    public MemberFile(TableModel table, string family)
    {
        this.table = table;
        this.family = family;
        string[] directives =
        [
            .. table.Target.HasNullable ? ["#nullable enable"] : Array.Empty<string>(),
            "#pragma warning disable CS0108, CS0114 // A base type may have members with these names.",
            "#pragma warning disable CS3001, CS3002 // ulong is not CLS-compliant.",
        ];
        file = new TypeFile(table.Type, table.Target, directives, table.SupportAlias, isUnsafe: false);
        code = file.Code;
    }

    /// <summary>The struct that holds this table's numbers.</summary>
    public string Data => file.InSupport(table.Type.UniqueName);

    public string Support(string name) => file.Support(name);

    /// <summary>A method of a class in the support code that takes this table as its type argument.</summary>
    public string Support(string runtimeClass, string method) => Support($"{runtimeClass}<{Data}>.{method}");

    public void Constant(Signature member, Doc doc, string value)
    {
        Preamble(member, doc, inline: false);
        code.Line($"public const {member.ReturnType} {member.Name} = {value};");
    }

    /// <summary>A member whose body is one expression.</summary>
    public void Expression(Signature member, Doc doc, string expression, bool inline = false)
    {
        Preamble(member, doc, inline);
        code.BreakableLine(Declaration(member) + " =>", expression + ";");
    }

    /// <summary>A method that hands its arguments to the method of the same name in a generic class of the support code.</summary>
    public void Forward(Signature member, Doc doc, string runtimeClass, bool inline = false) =>
        Expression(member, doc, $"{Support(runtimeClass, member.Name)}({Arguments(member)})", inline);

    /// <summary>A method that hands its arguments to the method of the same name in the table's own struct.</summary>
    public void ForwardToKernels(Signature member, Doc doc) =>
        Expression(member, doc, $"default({Data}).{member.Name}({Arguments(member)})", inline: true);

    /// <summary>An inlinable method with a block body.</summary>
    public void Block(Signature member, Doc doc, Action<CodeWriter> writeBody)
    {
        Preamble(member, doc, inline: true);
        code.Open(Declaration(member));
        writeBody(code);
        code.Close();
    }

    public GeneratedFile Finish() => file.Finish(family);

    private static string Arguments(Signature member) =>
        string.Join(", ", member.Parameters.Select(parameter => (parameter.IsOut ? "out " : "") + parameter.Name));

    private static string Declaration(Signature member)
    {
        var parameters = member.Parameters?.Select(parameter => $"{(parameter.IsOut ? "out " : "")}{parameter.Type} {parameter.Name}");
        return $"public static {member.ReturnType} {member.Name}{(parameters is null ? "" : $"({string.Join(", ", parameters)})")}";
    }

    private void Preamble(Signature member, Doc doc, bool inline)
    {
        code.Separate();
        Tag("summary", "", doc.Summary);
        Tag("remarks", "", doc.Remarks);
        foreach (Parameter parameter in member.Parameters ?? [])
        {
            Tag("param", $" name=\"{parameter.Name}\"", parameter.Description);
        }

        string badN = $"n is not from 0 to {table.MaxN}" + (doc.OutOfRange is null ? "." : ", or ");
        Throws("ArgumentOutOfRangeException", member.Parameters?.Contains(Surface.N) == true ? badN + doc.OutOfRange : doc.OutOfRange);
        Throws("ArgumentException", doc.BadArgument);
        Throws("OverflowException", doc.Overflow);
        code.Mark(holdsCode: member != Surface.MaxN);
        if (inline)
        {
            code.Line(CodeWriter.Inline);
        }
    }

    private void Throws(string exception, string? when) => Tag("exception", $" cref=\"global::System.{exception}\"", when);

    private void Tag(string name, string attributes, string? content)
    {
        if (!string.IsNullOrEmpty(content))
        {
            code.Line($"/// <{name}{attributes}>{content}</{name}>");
        }
    }
}
