using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Planning;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>
/// Writes the sum for ordinary arguments. Where none of its statements returns, the exact path takes over.
/// </summary>
internal sealed class FastPathWriter(Scope scope, ClosedFormPlan plan, FastPathPlan fast)
{
    private readonly CodeWriter code = scope.Code;
    private readonly IReadOnlyList<Addend> addends = plan.Form.Addends;
    private readonly Arithmetic arithmetic = new(scope, fast.Word);
    private readonly string[] functions =
        [.. plan.Form.Polynomials.Select(addend => scope.Fresh(FormulaText.NameOf(plan.Form, addend)))];

    private string First => Arithmetic.AsInt64(scope.First, scope.Sum.Index);

    // Whether the total is the sum of one addend, with no product that could wrap and nothing to divide by.
    private bool IsOneSumAlone =>
        addends.Count == 1 && fast.Combination is WholeCombination { SafeEstimate: null, Divisor.IsOne: true };

    /// <param name="last">The name of the last k.</param>
    /// <param name="lastType">Its type.</param>
    /// <param name="tablePrefix">How the full names of the tables begin.</param>
    /// <param name="writeReturn">Takes an expression for the total, and its type.</param>
    public void Write(string last, NumberType lastType, string tablePrefix, Action<string, NumberType> writeReturn)
    {
        code.Separate();
        code.Open("unchecked");
        code.Line(
            $"// Within these bounds, the sum of each addend fits in {fast.Word.Name}. Other arguments take the exact path.");
        code.Joined("if (", "&&", [.. Guards(last, lastType)], ")");
        code.Open();
        string[] sums = SumsOfAddends(Arithmetic.AsInt64(last, lastType));
        if (fast.Divisions.Any(division => !division.Inverse.IsOne))
        {
            code.Line($"// Each division is exact, so it is a multiplication by an inverse modulo 2^{fast.Word.Bits}, and a shift.");
        }

        switch (fast.Combination)
        {
            case WholeCombination when IsOneSumAlone:
                writeReturn(sums[0], fast.Word);
                break;
            case WholeCombination whole:
                WriteWhole(whole, Named(sums), writeReturn);
                break;
            case RoundedCombination rounded:
                new RoundedTotalWriter(scope, rounded).Write(
                    Named(sums), [.. addends.Select(Factors)], total => writeReturn(total, NumberType.Double));
                break;
        }

        code.Close();
        var polynomials = new PolynomialWriter(scope, arithmetic, tablePrefix);
        foreach (int i in Enumerable.Range(0, functions.Length))
        {
            Addend addend = plan.Form.Polynomials[i];
            polynomials.Write(FormulaText.NameOf(plan.Form, addend), functions[i], addend, fast.Range);
        }

        code.Close();
    }

    /// <summary>For use inside the guards: the integer total up to another k, which the caller knows to fit.</summary>
    public string WrappedTotal(string last)
    {
        string[] sums = SumsOfAddends(last);
        return Combined((WholeCombination)fast.Combination, IsOneSumAlone ? sums : [.. sums.Select(sum => $"({sum})")]);
    }

    private IEnumerable<string> Guards(string last, NumberType lastType)
    {
        NumberType index = scope.Sum.Index;
        return
        [
            .. Arithmetic.AtLeast(scope.First, index, fast.Range.Min + 1),
            .. lastType == index ? [] : Arithmetic.AtMost(scope.First, index, long.MaxValue),
            $"{(lastType == index ? scope.First : Arithmetic.AsInt64(scope.First, index))} <= {last}",
            .. Arithmetic.AtMost(last, lastType, fast.Range.Max),
            .. fast.InputBounds.SelectMany(
                bound => Arithmetic.Bounds(scope.Inputs[bound.Input].Name, plan.Inputs[bound.Input].Type!, bound.Range)),
        ];
    }

    // Writes the stretch of each addend that has filters, and returns an expression for each addend's own sum.
    private string[] SumsOfAddends(string last)
    {
        var stretches = new Stretches(scope, isWide: false);
        Dictionary<string, string> named = [];
        string Name(string stretch, string wanted)
        {
            if (!named.TryGetValue(stretch, out string? name))
            {
                named[stretch] = name = scope.Fresh(wanted);
                code.Line($"{stretches.Type} {name} = {stretch};");
            }

            return name;
        }

        string SumOf(Addend addend, int i)
        {
            var (from, end) = (First, last);
            if (addend.Product.Outcomes.Count > 0)
            {
                string all = Name($"new {stretches.Type}({First}, {last})", "all");
                string kept = Name(stretches.Filtered(all, plan.FiltersOf(addend)), $"kept{named.Count}");
                (from, end) = (kept + ".First", kept + ".Last");
            }

            string function = addend.IsCount ? "" : functions[plan.Form.PolynomialOf(addend)];
            return Divided(PolynomialWriter.Difference(addend, function, from, end, arithmetic), fast.Divisions[i]);
        }

        return [.. addends.Select(SumOf)];
    }

    private string Divided(string difference, ExactDivision division)
    {
        string inverse = fast.Word == NumberType.Int64
            ? "(long)" + Literals.Hex((ulong)division.Inverse)
            : arithmetic.Number(division.Inverse);
        string steps = (division.Inverse.IsOne ? "" : " * " + inverse)
            + (division.Shift == 0 ? "" : $" >> {division.Shift}");
        return steps.Length == 0 ? difference : $"({difference}){steps}";
    }

    private string[] Named(string[] sums) => [.. sums.Select((sum, i) =>
    {
        string name = scope.Fresh(sums.Length == 1 ? "sum" : $"sum{i + 1}");
        code.Line($"{fast.Word.Code} {name} = {sum};");
        return name;
    })];

    private string Factor(int input)
    {
        NumberType type = plan.Inputs[input].Type!;
        return type.IsFloating || (plan.Form.IsWhole && type == fast.Word)
            ? scope.Inputs[input].Name
            : Arithmetic.AsInt64(scope.Inputs[input].Name, type);
    }

    private IReadOnlyList<string> Factors(Addend addend) => [.. addend.Product.Factors.Select(Factor)];

    private string Combined(WholeCombination whole, string[] sums)
    {
        string products = string.Join(" + ", sums.Select((sum, i) => string.Join(" * ", Factors(addends[i]).Prepend(sum))));
        return whole.Divisor.IsOne ? products : $"({products}) / {arithmetic.Number(whole.Divisor)}";
    }

    private void WriteWhole(WholeCombination whole, string[] sums, Action<string, NumberType> writeReturn)
    {
        string total = Combined(whole, sums);
        if (whole.SafeEstimate is not { } safe)
        {
            writeReturn(total, fast.Word);
            return;
        }

        List<string> sizes = [.. sums.Select((sum, i) => SizeOf(sum, addends[i]))];
        string isSafe = $" < {Literals.Double(safe)})";
        code.Separate();
        if (whole.LengthTests.Count == 0)
        {
            code.Line("// An estimate shows whether the products can wrap.");
            code.Joined("if (", "+", sizes, isSafe);
        }
        else
        {
            code.Line("// The lengths of the factors, or else an estimate, show whether the products can wrap.");
            code.Joined("if (", "&&", [.. whole.LengthTests.Select(test => AreShort(test, sums))], "");
            code.Joined("    || ", "+", sizes, isSafe);
        }

        code.Open();
        writeReturn(total, fast.Word);
        code.Close();
    }

    private string SizeOf(string sum, Addend addend)
    {
        var factors = Factors(addend).Select(factor => fast.Word == NumberType.Int64 ? factor : "(double)" + factor);
        return $"global::System.Math.Abs({string.Join(" * ", factors.Prepend("(double)" + sum))})";
    }

    private string AreShort(LengthTest test, string[] sums)
    {
        string anySum = string.Join(" | ", test.Addends.Select(i => sums[i]));
        string anyInput = string.Join(" | ", test.Inputs.Select(Factor));
        string degree = test.Degree == 1 ? "" : $", degree: {test.Degree}";
        return $"{scope.Support(ConditionalNames.AreShort)}({anySum}, {anyInput}, bits: {test.Bits}{degree})";
    }
}
