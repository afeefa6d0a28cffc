using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Tables;

/// <summary>A file of public members, inside one more part of the user's type.</summary>
internal sealed class MemberFile
{
    private static readonly Regex TypeName = new(@"(?<![.\w])(?!default\b)\w+");

    private readonly TypeFile file;
    private readonly CodeWriter code;
    private readonly TableModel table;
    private readonly string fileName;

    public MemberFile(TableModel table, Family family, string fileName)
    {
        this.table = table;
        this.fileName = fileName;
        string[] directives =
        [
            .. table.Target.HasNullable ? ["#nullable enable"] : Array.Empty<string>(),
            "#pragma warning disable CS0108, CS0114 // A base type may have members with these names.",
            .. table.IsSmall ? Array.Empty<string>() : ["#pragma warning disable CS3001, CS3002 // ulong is not CLS-compliant."],
        ];
        file = new TypeFile(table.Type, table.Target, directives, table.SupportAlias, isUnsafe: false);
        code = file.Code;
        if (family == table.Level.FirstFamily())
        {
            Preamble(Member.MaxN);
            code.Line($"public const {Member.MaxN.ReturnType} {Member.MaxN.Name} = {Literals.Integer(table.MaxN)};");
        }
    }

    /// <summary>The struct that holds this table's numbers.</summary>
    public string Data => file.InSupport(table.Type.UniqueName);

    public string Support(string name, [CallerArgumentExpression(nameof(name))] string argument = "") =>
        file.Support(name, argument);

    /// <summary>The full name of a method that a member calls. Asking for it gets it copied.</summary>
    public string Method(string call)
    {
        file.Use(call.Split('.', '<', '>', '(', ')').Except([Member.Table, "default", ""]));
        return TypeName.Replace(call, name => name.Value == Member.Table ? Data : file.InSupport(name.Value));
    }

    /// <summary>A member whose body is one expression.</summary>
    public void Expression(Member member, string expression)
    {
        Preamble(member);
        code.BreakableLine(Declaration(member) + " =>", expression + ";");
    }

    /// <summary>Forward for each member that has no body of its own.</summary>
    public void ForwardAll(IEnumerable<Member> members) => members.Where(member => member.Call is not null).ToList().ForEach(Forward);

    /// <summary>A method that hands its arguments on, to one method or to either of two.</summary>
    public void Forward(Member member)
    {
        if (IsStored(member) is not { } isStored)
        {
            Expression(member, Invocation(member, member.Call));
            return;
        }

        Preamble(member);
        if (member.ReturnType == "void")
        {
            code.Open(Declaration(member));
            code.Block($"if ({isStored})", Invocation(member, member.Call) + ";");
            code.Block("else", Invocation(member, member.LaterCall) + ";");
            code.Close();
        }
        else
        {
            code.Choice(
                $"{Declaration(member)} => {isStored}", Invocation(member, member.Call), Invocation(member, member.LaterCall));
        }
    }

    /// <summary>The same as a statement, for a method that has dealt with some n itself.</summary>
    public void Return(string label, Member member)
    {
        if (IsStored(member) is { } isStored)
        {
            code.Choice($"{label} return {isStored}", Invocation(member, member.Call), Invocation(member, member.LaterCall));
        }
        else
        {
            code.Line($"{label} return {Invocation(member, member.Call)};");
        }
    }

    /// <summary>An inlinable method with a block body.</summary>
    public void Block(Member member, Action<CodeWriter> writeBody)
    {
        Preamble(member with { IsInlined = true });
        code.Open(Declaration(member));
        writeBody(code);
        code.Close();
    }

    public GeneratedFile Finish() => file.Finish(fileName);

    private static string Declaration(Member member)
    {
        var parameters = member.Parameters?.Select(parameter => $"{(parameter.IsOut ? "out " : "")}{parameter.Type} {parameter.Name}");
        return $"public static {member.ReturnType} {member.Name}{(parameters is null ? "" : $"({string.Join(", ", parameters)})")}";
    }

    // The test for a member's Call, or null if that gets every n. A bad n goes to the method that can name the right limit.
    private string? IsStored(Member member) => (member.LaterCall, table.AnyExponent, member.LastStored < table.MaxN) switch
    {
        (null, _, _) or (_, false, false) => null,
        (_, true, false) => "unchecked((uint)n) <= MaxN",
        (_, true, true) => $"unchecked((uint)n) <= {member.LastStored}",
        (_, false, true) => $"n <= {member.LastStored} || n > MaxN",
    };

    private string Invocation(Member member, string? call)
    {
        var arguments = member.Parameters.Select(parameter => (parameter.IsOut ? "out " : "") + parameter.Name);
        return $"{Method(call!)}({string.Join(", ", arguments)})";
    }

    private void Preamble(Member member)
    {
        Doc doc = member.Doc;
        code.Separate();
        Tag("summary", "", doc.Summary);
        Tag("remarks", "", doc.Remarks);
        bool takesN = member.Parameters?.Contains(Parameter.N) == true;
        string largestN = Literals.Integer(table.AnyExponent && takesN ? member.LargestN : table.MaxN);
        foreach (Parameter parameter in member.Parameters ?? [])
        {
            string description = table.AnyExponent && parameter == Parameter.N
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
        if (member == Member.MaxN)
        {
            code.MarkMaxN(table.AnyExponent);
        }
        else
        {
            code.Mark();
        }

        if (member.IsInlined)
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
