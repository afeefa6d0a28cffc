using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Generator.Terms.Planning;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>Writes the statements in which a loop hands a long range over to the formula for real powers.</summary>
internal sealed class PowerWriter(Scope scope, PartialMember member, PowerPlan plan) : IInverseWriter
{
    // With fewer, asking the formula would slow a short inverse down. With more, a long one would take too long.
    private const int TermsBeforeAsking = 24;

    private readonly CodeWriter code = scope.Code;
    private readonly SumMethod sum = scope.Sum;
    private LoopState? loop;
    private string? resume;

    // The name of the local that says why the formula has not applied.
    private string Fault { get; } = scope.Fresh("fault");

    public string FaultText => $"{scope.Support(nameof(PowerFaults.Describe))}({Fault})";

    public static string FirstPause => Literals.Integer(TermsBeforeAsking);

    public string ShortRange => scope.Support(nameof(Loops.ShortRange));

    private string Helper => scope.File.InSupport(member.UniqueName);

    private string Formula =>
        $"new {Helper}({string.Join(", ", plan.Polynomial.Passed.Select(input => scope.Inputs[input].Name))})";

    public void WriteFault() =>
        code.Line($"{scope.Support(nameof(PowerFault))} {Fault} = {scope.Support(nameof(PowerFault.Index))};");

    public void WriteHelper()
    {
        scope.File.EnterSupport();
        Scope helper = Scope.OfHelper(scope.File, scope.Model, plan.Polynomial.Inputs, plan.Polynomial.Passed);
        new PowerFormulaWriter(helper, member.UniqueName, plan).Write();
    }

    /// <summary>Returns the total if the range is long and the formula applies.</summary>
    public void WriteTotal(string count)
    {
        string result = scope.Fresh("sum");
        WriteFault();
        code.Line("// A long range, all of whose k the term can take, goes to the formula.");
        List<string> guards =
        [
            $"{count} > {ShortRange}",
            .. Arithmetic.AtLeast(scope.First, sum.Index, plan.Range.Min),
            .. Arithmetic.AtMost(scope.Last, sum.Index, plan.Range.Max),
        ];
        code.Joined("if (", "&&", guards, ")");
        code.Open();
        string series = WriteSeries(scope);
        code.Block($"if ({series}.TryRound(out double {result}))", $"return {result};");
        code.Separate();
        code.Line($"{Fault} = {series}.Total.Fault;");
        code.Close();
        code.Separate();
    }

    /// <summary>Returns the answer of an inverse if the formula finds it, in a loop that has paused.</summary>
    public void WriteSearch(LoopState state)
    {
        loop = state;
        code.Line("// The budget is lasting, so the formula looks ahead.");
        List<string> guards = FirstLeavesRoomFor(Loops.ShortRange);
        if (guards.Count > 0)
        {
            code.Line("// It needs a long to hold every k so far, and the one before first.");
            code.Joined("if (", "&&", guards, ")");
            code.Open();
        }

        new PrologueWriter(scope, plan.Polynomial.Prologue, inverse: this).Write();
        string search = WriteSearchUpTo(sum.Last is null ? null : scope.Last, isFinal: true);
        code.Line($"{Fault} = {search}.Fault;");
        if (guards.Count > 0)
        {
            code.Close();
        }

        if (resume is not null)
        {
            code.Separate();
            code.Line(resume + ":;");
        }
    }

    /// <summary>Makes the answer of a loop that has ended agree with the totals that the formula gives.</summary>
    public void WriteReview(LoopState state, string mostAndIsCap, string spentOnShortRange, Action<string> writeSpent)
    {
        string review = scope.Fresh("review"), terms = scope.Fresh("terms"), total = scope.Fresh("sum");
        string first = scope.Fresh("start"), last = scope.Fresh("upTo");
        code.Separate();
        code.Line("// A total of this many terms comes from the formula, so the answer has to agree with that.");
        code.Joined("if (", "&&", [$"{state.Calls} >= {ShortRange}", .. FirstLeavesRoomFor(Loops.MostCalls)], ")");
        code.Open();
        string arguments = $"{scope.Budget}, {state.Calls}, {mostAndIsCap}, {state.Spent}, {spentOnShortRange}";
        string type = scope.Support(nameof(PowerReview));
        code.BreakableLine($"{type} {review} =", $"new {type}({arguments});");
        code.Open($"while ({review}.NeedsTotal(out int {terms}))");
        code.Line($"long {first} = {AsInt64(scope.First)}, {last} = {first} + ({terms} - 1);");
        string series = WriteSeries(scope.Between(first, last));
        code.Line($"{review}.Take({terms}, {series}.TryRound(out double {total}), {total});");
        code.Close();
        code.Separate();
        code.Line($"{state.Calls} = {review}.Count;");
        writeSpent(review + ".Spent");
        code.Close();
    }

    public void WriteSearchUpTo(string cap)
    {
        string search = WriteSearchUpTo(cap, isFinal: false);
        code.Open($"if (!{search}.Lasts)");
        code.Line($"{Fault} = {search}.Fault;");
        code.Line($"goto {resume = scope.Fresh("keepLooping")};");
        code.Close();
    }

    // The tests that the formula can start at first, and that a long holds this many k after it.
    private List<string> FirstLeavesRoomFor(int terms)
    {
        var firsts = new IntegerRange(plan.Range.Min, System.Numerics.BigInteger.Min(plan.Range.Max, long.MaxValue - terms));
        return [.. Arithmetic.Bounds(scope.First, sum.Index, firsts)];
    }

    private string AsInt64(string k) => sum.Index.FitsInt64 ? Arithmetic.AsInt64(k, sum.Index) : $"unchecked((long){k})";

    private string WriteSearchUpTo(string? cap, bool isFinal)
    {
        string search = scope.Fresh("search"), most = Literals.Integer(plan.Range.Max);
        string? isInReach = cap is null ? "false" : Arithmetic.AtMost(cap, sum.Index, plan.Range.Max).SingleOrDefault();
        string limit = cap is null ? most : isInReach is null ? AsInt64(cap) : $"{isInReach} ? {AsInt64(cap)} : {most}";
        string range = $"new {scope.Support(nameof(Stretch))}({AsInt64(scope.First)}, {limit})";
        code.Separate();
        code.Line($"{scope.Support(nameof(PowerSearch<>))}<{Helper}> {search} = default;");
        code.BreakableLine(
            $"{search}.Start({Formula}, {range},",
            $"isCap: {isInReach ?? "true"}, {scope.Budget}, {loop!.Calls}, {loop.Spent}, {loop.LastTerm});");
        WriteCalls(search);
        if (isInReach is not null)
        {
            string noAnswer = $"{scope.Support(nameof(Budgets.NoAnswer))}({loop.Call}, \"{sum.Index.Name}\")";
            code.Block($"if ({search}.Lasts{(cap is null ? "" : $" && !({isInReach})")})", $"throw {noAnswer};");
            code.Separate();
        }

        code.Open($"if ({search}.RunsOut{(isFinal && cap is not null ? $" || {search}.Lasts" : "")})");
        if (sum.Left is not null)
        {
            code.Line($"{scope.Left} = {scope.Budget} - {search}.Spent;");
        }

        code.Line($"return {(sum.Index == NumberType.Int64 ? "" : $"({sum.Index.Code})")}{search}.Answer;");
        code.Close();
        code.Separate();
        return search;
    }

    // Returns the name of a series that has summed the scope's range.
    private string WriteSeries(Scope range)
    {
        string series = scope.Fresh("series");
        new PrologueWriter(range, plan.Polynomial.Prologue, inverse: null).Write();
        code.Separate();
        code.Line($"{scope.Support(nameof(PowerSeries<>))}<{Helper}> {series} = default;");
        code.Line($"{series}.Start({Formula}, {AsInt64(range.First)}, {AsInt64(range.Last)});");
        WriteCalls(series);
        return series;
    }

    private void WriteCalls(string series)
    {
        string k = scope.Fresh("nearPole");
        NumberType index = scope.Model.Term.Index;
        code.Block(
            $"while ({series}.NeedsTerm(out long {k}))",
            $"{series}.Add({scope.CallTerm(index == NumberType.Int64 ? k : $"unchecked(({index.Code}){k})")});");
        code.Separate();
    }

    /// <summary>
    /// What a paused loop knows, as code: its number of calls, their total, the last term, and a text for exceptions.
    /// </summary>
    internal sealed record LoopState(string Calls, string Spent, string LastTerm, string Call);
}
