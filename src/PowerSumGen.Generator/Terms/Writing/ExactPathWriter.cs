using System.Numerics;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Planning;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>Writes the parts of the helper type that give the sum for any arguments, in exact arithmetic.</summary>
internal sealed class ExactPathWriter
{
    // Each operation on a wide number takes its own room on the stack, so in a larger formula each addend is a method.
    private const int MostOperationsInMethod = 128;

    private readonly Scope scope;
    private readonly CodeWriter code;
    private readonly ClosedFormPlan plan;
    private readonly ClosedForm form;
    private readonly Stretches stretches;
    private readonly bool isRounded;
    private readonly bool isSplit;
    private readonly BigInteger denominator;

    // A double total keeps the twos of the denominator in its exponent.
    private readonly int twos;

    public ExactPathWriter(Scope scope, ClosedFormPlan plan)
    {
        (this.scope, code, this.plan, form) = (scope, scope.Code, plan, plan.Form);
        Exact = new Arithmetic(scope, word: null);
        stretches = new Stretches(scope, isWide: true);
        isRounded = scope.Sum.Total.IsFloating;
        int SizeOf(Addend addend) => 4 + addend.Product.Factors.Count + plan.FiltersOf(addend).Sum(filter => filter.Size);
        isSplit = form.Addends.Sum(SizeOf) > MostOperationsInMethod;
        denominator = form.CommonDenominator();
        twos = isRounded ? Integers.Twos(denominator) : 0;
    }

    public Arithmetic Exact { get; }

    /// <summary>The inputs that the helper type is given, each with its type.</summary>
    public IEnumerable<(string Type, string Name)> Inputs => plan.Passed.Select(Declared);

    /// <summary>A test of whether an input makes the total NaN. Null if none can.</summary>
    public string? AnyNotFinite =>
        plan.Passed.Where(input => plan.Inputs[input].MustBeFinite)
            .Select(input => scope.Inputs[input].Name)
            .ToList() is [_, ..] names
        ? string.Join(" || ", names.Select(name => $"{name} - {name} != 0"))
        : null;

    public string Divisor => Exact.Number(BigIntegers.ShiftRight(denominator, twos));

    public string NumeratorType => isRounded ? scope.Support(nameof(Dyadic)) : Exact.Type;

    /// <summary>The call of the partial method as an interpolated string, for an exception.</summary>
    public string DescribeCall(bool showsLast = true) => scope.DescribeCall(
        plan.Passed.Where(input => plan.Inputs[input] is { Type: not null, Node: not null })
            .Select(input => (FormulaText.Label(scope.Model, plan.Inputs, input, asOperand: false), scope.Inputs[input].Name)),
        showsLast);

    /// <summary>
    /// Sums from first to last, which are exact, and last is at least first - 1. Returns the sum times its denominator.
    /// </summary>
    public string WriteNumerator(string first, string last)
    {
        if (isSplit || form.Addends.Any(addend => addend.Product.Outcomes.Count > 0))
        {
            code.Line($"{stretches.Type} range = new {stretches.Type}({first}, {last});");
            (first, last) = ("range.First", "range.Last");
        }

        if (form.Addends.Count == 0)
        {
            code.Line($"{NumeratorType} total = default({NumeratorType});");
        }

        for (int i = 0; i < form.Addends.Count; i++)
        {
            string arguments = string.Concat(InputsOf(i).Select(input => ", " + scope.Inputs[input].Name));
            string value = isSplit ? $"Addend{i + 1}(range{arguments})" : WriteAddend(i, first, last);
            code.Line($"{(i == 0 ? NumeratorType + " total =" : "total +=")} {value};");
        }

        return "total";
    }

    /// <summary>The sum from its numerator: an exact integer, or else a double.</summary>
    public string Quotient(string numerator) =>
        isRounded ? $"{numerator}.{scope.Method(nameof(Dyadic.RoundedOver))}({Divisor})"
        : denominator.IsOne ? numerator
        : $"{scope.Support(nameof(Wide.Over))}({numerator}, {Divisor})";

    /// <summary>The methods and tables that WriteNumerator relies on.</summary>
    public void WriteFunctions()
    {
        for (int i = 0; isSplit && i < form.Addends.Count; i++)
        {
            string parameters = string.Concat(InputsOf(i).Select(Declared).Select(input => $", {input.Type} {input.Name}"));
            code.Separate();
            code.Line(CodeWriter.OutOfLine);
            code.Open($"private static {NumeratorType} Addend{i + 1}({stretches.Type} range{parameters})");
            code.Line($"return {WriteAddend(i, "range.First", "range.Last")};");
            code.Close();
        }

        var polynomials = new PolynomialWriter(scope, Exact, tablePrefix: "");
        foreach (Addend addend in form.Polynomials)
        {
            string name = FormulaText.NameOf(form, addend);
            polynomials.Write(name, name, addend);
            PolynomialWriter.WriteTables(scope.File, name, addend);
        }
    }

    private (string Type, string Name) Declared(int input) =>
        (plan.Inputs[input].Type?.Code ?? "bool", scope.Inputs[input].Name);

    private IEnumerable<int> InputsOf(int addend) =>
        form.Addends[addend].Product.Factors
            .Concat(plan.FiltersOf(form.Addends[addend]).SelectMany(filter => filter.Inputs))
            .Distinct();

    // Returns the addend times the common denominator.
    private string WriteAddend(int i, string first, string last)
    {
        Addend addend = form.Addends[i];
        if (addend.Product.Outcomes.Count > 0)
        {
            string kept = scope.Fresh("part");
            code.Line($"{stretches.Type} {kept} = {stretches.Filtered("range", plan.FiltersOf(addend))};");
            (first, last) = (kept + ".First", kept + ".Last");
        }

        BigInteger multiple = (addend.Weight * denominator / addend.Denominator).Numerator;
        int ownTwos = isRounded ? Integers.Twos(multiple) : 0;
        string sum = PolynomialWriter.Difference(addend, FormulaText.NameOf(form, addend), first, last, Exact);
        BigInteger rest = BigIntegers.ShiftRight(multiple, ownTwos);
        List<string> factors = rest.IsOne ? [] : [Exact.Number(rest)];
        if (isRounded)
        {
            string exponent = ownTwos == twos ? "" : $", exponent: {Literals.Integer(ownTwos - twos)}";
            string start = $"new {NumeratorType}({Product(sum, factors)}{exponent})";
            return string.Join(" * ", addend.Product.Factors.Select(Factor).Prepend(start));
        }

        return Product(sum, [.. factors, .. addend.Product.Factors.Select(Factor)]);
    }

    private static string Product(string sum, List<string> factors) =>
        factors.Count == 0 ? sum : $"({sum}) * {string.Join(" * ", factors)}";

    private string Factor(int input)
    {
        var (name, type) = (scope.Inputs[input].Name, plan.Inputs[input].Type!);
        return type.IsFloating ? $"{scope.Support(nameof(Dyadic.OfDouble))}({name})"
            : isRounded ? $"new {NumeratorType}({Exact.From(name, type)})"
            : Exact.From(name, type);
    }
}
