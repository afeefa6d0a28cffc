using System.Numerics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Generator.Terms.Planning;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>Writes a sum that calls its term once for each k, in ascending order.</summary>
/// <param name="scope">The partial method.</param>
/// <param name="loop">The plan.</param>
/// <param name="powers">Writes the formula that takes over on a long range, if there is one.</param>
internal sealed class LoopWriter(Scope scope, LoopPlan loop, PowerWriter? powers)
{
    private readonly CodeWriter code = scope.Code;
    private readonly SumMethod sum = scope.Sum;
    private readonly NumberType index = scope.Model.Term.Index;
    private readonly Arithmetic positions = new(
        scope, scope.Sum.Index.FitsInt64 && !(loop.Bounds.Highest > long.MaxValue) ? NumberType.Int64 : null);
    private readonly AccumulatorWriter accumulator = new(scope, loop.Accumulator);

    private string MostCalls => scope.Support(nameof(Loops.MostCalls));

    private string ShortRange => scope.Support(nameof(Loops.ShortRange));

    /// <param name="whyNoFormula">If the sum has a formula, the code for why that does not apply to this call.</param>
    public void Write(string? whyNoFormula)
    {
        string why = whyNoFormula is null
            ? Literals.Text($"{sum.Name} loops: {scope.Model.Term.Name} has no closed form, as {Cause()}")
            : $"{Literals.Text($"{sum.Name} loops: its formula does not apply, as ")} + {whyNoFormula} + \".\"";
        if (sum.IsInverse)
        {
            bool mayNeverEnd = sum.Last is null && sum.Total.IsFloating;
            WriteInverse(mayNeverEnd ? $"{scope.Support(nameof(Loops.MostCallsFor))}({scope.Budget})" : MostCalls);
            code.Close();
            code.Separate();
            code.BreakableLine($"throw {scope.Support(nameof(Loops.GaveUp))}({accumulator.DescribeCall()},", why + ");");
            return;
        }

        string count = scope.Fresh("count"), k = scope.Fresh("k"), isTooLong = $"{count} > {MostCalls}";
        code.Line($"int {count} = {CountToLast()};");
        powers?.WriteTotal(count);
        code.Open($"if ({isTooLong}{(CountOfCallable() is { } callable ? $" || {count} > {callable}" : "")})");
        code.BreakableLine(
            $"throw {scope.Support(nameof(Loops.CannotRun))}(\"{sum.Last}\", {scope.First}, {scope.Last}, {isTooLong},",
            why + ");");
        code.Close();
        code.Separate();
        WriteTotal(count, k);
    }

    /// <summary>A test of whether a total's range is short, and the term can take all of its k.</summary>
    public string IsShort() =>
        $"{CountToLast()} <= {(CountOfCallable() is { } callable ? $"global::System.Math.Min({callable}, {ShortRange})" : ShortRange)}";

    /// <summary>
    /// Returns the answer if a short range holds it. Otherwise it gives two arguments: the terms bought, and their total.
    /// </summary>
    public string WriteShortInverse()
    {
        string looped = scope.Fresh("looped"), spent = scope.Fresh("spent");
        code.Line("// The total of a short range has the term's own roundings, so the first terms are bought one by one.");
        code.Line($"int {looped};");
        code.Line($"double {spent};");
        string calls = WriteInverse(ShortRange);
        code.Separate();
        code.Line($"{looped} = {calls};");
        code.Line($"{spent} = {accumulator.Spent};");
        code.Close();
        code.Separate();
        return $"{looped}, {spent}";
    }

    private string Cause()
    {
        string step = loop.At is { } at ? $" The step is '{ExpressionWriter.Label(scope.Model.Body!, at, asOperand: false)}'." : "";
        return $"{loop.Obstacle!.Cause}{loop.Obstacle.Advice}.{step}";
    }

    private string CountToLast() => CountTo(positions.From(scope.Last, sum.Index));

    private void WriteTotal(string count, string k)
    {
        code.Open("unchecked");
        accumulator.WriteStart();
        WriteCalls(count, k);
        code.Separate();
        accumulator.WriteReturn();
        code.Close();
    }

    private void WriteCalls(string count, string k)
    {
        if (loop.AddsPairs)
        {
            code.Line($"{index.Code} {k} = {FirstK(count)};");
            code.Open($"for (; {count} >= 2; {count} -= 2, {k} += 2)");
            accumulator.WriteAddPair(scope.CallTerm(k), scope.CallTerm(k + " + 1"));
            code.Close();
            code.Separate();
            code.Open($"if ({count} > 0)");
            accumulator.WriteAdd(scope.CallTerm(k));
        }
        else if (index == sum.Index)
        {
            // In this form the JIT can drop the term's bounds checks, and k never passes the end of its type.
            code.Open($"for ({index.Code} {k} = {scope.First}; {k} < {scope.Last}; {k}++)");
            accumulator.WriteAdd(scope.CallTerm(k));
            code.Close();
            code.Separate();
            code.Open($"if ({count} > 0)");
            accumulator.WriteAdd(scope.CallTerm(scope.Last));
        }
        else
        {
            code.Open($"for ({index.Code} {k} = {FirstK(count)}; {count} > 0; {k}++, {count}--)");
            accumulator.WriteAdd(scope.CallTerm(k));
        }

        code.Close();
    }

    // It leaves an unchecked block open, in which the name that it returns holds the number of terms bought.
    private string WriteInverse(string mostCalls)
    {
        string? toCap = sum.Last is null ? null : scope.Fresh("count");
        string most = scope.Fresh("most"), calls = scope.Fresh("calls");
        string k = scope.Fresh("k"), answer = scope.Fresh("answer");
        if (toCap is not null)
        {
            code.Line($"int {toCap} = {CountToLast()};");
        }

        string?[] limits = [toCap, CountOfCallable(), mostCalls];
        code.Line($"int {most} = {limits.OfType<string>().Aggregate((a, b) => $"global::System.Math.Min({a}, {b})")};");
        powers?.WriteFault();
        code.Open("unchecked");
        code.Line($"int {calls} = 0;");
        accumulator.WriteStart();
        if (powers is null)
        {
            code.Open($"for ({index.Code} {k} = {FirstK(most)}; {calls} < {most}; {k}++, {calls}++)");
            accumulator.WriteSpend(scope.CallTerm(k));
            code.Close();
        }
        else
        {
            WriteLoopThatPauses(powers, k, calls, most, isCap: toCap is null ? "false" : $"{most} == {toCap}");
        }

        // Nothing is below the smallest first, so first - 1 then wraps round to above it.
        string last = $"{scope.First} + {(sum.Index.Name is "int" or "long" ? "" : $"({sum.Index.Code})")}{calls} - 1";
        string hasEnded = toCap is null ? $"{calls} < {most}" : $"({calls} < {most} || {calls} == {toCap})";
        code.Separate();
        code.Line($"{sum.Index.Code} {answer} = {(sum.Index.IsNarrowerThanInt ? $"({sum.Index.Code})({last})" : last)};");
        code.Open($"if ({hasEnded} && ({calls} > 0 || {answer} < {scope.First}))");
        accumulator.WriteLeft();
        code.Line($"return {answer};");
        code.Close();
        if (sum.Index.Range is not null)
        {
            string arguments = $"{accumulator.DescribeCall()}, \"{sum.Index.Name}\", affordsNothing: true";
            code.Separate();
            code.Block($"if ({calls} == 0 && {most} > 0)", $"throw {scope.Support(nameof(Budgets.NoAnswer))}({arguments});");
        }

        return calls;
    }

    // The formula is asked after a few terms, and again where a total would stop looping.
    private void WriteLoopThatPauses(PowerWriter formula, string k, string calls, string most, string isCap)
    {
        string pause = scope.Fresh("pause"), end = scope.Fresh("end"), term = scope.Fresh("term");
        string atPause = scope.Fresh("spentAtPause");
        code.Line($"{index.Code} {k} = {FirstK(most)};");
        code.Line($"double {term} = 0, {atPause} = 0;");
        string nextPause = $"{pause} < {formula.ShortRange} ? {formula.ShortRange} : {most}";
        code.Open($"for (int {pause} = {PowerWriter.FirstPause}; ; {pause} = {nextPause})");
        code.Open($"for (int {end} = global::System.Math.Min({pause}, {most}); {calls} < {end}; {k}++, {calls}++)");
        code.Line($"{term} = {scope.CallTerm(k)};");
        accumulator.WriteSpend(term);
        code.Close();
        code.Separate();
        code.Block($"if ({calls} < {pause} || {calls} == {most})", "break;");
        code.Separate();
        code.Line($"{atPause} = {accumulator.Spent};");
        formula.WriteSearch(new(calls, atPause, term, accumulator.DescribeCall()));
        code.Close();
        formula.WriteReview(
            new(calls, accumulator.Spent, term, ""), $"{most}, isCap: {isCap}", atPause, accumulator.WriteReplace);
    }

    // A cast from BigInteger would throw for a first that is never used.
    private string FirstK(string count) =>
        index == sum.Index ? scope.First
        : sum.Index == NumberType.BigInteger ? $"({index.Code})({count} > 0 ? {scope.First} : 0)"
        : $"({index.Code}){scope.First}";

    private string CountTo(string last) =>
        (positions.IsExact ? scope.Support(nameof(Loops.CountWide)) : scope.Support(nameof(Loops.Count)))
        + $"({positions.From(scope.First, sum.Index)}, {last})";

    // How many k from first on the term can be called with. Null if nothing limits that.
    private string? CountOfCallable()
    {
        string? CountWithin(CallBounds bounds)
        {
            string? count = bounds.Highest is { } highest ? CountTo(positions.Number(highest)) : null;
            return bounds.Lowest is BigInteger lowest
                ? $"({positions.Less(positions.From(scope.First, sum.Index), lowest)} ? 0 : {count ?? MostCalls})"
                : count;
        }

        var (usual, narrow) = (CountWithin(loop.Bounds), CountWithin(loop.BoundsOn32Bits));
        return usual == narrow
            ? usual
            : $"(global::System.IntPtr.Size == 4 ? {narrow ?? MostCalls} : {usual ?? MostCalls})";
    }
}
