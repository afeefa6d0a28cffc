using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Tables;

/// <summary>A file of public members, inside one more part of the user's type.</summary>
internal sealed class MemberFile
{
    public const string Runtime = TypeFile.Runtime;

    private const string Inline = "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]";

    private static readonly string Marker =
        $"[global::System.CodeDom.Compiler.GeneratedCode(\"{GeneratedMarker.Tool}\", \"{typeof(MemberFile).Assembly.GetName().Version.ToString(3)}\")]";

    private readonly TypeFile file;
    private readonly CodeWriter code;
    private readonly TableModel table;
    private readonly string family;

    public MemberFile(TableModel table, string family)
    {
        this.table = table;
        this.family = family;
        file = new TypeFile(table.Type, table.Target, [
            .. table.Target.HasNullable ? ["#nullable enable"] : Array.Empty<string>(),
            "#pragma warning disable CS0108, CS0114 // A base type may have members with these names.",
            "#pragma warning disable CS3001, CS3002 // ulong is not CLS-compliant."]);
        code = file.Code;
    }

    /// <summary>The struct that holds this table's numbers.</summary>
    public string Data => Runtime + table.Type.UniqueName;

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
    public void Forward(Signature member, Doc doc, string runtimeClass, bool inline = false)
    {
        string arguments = string.Join(", ", member.Parameters.Select(parameter => (parameter.IsOut ? "out " : "") + parameter.Name));
        Expression(member, doc, $"{Runtime}{runtimeClass}<{Data}>.{member.Name}({arguments})", inline);
    }

    /// <summary>An inlinable method with a block body.</summary>
    public void Block(Signature member, Doc doc, Action<CodeWriter> writeBody)
    {
        Preamble(member, doc, inline: true);
        code.Open(Declaration(member));
        writeBody(code);
        code.Close();
    }

    public GeneratedFile Finish() => file.Finish(family);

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
        code.Line(Marker);
        if (inline)
        {
            code.Line(Inline);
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
