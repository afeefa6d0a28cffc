using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>Writes how a loop adds up what its term returns. All of it goes in an unchecked context.</summary>
internal sealed class TallyWriter(Scope scope, Tally tally)
{
    private readonly CodeWriter code = scope.Code;
    private readonly NumberType result = scope.Model.Term.Result;
    private readonly NumberType type = scope.Sum.Total;
    private readonly Arithmetic exact = new(scope, word: null);
    private readonly string total = scope.Fresh(tally == Tally.Purse ? "purse" : "total");
    private readonly string rest = scope.Fresh("rest");

    private string TallyType => tally switch
    {
        Tally.Int64 => "long",
        Tally.OwnType => type.Code,
        _ => scope.Support(tally.ToString()),
    };

    public string DescribeCall() => scope.DescribeCall(
        scope.Sum.Repeated.Where(parameter => parameter.IsNumber)
            .Select(parameter => (parameter.Name, Identifiers.Escape(parameter.Name))));

    public void WriteStart()
    {
        string start = tally switch
        {
            Tally.Int64 => "0",
            Tally.Purse => $"new {TallyType}((ulong){scope.Budget})",
            _ => "default",
        };
        code.Line($"{TallyType} {total} = {start};");
        if (tally == Tally.DoubleTotal)
        {
            code.Line($"{scope.Support("FixedPoint")} {rest} = default;");
        }
    }

    public void WriteAdd(string term) => code.Line(tally switch
    {
        Tally.LongTotal => $"{total}.{scope.Method(result.IsUnsigned ? "AddUnsigned" : "Add")}({term});",
        Tally.DoubleTotal => $"{total}.{scope.Method("Add")}({term}, ref {rest});",
        Tally.Int64 => $"{total} += {term};",
        _ => $"{total} = {Plus(term)};",
    });

    public void WriteAddPair(string term, string next) => code.Line($"{total}.{scope.Method("Add")}({term}, {next});");

    /// <summary>Adds a term if the budget covers it, and otherwise leaves the loop.</summary>
    public void WriteSpend(string term)
    {
        if (tally == Tally.Purse)
        {
            code.Block($"if (!{total}.{scope.Method("TrySpend")}({term}))", "break;");
            return;
        }

        if (tally == Tally.DoubleTotal)
        {
            code.Block($"if (!{total}.{scope.Method("TryAdd")}({term}, {scope.Budget}, ref {rest}))", "break;");
            return;
        }

        string next = scope.Fresh("next");
        string isTooMuch = tally == Tally.OwnType ? $"!({next} <= {scope.Budget})"
            : type.IsFloating ? $"{Rounded(next)} > {scope.Budget}"
            : $"{scope.Support("Wide.Less")}({exact.From(scope.Budget, type)}, {next})";
        code.Line($"{TallyType} {next} = {Plus(term)};");
        code.Block($"if ({isTooMuch})", "break;");
        code.Separate();
        code.Line($"{total} = {next};");
    }

    public void WriteReturn()
    {
        switch (tally)
        {
            case Tally.Int64:
                Totals.WriteReturnIfFits(scope, total, NumberType.Int64);
                if (!Totals.AlwaysFits(NumberType.Int64, type))
                {
                    code.Separate();
                    code.Line($"throw {Totals.TooLarge(scope, DescribeCall())};");
                }

                break;
            case Tally.LongTotal:
                string small = scope.Fresh("small");
                code.Open($"if ({total}.{scope.Method("FitsInt64")}(out long {small}))");
                Totals.WriteReturnIfFits(scope, small, NumberType.Int64);
                code.Close();
                code.Separate();
                if (type.FitsInt64)
                {
                    code.Line($"throw {Totals.TooLarge(scope, DescribeCall())};");
                }
                else
                {
                    WriteReturnOfExact($"{total}.{scope.Method("Exactly")}()");
                }

                break;
            case Tally.Wide:
                WriteReturnOfExact(total);
                break;
            default:
                code.Line($"return {(tally == Tally.OwnType ? total : $"{total}.{scope.Method("Rounded")}(ref {rest})")};");
                break;
        }
    }

    /// <summary>Assigns the out parameter of an inverse, if it has one.</summary>
    public void WriteLeft()
    {
        if (scope.Sum.Left is null)
        {
            return;
        }

        string TooMuch() => Totals.TooMuchLeft(scope, DescribeCall());
        switch (tally)
        {
            case Tally.Purse:
                string largest = type.IsNative ? $"~(nuint)0{(type.IsUnsigned ? "" : " >> 1")}" : type.Code + ".MaxValue";
                code.Choice(
                    $"{scope.Left} = {total}.{scope.Method("Holds")}((ulong)({largest}), out ulong {rest})",
                    $"({type.Code}){rest}",
                    "throw " + TooMuch());
                break;
            case Tally.OwnType:
                code.Line($"{scope.Left} = {InOwnContext($"{scope.Budget} - {total}")};");
                break;
            case Tally.DoubleTotal:
                code.Line($"{scope.Left} = {scope.Budget} - {total}.Spent;");
                break;
            case Tally.Wide when type.IsFloating:
                code.Line($"{scope.Left} = {scope.Budget} - {Rounded(total)};");
                break;
            default:
                exact.WriteNarrowed(scope.Left + " =", $"{exact.From(scope.Budget, type)} - {total}", type, TooMuch);
                break;
        }
    }

    private string Plus(string term) =>
        tally == Tally.OwnType ? InOwnContext($"{total} + {term}") : $"{total} + {exact.From(term, result)}";

    private string InOwnContext(string operation) =>
        scope.Model.Term.Addition == Addition.CheckedOperators ? $"checked({operation})" : operation;

    private string Rounded(string whole) => $"{scope.Support("Dyadic.OfWhole")}({whole})";

    private void WriteReturnOfExact(string whole)
    {
        if (type.IsFloating)
        {
            code.Line($"return {Rounded(whole)};");
        }
        else
        {
            Totals.WriteReturnOrThrow(scope, whole, DescribeCall());
        }
    }
}
