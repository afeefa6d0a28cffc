using System.Numerics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Generator.Terms.Planning;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>Writes a sum that calls its term once for each k, in ascending order.</summary>
/// <param name="scope">The partial method.</param>
/// <param name="loop">The plan.</param>
/// <param name="onPaper">Writes what happens where the loop cannot run. Null if that is an exception.</param>
/// <param name="powers">Writes the formula that takes over on a long range, if there is one.</param>
internal sealed class LoopWriter(Scope scope, LoopPlan loop, ClosedFormWriter? onPaper, PowerWriter? powers)
{
    private readonly CodeWriter code = scope.Code;
    private readonly SumMethod sum = scope.Sum;
    private readonly NumberType index = scope.Model.Term.Index;
    private readonly Arithmetic positions = new(
        scope, scope.Sum.Index.FitsInt64 && !(loop.Bounds.Highest > long.MaxValue) ? NumberType.Int64 : null);
    private readonly AccumulatorWriter accumulator = new(scope, loop.Accumulator);

    private string MostCalls => scope.Support(nameof(Loops.MostCalls));

    private string Why => powers is null
        ? Literals.Text(
            $"{sum.Name} loops: {scope.Model.Term.Name} has no closed form, as {loop.Obstacle.Cause}{loop.Obstacle.Advice}.")
        : $"{Literals.Text($"{sum.Name} loops: its formula does not apply, as ")} + {powers.FaultText} + \".\"";

    public void Write()
    {
        if (sum.IsInverse)
        {
            WriteInverse();
            code.Separate();
            WriteCannotRun($"{scope.Support(nameof(Loops.GaveUp))}({accumulator.DescribeCall()},");
            return;
        }

        string count = WriteCount(), k = scope.Fresh("k");
        powers?.WriteTotal(count);
        string isTooLong = $"{count} > {MostCalls}";
        code.Open($"if ({isTooLong}{(CountOfCallable() is { } callable ? $" || {count} > {callable}" : "")})");
        WriteCannotRun($"{scope.Support(nameof(Loops.CannotRun))}(\"{sum.Last}\", {scope.First}, {scope.Last}, {isTooLong},");
        code.Close();
        code.Separate();
        WriteTotal(count, k);
    }

    /// <summary>Returns what the loop gives. Where it cannot run, control goes on to the next statement.</summary>
    public void WriteIfItCanRun()
    {
        if (sum.IsInverse)
        {
            WriteInverse();
            return;
        }

        string count = WriteCount();
        code.Open($"if ({count} <= {MostCalls}{(CountOfCallable() is { } callable ? $" && {count} <= {callable}" : "")})");
        WriteTotal(count, scope.Fresh("k"));
        code.Close();
    }

    private string WriteCount()
    {
        string count = scope.Fresh("count");
        code.Line($"int {count} = {CountTo(positions.From(scope.Last, sum.Index))};");
        return count;
    }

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

    private void WriteInverse()
    {
        string? toCap = sum.Last is null ? null : scope.Fresh("count");
        string most = scope.Fresh("most"), calls = scope.Fresh("calls");
        string k = scope.Fresh("k"), answer = scope.Fresh("answer");
        if (toCap is not null)
        {
            code.Line($"int {toCap} = {CountTo(positions.From(scope.Last, sum.Index))};");
        }

        bool mayNeverEnd = toCap is null && sum.Total.IsFloating;
        string mostCalls = mayNeverEnd ? $"{scope.Support(nameof(Loops.MostCallsFor))}({scope.Budget})" : MostCalls;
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

        code.Close();
    }

    // The formula is asked after a few terms, and again where a total would stop looping.
    private void WriteLoopThatPauses(PowerWriter formula, string k, string calls, string most, string isCap)
    {
        string pause = scope.Fresh("pause"), end = scope.Fresh("end"), term = scope.Fresh("term");
        string atPause = scope.Fresh("spentAtPause");
        code.Line($"{index.Code} {k} = {FirstK(most)};");
        code.Line($"double {term} = 0, {atPause} = 0;");
        string nextPause = $"{pause} < {formula.LongestLoop} ? {formula.LongestLoop} : {most}";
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

    // The exception is given without its last argument.
    private void WriteCannotRun(string exception)
    {
        if (onPaper is null)
        {
            code.BreakableLine("throw " + exception, Why + ");");
        }
        else
        {
            if (loop.Obstacle == Obstacle.GetterWrites && !sum.IsInverse)
            {
                code.Line("// One call lets a lazy getter fill in its field before the formula reads that.");
                string call = scope.CallTerm($"unchecked({FirstK("1")})");
                code.Line(CountOfCallable() is { } callable ? $"_ = {callable} == 0 ? default : {call};" : $"_ = {call};");
            }

            code.Line("// The loop cannot run, so this is the sum on paper.");
            onPaper.WriteBody();
        }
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
