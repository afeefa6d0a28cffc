using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>
/// The helper type of an inverse: a struct that holds one call's arguments, for the support code to search with.
/// </summary>
internal sealed class SearchWriter(Scope scope, string name, ClosedFormPlan plan)
{
    // Within this of 0, the search runs on long.
    private const long Window = 1L << 61;

    // Up to here, an excess in double is the exact integer.
    private const long LargestExactExcess = (1L << 53) - 1;

    private readonly CodeWriter code = scope.Code;
    private readonly SumMethod sum = scope.Sum;
    private readonly SearchPlan search = plan.Search!;
    private readonly ExactPathWriter exact = new(scope, plan);

    private bool StaysInWindow => sum.Index.Bits <= 32;

    private string NoAnswer =>
        $"{scope.Support("Budgets.NoAnswer")}({exact.DescribeCall(showsLast: false)}, \"{sum.Index.Name}\")";

    public void Write()
    {
        List<(string Type, string Name)> fields = [(sum.Index.Code, "first"), (sum.Total.Code, "budget"), .. exact.Inputs];
        code.Line($"// One call of {sum.Name}.");
        code.Mark();
        code.Open($"internal readonly struct {name} : {scope.Support("IRunningSum")}");
        fields.ForEach(field => code.Line($"private readonly {field.Type} {field.Name};"));
        code.Separate();
        code.Open($"public {name}({string.Join(", ", fields.Select(field => $"{field.Type} {field.Name}"))})");
        fields.ForEach(field => code.Line($"this.{field.Name} = {field.Name};"));
        code.Close();

        // A walk searches up to each k that needs something new, whether or not the user's own method has a cap.
        if (sum.Last is null)
        {
            WriteSearch(hasCap: false);
        }

        if (sum.Last is not null || plan.Prologue.Walked.Count > 0)
        {
            WriteSearch(hasCap: true);
        }

        WriteExcess();
        WriteExactLeft();
        exact.WriteFunctions();
    }

    private void WriteSearch(bool hasCap)
    {
        string parameters = Listed(
            hasCap ? $"{sum.Index.Code} last" : null, sum.Left is null ? null : $"out {sum.Total.Code} left");
        code.Separate();
        code.Open($"public {sum.Index.Code} Search({parameters})");
        string?[] hopeless = [sum.Total.IsFloating && !hasCap ? "double.IsInfinity(budget)" : null, exact.AnyNotFinite];
        if (hopeless.Any(test => test is not null))
        {
            code.Block($"if ({string.Join(" || ", hopeless.OfType<string>())})", $"throw {NoAnswer};");
            code.Separate();
        }

        if (StaysInWindow)
        {
            WriteSearchInWords(hasCap ? "last" : Literals.Integer(sum.Range!.Value.Max));
            WriteLeft();
            code.Choice(
                $"return unchecked({Arithmetic.Fits("answer", sum.Index)})",
                $"({sum.Index.Code})answer",
                "throw " + NoAnswer);
            code.Close();
            return;
        }

        WriteSearchInWindow(hasCap);
        code.Separate();
        code.Line($"return SearchBeyondWords({Listed(hasCap ? "last" : null, sum.Left is null ? null : "out left")});");
        code.Close();
        OpenOutOfLine($"private {sum.Index.Code} SearchBeyondWords({parameters})");
        WriteWideSearch(hasCap);
        code.Close();
    }

    private static string Listed(params string?[] items) => string.Join(", ", items.OfType<string>());

    // In a checked project, a bare cast from Int128 would need C# 11.
    private string AsInt64(string k) =>
        sum.Index == NumberType.Int128 ? $"unchecked((long){k})" : Arithmetic.AsInt64(k, sum.Index);

    private void WriteSearchInWords(string limit)
    {
        code.Joined("double leading = ", "+", Coefficient(search.Leading), ";");
        code.Joined("double second = ", "+", Coefficient(search.Second), ";");
        string arguments = $"(double)first, (double)budget, leading, second, degree: {search.Degree}";
        code.Line($"double guess = {scope.Support("Budgets.Guess")}({arguments});");
        code.Line("double excess = -(double)budget;");
        code.Line($"long answer = {scope.Support("Budgets.Last")}(this, {AsInt64("first")}, {limit}, guess, ref excess);");
    }

    private void WriteSearchInWindow(bool hasCap)
    {
        string window = Literals.Integer(Window);
        bool mayNotFit = sum.Index.IsNative || sum.Index == NumberType.UInt64;
        code.Open($"if ({string.Join(" && ", Arithmetic.Bounds("first", sum.Index, new(-Window, Window)))})");
        WriteSearchInWords(hasCap ? $"last < {window} ? {AsInt64("last")} : {window}" : window);
        code.Open($"if (answer < {window}{(mayNotFit ? $" && unchecked({Arithmetic.Fits("answer", sum.Index)})" : "")})");
        WriteLeft();
        code.Line($"return {(mayNotFit ? $"({sum.Index.Code})" : "")}answer;");
        code.Close();
        code.Close();
    }

    private void WriteLeft()
    {
        if (sum.Left is null)
        {
            return;
        }

        if (sum.Total.IsFloating)
        {
            code.Line("left = 0 - excess;");
            return;
        }

        var largest = BigInteger.Min(
            LargestExactExcess, sum.Total.IsNative ? int.MaxValue : sum.Total.Range?.Max ?? LargestExactExcess);
        string cast = sum.Total == NumberType.Int64 ? "" : $"({sum.Total.Code})";
        code.Line("// The search has worked it out already, unless it is too large for a double.");
        code.Line($"left = excess >= {Literals.Integer(-largest)} ? unchecked({cast}(long)-excess) : ExactLeft(answer);");
    }

    private void WriteWideSearch(bool hasCap)
    {
        Arithmetic wide = exact.Exact;
        if (hasCap)
        {
            code.Line($"{wide.Type} limit = {wide.From("last", sum.Index)};");
        }
        else if (search.UpperBound is { } upperBound)
        {
            code.Line("// By Cauchy's bound on roots, a sum that is within the budget here stays within it.");
            code.Line($"{wide.Type} limit = {scope.Support("Wide.PowerOfTwo")}({BitsOf(upperBound)});");
        }
        else
        {
            code.Line($"{wide.Type} limit = {scope.Support("Wide.PowerOfTwo")}({Integers.Twos(sum.Range!.Value.Max)});");
        }

        string first = wide.From("first", sum.Index);
        code.Line($"{wide.Type} answer = {scope.Support("Budgets.LastOfAnySize")}(this, {first}, limit);");
        string? isBeforeUpperBound = !hasCap && search.UpperBound is not null
            ? $"{scope.Support("Wide.Less")}(answer, limit)"
            : null;
        string result = sum.Left is null ? "" : scope.Fresh("k");
        wide.WriteNarrowed(
            sum.Left is null ? "return" : $"{sum.Index.Code} {result} =",
            "answer",
            sum.Index,
            () => NoAnswer,
            isBeforeUpperBound);
        if (sum.Left is not null)
        {
            code.Line(sum.Total.IsFloating ? "left = 0 - Excess(answer);" : "left = ExactLeft(answer);");
            code.Line($"return {result};");
        }
    }

    private string BitsOf(UpperBound upperBound)
    {
        var inputs = upperBound.OfInputs.Select(input => (scope.Inputs[input.Input], input.Multiple));
        (string Name, int Multiple)[] measured = [("first", upperBound.OfFirst), ("budget", upperBound.OfBudget), .. inputs];
        var lengths = measured.Where(number => number.Multiple > 0).Select(number =>
            $" + {number.Multiple} * {scope.Support("Wide.BitLength")}({exact.Exact.From(number.Name, NumberType.BigInteger)})");
        return Literals.Integer(upperBound.Bits) + string.Concat(lengths);
    }

    private List<string> Coefficient(IEnumerable<(double Multiple, Addend Addend)> parts)
    {
        var stretches = new Stretches(scope, plan, isWide: false);
        var products =
            from part in parts
            let product = string.Join(
                " * ",
                part.Addend.Product.Factors.Select(input => "(double)" + scope.Inputs[input])
                    .Prepend(Literals.Double(part.Multiple)))
            let flags = string.Join(" && ", plan.FiltersOf(part.Addend).OfType<FlagFilter>().Select(stretches.Flag))
            select flags.Length == 0 ? product : $"({flags} ? {product} : 0)";
        return [.. products.DefaultIfEmpty("0")];
    }

    private void WriteExcess()
    {
        Arithmetic wide = exact.Exact;
        string LessBudget(string total) =>
            sum.Total.IsFloating ? $"{total} - budget" : $"({total} - {wide.From("budget", sum.Total)}).Approximation";
        string FromWord(string total, NumberType type) =>
            sum.Total.IsFloating ? LessBudget(type.IsFloating ? total : $"(double)({total})")
            : sum.Total.FitsInt64 ? $"{scope.Support("Budgets.Difference")}({total}, budget)"
            : LessBudget($"({total})");

        code.Separate();
        code.Open("public double Excess(long last)");
        if (plan.FastPath is { } fast)
        {
            new FastPathWriter(scope, plan, fast).Write(
                "last", NumberType.Int64, "", (total, type) => code.Line($"return {FromWord(total, type)};"));
            code.Separate();
        }

        code.Line("return ExactExcess(last);");
        code.Close();

        OpenOutOfLine("private double ExactExcess(long last)");
        code.Line($"return Excess(({wide.Type})last);");
        code.Close();

        code.Separate();
        code.Line($"public double Excess({wide.Type} last) => {LessBudget("Total(last)")};");
        code.Separate();
        code.Open($"private {(sum.Total.IsFloating ? "double" : wide.Type)} Total({wide.Type} last)");
        code.Line($"return {exact.WriteTotal("last")};");
        code.Close();
    }

    private void WriteExactLeft()
    {
        if (sum.Left is null || sum.Total.IsFloating)
        {
            return;
        }

        Arithmetic wide = exact.Exact;
        string TooMuch() => Totals.TooMuchLeft(scope, exact.DescribeCall(showsLast: false));
        OpenOutOfLine($"private {sum.Total.Code} ExactLeft({wide.Type} last)");
        wide.WriteNarrowed("return", $"{wide.From("budget", sum.Total)} - Total(last)", sum.Total, TooMuch);
        code.Close();
    }

    // Wide numbers need a large frame, which the usual call should not have to clear.
    private void OpenOutOfLine(string header)
    {
        code.Separate();
        code.Line(CodeWriter.OutOfLine);
        code.Open(header);
    }
}
