using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Planning;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>The helper type of a sum of real powers: a struct that describes the term to the support code.</summary>
internal sealed class PowerFormulaWriter(Scope scope, string name, PowerPlan plan)
{
    private static readonly IntegerRange Int64 = IntegerRange.Signed(64);

    private readonly CodeWriter code = scope.Code;
    private readonly ExactPathWriter exact = new(scope, plan.Polynomial);
    private readonly Stretches stretches = new(scope, isWide: false);

    public void Write()
    {
        code.Line($"// The term of {scope.Sum.Name}, as a polynomial plus some powers.");
        code.OpenStruct(name, scope.Support(nameof(IPowerFormula)), [.. exact.Inputs]);
        code.Separate();
        code.Line($"public int Count => {plan.Powers.Count + plan.Doubts.Count};");
        WriteWhere();
        code.Separate();
        WriteSwitch(
            $"public {scope.Support(nameof(RealPower))} At(int power, {scope.Support(nameof(Line))} k)",
            "power",
            plan.Powers.Select(part => PowerText(part.Product)));
        WritePolynomial();
        WriteStepsFit();
        WriteRises();
        code.Separate();
        code.Line(CodeWriter.Inline);
        WriteSwitch("public double Coefficient(int j)", "j", plan.Coefficients.Select(Literals.WithPoint), from: 1);
        exact.WriteFunctions();
    }

    private void WriteSwitch(string header, string subject, IEnumerable<string> values, int from = 0)
    {
        List<string> arms = [.. values];
        if (arms is [var only])
        {
            code.BreakableLine(header + " =>", only + ";");
            return;
        }

        code.Open($"{header} => {subject} switch");
        for (int i = 0; i < arms.Count; i++)
        {
            code.Line($"{(i == arms.Count - 1 ? "_" : Literals.Integer(from + i))} => {arms[i]},");
        }

        code.Close(";");
    }

    private void WriteWhere()
    {
        List<(Clause Where, int Period, int Residue)> parts =
        [
            .. plan.Powers.Select(part => (part.Where, part.Period, part.Residue)),
            .. plan.Doubts.Select(k => (PathCondition.At(Int64.Contains(k) ? k : Int64.Min).Clauses[0], 0, 0)),
        ];
        code.Separate();
        code.Open($"public {stretches.Type} RangeOf(int power, {stretches.Type} range, out int period, out int residue)");
        foreach (var (part, i) in parts.Select((part, i) => (part, i)))
        {
            bool isLast = i == parts.Count - 1;
            if (!isLast)
            {
                code.Open($"if (power == {i})");
            }

            code.Line($"(period, residue) = ({part.Period}, {part.Residue});");
            code.Line($"return {stretches.Within("range", part.Where)};");
            code.Close();
            code.Separate();
        }
    }

    private string PowerText(Product product)
    {
        string Call(string method, params Linear[] arguments) =>
            $"{scope.Method(method)}({string.Join(", ", arguments.Select(LineText))})";

        string power = product switch
        {
            { IsGeometric: true, Base: null } => Call(nameof(RealPower.Exp), product.Exponents[0]),
            { IsGeometric: true } => Call(nameof(RealPower.Geometric), product.Base, product.Exponents[0]),
            { Base: null } => Call(nameof(RealPower.Of), new Linear.Constant(1), new Linear.Constant(0)),
            _ => Call(nameof(RealPower.Of), product.Base, product.Exponents[0]),
        };
        var more = product.Exponents.Skip(1).Select(exponent => Call(nameof(RealPower.TimesPower), exponent))
            .Concat(product.Factors.Select(factor =>
                Call(factor.Divides ? nameof(RealPower.Over) : nameof(RealPower.Times), factor.Value)));
        return string.Join(".", more.Prepend(power).Prepend(scope.Support(nameof(RealPower))));
    }

    // Each operation has a Line for an operand, so that C# does not work it out in double.
    private string LineText(Linear linear)
    {
        string Operand(Linear inner) => inner is Linear.Binary or Linear.Negated ? $"({LineText(inner)})" : LineText(inner);
        string AsLine(Linear inner) => inner switch
        {
            Linear.Constant { Value.Numerator.Sign: < 0 } => $"(Line)({LineText(inner)})",
            Linear.Constant or Linear.Evaluated => "(Line)" + LineText(inner),
            _ => Operand(inner),
        };

        string BinaryText(Linear.Binary binary)
        {
            string left = binary.Right is Linear.Index ? Operand(binary.Left) : AsLine(binary.Left);
            return $"{left} {ExpressionWriter.SymbolOf(binary.Operator)} {Operand(binary.Right)}";
        }

        return linear switch
        {
            Linear.Index => "k",
            Linear.Constant constant => NumberText(constant.Value),
            Linear.Evaluated value =>
                InputText(plan.Polynomial.Passed.First(input => plan.Polynomial.Inputs[input].Node == value.Node)),
            Linear.Negated negated => "-" + AsLine(negated.Operand),
            _ => BinaryText((Linear.Binary)linear),
        };
    }

    private static string NumberText(Fraction value) =>
        value.IsWhole && Int64.Contains(BigInteger.Abs(value.Numerator)) ? Literals.Integer(value.Numerator)
        : Precision.Double.Holds(value) ? Literals.WithPoint(value.ToDouble())
        : $"((Line)({Literals.Integer(value.Numerator)}) / {Literals.Integer(value.Denominator)})";

    private string InputText(int input) =>
        scope.Inputs[input] is { Type.IsNative: true, Name: var native } ? "(long)" + native : scope.Inputs[input].Name;

    private void WritePolynomial()
    {
        string header = $"public {scope.Support(nameof(DoubleDouble))} PolynomialSum(long first, long last)";
        code.Separate();
        if (plan.Polynomial.Form.Addends.Count == 0)
        {
            code.Line($"{header} => {(exact.AnyNotFinite is { } test ? test + " ? double.NaN : " : "")}0;");
            return;
        }

        code.Open(header);
        if (exact.AnyNotFinite is { } notFinite)
        {
            code.Block($"if ({notFinite})", "return double.NaN;");
            code.Separate();
        }

        string Wide(string end) => exact.Exact.From(end, NumberType.Int64);
        string numerator = exact.WriteNumerator(Wide("first"), Wide("last")), high = scope.Fresh("high");
        code.Line($"double {high} = {exact.Quotient(numerator)};");
        string low = $"{numerator}.{scope.Method(nameof(Dyadic.RestOver))}({exact.Divisor}, {high})";
        code.Line($"return new DoubleDouble({high}, double.IsInfinity({high}) ? 0 : {low});");
        code.Close();
    }

    private void WriteStepsFit()
    {
        string fits = plan.Watch is null ? "true" : WatchWriter.Call(scope, plan.Watch, "range") + " == null";
        code.Separate();
        code.Line($"public bool StepsFit({stretches.Type} range) => {fits};");
        if (plan.Watch is { } watch)
        {
            new WatchWriter(Scope.OfHelper(scope.File, scope.Model, plan.Polynomial.Inputs, watch.Inputs), watch, isWide: false).Write();
        }
    }

    private void WriteRises()
    {
        List<string> tests = plan.Rising is not { Interval: { } interval } ? ["false"] :
        [
            .. interval.First > plan.Range.Min ? Arithmetic.AtLeast("range.First", NumberType.Int64, interval.First.Value) : [],
            .. interval.Last < plan.Range.Max ? Arithmetic.AtMost("range.Last", NumberType.Int64, interval.Last.Value) : [],
            .. plan.Rising.NotNegative.Select(input => $"{scope.Inputs[input].Name} >= 0"),
        ];
        code.Separate();
        code.Joined($"public bool Rises({stretches.Type} range) => ", "&&", [.. tests.DefaultIfEmpty("true")], ";");
    }
}
