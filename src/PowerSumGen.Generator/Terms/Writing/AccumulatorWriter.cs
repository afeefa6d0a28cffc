using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Generator.Terms.Planning;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>Writes how a loop adds up what its term returns. All of it goes in an unchecked context.</summary>
internal sealed class AccumulatorWriter(Scope scope, Accumulator accumulator)
{
    private readonly CodeWriter code = scope.Code;
    private readonly NumberType result = scope.Model.Term.Result;
    private readonly NumberType type = scope.Sum.Total;
    private readonly Arithmetic exact = new(scope, word: null);
    private readonly string total =
        scope.Fresh(accumulator is Accumulator.Balance or Accumulator.DoubleBalance ? "balance" : "total");
    private readonly string rest = scope.Fresh("rest");

    private string AccumulatorType => accumulator switch
    {
        Accumulator.Int64 => "long",
        Accumulator.OwnType => type.Code,
        _ => scope.Support(accumulator.ToString()),
    };

    /// <summary>What an inverse on doubles has spent so far.</summary>
    public string Spent => $"{total}.Spent(ref {rest})";

    public void WriteReplace(string spent) => code.Line($"{total}.{nameof(DoubleBalance.Replace)}({spent}, ref {rest});");

    public string DescribeCall() => scope.DescribeCall(
        scope.Sum.Repeated.Where(parameter => parameter.IsNumber)
            .Select(parameter => (parameter.Name, Identifiers.Escape(parameter.Name))));

    public void WriteStart()
    {
        string start = accumulator switch
        {
            Accumulator.Int64 => "0",
            Accumulator.Balance => $"new {AccumulatorType}((ulong){scope.Budget})",
            Accumulator.DoubleBalance => $"new {AccumulatorType}({scope.Budget})",
            _ => "default",
        };
        code.Line($"{AccumulatorType} {total} = {start};");
        if (accumulator is Accumulator.DoubleTotal or Accumulator.DoubleBalance)
        {
            code.Line(
                $"{scope.Support(accumulator == Accumulator.DoubleTotal ? nameof(FixedPoint) : nameof(DoubleBudget))} "
                + $"{rest} = default;");
        }
    }

    public void WriteAdd(string term) => code.Line(accumulator switch
    {
        Accumulator.LongTotal =>
            $"{total}.{scope.Method(result.IsUnsigned ? nameof(LongTotal.AddUnsigned) : nameof(LongTotal.Add))}({term});",
        Accumulator.DoubleTotal => $"{total}.{scope.Method(nameof(DoubleTotal.Add))}({term}, ref {rest});",
        Accumulator.Int64 => $"{total} += {term};",
        _ => $"{total} = {Plus(term)};",
    });

    public void WriteAddPair(string term, string next) =>
        code.Line($"{total}.{scope.Method(nameof(LongTotal.Add))}({term}, {next});");

    /// <summary>Adds a term if the budget covers it, and otherwise leaves the loop.</summary>
    public void WriteSpend(string term)
    {
        if (accumulator == Accumulator.Balance)
        {
            code.Block($"if (!{total}.{scope.Method(nameof(Balance.TrySpend))}({term}))", "break;");
            return;
        }

        if (accumulator == Accumulator.DoubleBalance)
        {
            string trySpend = scope.Method(nameof(DoubleBalance.TrySpend));
            code.Block($"if (!{total}.{trySpend}({term}, {scope.Budget}, ref {rest}))", "break;");
            return;
        }

        string next = scope.Fresh("next");
        string isTooMuch = accumulator == Accumulator.OwnType ? $"!({next} <= {scope.Budget})"
            : type.IsFloating ? $"{Rounded(next)} > {scope.Budget}"
            : $"{scope.Support(nameof(Wide.Less))}({exact.From(scope.Budget, type)}, {next})";
        code.Line($"{AccumulatorType} {next} = {Plus(term)};");
        code.Block($"if ({isTooMuch})", "break;");
        code.Separate();
        code.Line($"{total} = {next};");
    }

    public void WriteReturn()
    {
        switch (accumulator)
        {
            case Accumulator.Int64:
                Totals.WriteReturnIfFits(scope, total, NumberType.Int64, isName: true);
                if (!Totals.AlwaysFits(NumberType.Int64, type))
                {
                    code.Separate();
                    code.Line($"throw {Totals.TooLarge(scope, DescribeCall())};");
                }

                break;
            case Accumulator.LongTotal:
                string small = scope.Fresh("small");
                code.Open($"if ({total}.{scope.Method(nameof(LongTotal.FitsInt64))}(out long {small}))");
                Totals.WriteReturnIfFits(scope, small, NumberType.Int64, isName: true);
                code.Close();
                code.Separate();
                if (type.FitsInt64)
                {
                    code.Line($"throw {Totals.TooLarge(scope, DescribeCall())};");
                }
                else
                {
                    WriteReturnOfExact($"{total}.{scope.Method(nameof(LongTotal.Exactly))}()");
                }

                break;
            case Accumulator.Wide:
                WriteReturnOfExact(total);
                break;
            default:
                bool isOwnType = accumulator == Accumulator.OwnType;
                code.Line(
                    isOwnType ? $"return {total};" : $"return {total}.{scope.Method(nameof(DoubleTotal.Rounded))}(ref {rest});");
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
        switch (accumulator)
        {
            case Accumulator.Balance:
                string largest = type.IsNative ? $"~(nuint)0{(type.IsUnsigned ? "" : " >> 1")}" : type.Code + ".MaxValue";
                code.Choice(
                    $"{scope.Left} = {total}.{scope.Method(nameof(Balance.Holds))}((ulong)({largest}), out ulong {rest})",
                    $"({type.Code}){rest}",
                    "throw " + TooMuch());
                break;
            case Accumulator.OwnType:
                code.Line($"{scope.Left} = {InOwnContext($"{scope.Budget} - {total}")};");
                break;
            case Accumulator.DoubleBalance:
                code.Line($"{scope.Left} = {scope.Budget} - {Spent};");
                break;
            case Accumulator.Wide when type.IsFloating:
                code.Line($"{scope.Left} = {scope.Budget} - {Rounded(total)};");
                break;
            default:
                exact.WriteNarrowed(scope.Left + " =", $"{exact.From(scope.Budget, type)} - {total}", type, TooMuch);
                break;
        }
    }

    private string Plus(string term) =>
        accumulator == Accumulator.OwnType ? InOwnContext($"{total} + {term}") : $"{total} + {exact.From(term, result)}";

    private string InOwnContext(string operation) =>
        scope.Model.Term.Addition == Addition.CheckedOperators ? $"checked({operation})" : operation;

    private string Rounded(string whole) => $"{scope.Support(nameof(Dyadic.OfWhole))}({whole})";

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
