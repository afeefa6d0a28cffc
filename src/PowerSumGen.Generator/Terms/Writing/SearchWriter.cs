using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Expanding;
using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Generator.Terms.Planning;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>
/// The helper type of an inverse: a struct that holds one call's arguments, for the support code to search with.
/// </summary>
internal sealed class SearchWriter(Scope scope, string name, ClosedFormPlan plan)
{
    private readonly CodeWriter code = scope.Code;
    private readonly SumMethod sum = scope.Sum;
    private readonly SearchPlan search = plan.Search!;
    private readonly ExactPathWriter exact = new(scope, plan);

    private ExactSearchWriter AnySize => new(scope, plan, exact);

    public void Write()
    {
        List<(string Type, string Name)> fields = [(sum.Index.Code, "first"), (sum.Total.Code, "budget"), .. exact.Inputs];
        fields.AddRange(plan.LoopsIfShort ? [("int", "looped"), ("double", "spent")] : []);
        code.Line($"// One call of {sum.Name}.");
        string contract = search.Pieces is not null ? nameof(IPiecewiseSum)
            : search.Walk is not null ? nameof(IBoundedSum) : nameof(IRunningSum);
        code.OpenStruct(name, scope.Support(contract), fields);

        // Each round of a prologue searches up to a cap, and must not yet say what is left.
        (bool HasCap, bool HasLeft) own = (sum.Last is not null, sum.Left is not null);
        var overloads = plan.Prologue.HasRounds ? new[] { own, (true, false), (true, own.HasLeft) }.Distinct() : [own];
        foreach (var (hasCap, hasLeft) in overloads)
        {
            WriteSearch(hasCap, hasLeft);
        }

        AnySize.WriteAnswer();
        new RunningSumWriter(scope, plan, exact).Write();
        exact.WriteFunctions();
    }

    /// <summary>The addends of a coefficient of the sum, in double.</summary>
    public static List<string> Coefficient(Scope scope, ClosedFormPlan plan, IEnumerable<(double Multiple, Addend Addend)> parts)
    {
        var stretches = new Stretches(scope, isWide: false);
        var products =
            from part in parts
            let factors = part.Addend.Product.Factors.Select(input => "(double)" + scope.Inputs[input].Name)
            let isBare = part.Multiple == 1 && factors.Any()
            let product = string.Join(" * ", isBare ? factors : factors.Prepend(Literals.WithPoint(part.Multiple)))
            let flags = string.Join(" && ", plan.FiltersOf(part.Addend).OfType<FlagFilter>().Select(stretches.Flag))
            select flags.Length == 0 ? product : $"({flags} ? {product} : 0)";
        return [.. products.DefaultIfEmpty("0")];
    }

    private static string Listed(params string?[] items) => string.Join(", ", items.OfType<string>());

    // In a checked project, a bare cast from Int128 would need C# 11.
    private string AsInt64(string k) =>
        sum.Index == NumberType.Int128 ? $"unchecked((long){k})" : Arithmetic.AsInt64(k, sum.Index);

    private void WriteSearch(bool hasCap, bool hasLeft)
    {
        string parameters = Listed(hasCap ? $"{sum.Index.Code} last" : null, hasLeft ? $"out {sum.Total.Code} left" : null);
        code.Separate();
        if (search.Solution is not null)
        {
            code.Line(CodeWriter.OutOfLine);
        }

        code.Open($"public {sum.Index.Code} Search({parameters})");
        if (sum.Total.IsFloating && !hasCap)
        {
            code.Block("if (double.IsInfinity(budget))", $"throw {AnySize.NoAnswer()};");
            code.Separate();
        }

        if (plan.LoopsIfShort && plan.Prologue.HasRounds && hasCap && !hasLeft)
        {
            code.Block($"if ({scope.Support(nameof(Wide.Less))}({exact.Exact.From("last", sum.Index)}, {AnySize.Start}))", "return last;");
            code.Separate();
        }

        foreach (Window window in search.Windows.Append(search.Walk).OfType<Window>().Where(CanStartIn))
        {
            WriteSearchInWindow(window, hasCap, hasLeft);
            code.Separate();
        }

        code.Line($"return SearchExactly({Listed(hasCap ? "last" : null, hasLeft ? "out left" : null)});");
        code.Close();
        code.OpenOutOfLine($"private {sum.Index.Code} SearchExactly({parameters})");
        AnySize.WriteSearch(hasCap, hasLeft);
        code.Close();
    }

    // The search must start inside a window, even after the terms that a loop has bought.
    private IntegerRange FirstsIn(Window window) =>
        window.Range with { Max = window.Range.Max - (plan.LoopsIfShort ? Loops.ShortRange : 0) };

    private bool CanStartIn(Window window) => FirstsIn(window).Max >= window.Range.Min;

    private void WriteSearchInWindow(Window window, bool hasCap, bool hasLeft)
    {
        string end = Literals.Integer(window.Range.Max);
        bool endsEarly = !(sum.Range?.Max <= window.Range.Max), isWalk = ReferenceEquals(window, search.Walk);
        IntegerRange firsts = FirstsIn(window);
        List<string> guards =
        [
            .. Arithmetic.Bounds("first", sum.Index, firsts),
            .. window.NotNegative.Select(input => $"{scope.Inputs[input].Name} >= 0"),
        ];
        if (guards.Count > 0)
        {
            code.Joined("if (", "&&", guards, ")");
        }

        code.Open();
        code.Line(isWalk ? "// Terms may be negative, so walk up the k." : "// Here the sum crosses the budget only once.");

        string limit = !hasCap ? end : endsEarly ? $"last < {end} ? {AsInt64("last")} : {end}" : AsInt64("last");
        string start = plan.LoopsIfShort ? "unchecked((long)first) + looped" : AsInt64("first");
        string range = $"this, {start}, {limit}";
        code.Line($"double excess = {(plan.LoopsIfShort && isWalk ? $"Excess({start} - 1)" : "-(double)budget")};");
        code.BreakableLine("long answer =", isWalk ? Walk(range) : WriteGuess(range));

        bool mayNotFit = !Totals.AlwaysFits(NumberType.Int64, sum.Index);
        string? isFound = endsEarly ? $"answer < {end}" : isWalk ? $"answer <= {end}" : null;
        string?[] tests = [isFound, mayNotFit ? $"unchecked({Arithmetic.Fits("answer", sum.Index)})" : null];
        code.Open($"if ({string.Join(" && ", tests.OfType<string>())})");
        if (hasLeft)
        {
            WriteLeftFromExcess();
        }

        code.Line($"return {(mayNotFit ? $"({sum.Index.Code})" : "")}answer;");
        code.Close();
        code.Close();
    }

    // Where the pattern is too long to search, the walk goes as far as a loop could.
    private string Walk(string range)
    {
        int probes = (search.Pieces?.Period ?? Limits.Period) * Walks.ProbesForEachClass;
        string terms = search.Pieces is null ? scope.Support(nameof(Loops.MostCalls)) : "0";
        return $"{scope.Support(nameof(Walks.LastBeforeCrossing))}({range}, probes: {probes}, terms: {terms}, ref excess);";
    }

    // Returns the search that starts from the guess.
    private string WriteGuess(string range)
    {
        code.Joined("double leading = ", "+", Coefficient(scope, plan, search.Leading), ";");
        code.Joined("double second = ", "+", Coefficient(scope, plan, search.Second), ";");
        string arguments = $"(double)first, (double)budget, leading, second, degree: {search.Degree}";
        code.Line($"double guess = {scope.Support(nameof(Budgets.Guess))}({arguments});");
        return $"{scope.Support(nameof(Budgets.LastInWords))}({range}, guess, ref excess);";
    }

    private void WriteLeftFromExcess()
    {
        if (sum.Total.IsFloating)
        {
            code.Line(plan.LoopsIfShort
                ? "left = answer < unchecked((long)first) + looped ? budget - spent : 0 - excess;"
                : "left = 0 - excess;");
            return;
        }

        string cast = sum.Total == NumberType.Int64 ? "" : $"({sum.Total.Code})";
        code.Line("// The search has worked it out already, unless it is too large for a double.");
        code.Line(
            $"left = excess >= {Literals.Integer(-search.LargestExactLeft)} ? unchecked({cast}(long)-excess) : Left(answer);");
    }
}
