using System.Runtime.CompilerServices;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Tables;

/// <summary>A file of public members, inside one more part of the user's type.</summary>
internal sealed class MemberFile
{
    // A negative n is not in the table, so its exception names the method's own limit.
    private const string IsInTable = "unchecked((uint)n) <= MaxN";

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
            .. table.IsSmall ? Array.Empty<string>() : ["#pragma warning disable CS3001, CS3002 // ulong is not CLS-compliant."],
        ];
        file = new TypeFile(table.Type, table.Target, directives, table.SupportAlias, isUnsafe: false);
        code = file.Code;
    }

    /// <summary>The struct that holds this table's numbers.</summary>
    public string Data => file.InSupport(table.Type.UniqueName);

    public string Support(string name, [CallerArgumentExpression(nameof(name))] string argument = "") =>
        file.Support(name, argument);

    /// <summary>A method of a class in the support code that takes this table as its type argument.</summary>
    public string SupportForTable(string runtimeClass, string method) => Support($"{runtimeClass}<{Data}>.{method}");

    public void MaxN()
    {
        Preamble(Surface.MaxN, new("The largest n in this table."), inline: false);
        code.Line($"public const {Surface.MaxN.ReturnType} {Surface.MaxN.Name} = {Literals.Integer(table.MaxN)};");
    }

    /// <summary>A member whose body is one expression.</summary>
    public void Expression(Signature member, Doc doc, string expression, bool inline = false)
    {
        Preamble(member, doc, inline);
        code.BreakableLine(Declaration(member) + " =>", expression + ";");
    }

    /// <summary>A method that hands its arguments to the method of the same name in a generic class of the support code.</summary>
    public void Forward(Signature member, Doc doc, string runtimeClass, bool inline = false) =>
        ForwardTo(member, doc, SupportForTable(runtimeClass, member.Name), inline);

    /// <summary>A method that hands its arguments to the method of the same name in the table's own struct.</summary>
    public void ForwardToKernels(Signature member, Doc doc) =>
        ForwardTo(member, doc, $"default({Data}).{member.Name}", inline: true);

    /// <summary>Returns from a method of n. With AnyExponent, the call in the table serves only up to MaxN.</summary>
    public void Return(string label, Signature member, string inTable)
    {
        if (table.AnyExponent)
        {
            code.Choice($"{label} return {IsInTable}", inTable, CallPastMaxN(member));
        }
        else
        {
            code.Line($"{label} return {inTable};");
        }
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

    private static string Arguments(Signature member) =>
        string.Join(", ", member.Parameters.Select(parameter => (parameter.IsOut ? "out " : "") + parameter.Name));

    private static string Declaration(Signature member)
    {
        var parameters = member.Parameters?.Select(parameter => $"{(parameter.IsOut ? "out " : "")}{parameter.Type} {parameter.Name}");
        return $"public static {member.ReturnType} {member.Name}{(parameters is null ? "" : $"({string.Join(", ", parameters)})")}";
    }

    private string CallPastMaxN(Signature member)
    {
        string method = PastMaxN.ReadsTable(member)
            ? SupportForTable(PastMaxN.ClassOf(member), member.Name)
            : file.Support($"{PastMaxN.ClassOf(member)}.{member.Name}");
        return $"{method}({Arguments(member)})";
    }

    private void ForwardTo(Signature member, Doc doc, string method, bool inline)
    {
        string inTable = $"{method}({Arguments(member)})";
        if (!table.AnyExponent)
        {
            Expression(member, doc, inTable, inline);
            return;
        }

        Preamble(member, doc, inline);
        if (member.ReturnType == "void")
        {
            code.Open(Declaration(member));
            code.Block($"if ({IsInTable})", inTable + ";");
            code.Block("else", CallPastMaxN(member) + ";");
            code.Close();
        }
        else
        {
            code.Choice($"{Declaration(member)} => {IsInTable}", inTable, CallPastMaxN(member));
        }
    }

    private void Preamble(Signature member, Doc doc, bool inline)
    {
        code.Separate();
        Tag("summary", "", doc.Summary);
        Tag("remarks", "", doc.Remarks);
        bool takesN = member.Parameters?.Contains(Surface.N) == true;
        string largestN = Literals.Integer(table.AnyExponent && takesN ? PastMaxN.LargestN(member.Name) : table.MaxN);
        foreach (Parameter parameter in member.Parameters ?? [])
        {
            string description = table.AnyExponent && parameter == Surface.N
                ? $"From 0 to {largestN}. Past <see cref=\"MaxN\"/>, the result is computed at run time."
                : parameter.Description;
            Tag("param", $" name=\"{parameter.Name}\"", description);
        }

        string badN = $"n is not from 0 to {largestN}" + (doc.OutOfRange is null ? "." : ", or ");
        string? outOfRange = takesN ? badN + doc.OutOfRange : doc.OutOfRange;
        string orTooMuchWork = table.AnyExponent && doc.TooMuchWork is { } work ? $" Or {work}" : "";
        Throws("ArgumentOutOfRangeException", outOfRange + orTooMuchWork);
        Throws("ArgumentException", doc.BadArgument);
        Throws("OverflowException", doc.Overflow);
        if (member == Surface.MaxN)
        {
            code.MarkMaxN(table.AnyExponent);
        }
        else
        {
            code.Mark();
        }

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
