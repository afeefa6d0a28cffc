using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Generator.Terms.Planning;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>Writes the method of the helper type that tests whether a formula is right for some k.</summary>
/// <param name="scope">A scope of the method's own, which has the inputs of the watch.</param>
/// <param name="watch">The plan.</param>
/// <param name="isWide">Whether the k may be beyond the range of long.</param>
internal sealed class WatchWriter(Scope scope, Watch watch, bool isWide)
{
    public const string Method = "WhyNot";

    private readonly CodeWriter code = scope.Code;
    private readonly TermBody body = scope.Model.Body!;
    private readonly Stretches stretches = new(scope, isWide);

    /// <summary>A call of the method from another scope, less the name of its type.</summary>
    public static string Call(Scope caller, Watch watch, string range) =>
        $"{Method}({string.Join(", ", watch.Inputs.Select(input => caller.Inputs[input].Name).Prepend(range))})";

    public void Write()
    {
        var inputs = watch.Inputs.Select(input => $", {scope.Inputs[input].Type?.Code ?? "bool"} {scope.Inputs[input].Name}");
        code.Separate();
        code.Line("// Why the formula may not be right for these k, or null if it is.");
        code.Open($"public static string {Method}({stretches.Type} range{string.Concat(inputs)})");
        WritePaths(watch.Always);
        if (watch.Evaluated.Count > 0)
        {
            code.Line("// Unless a step that C# has evaluated has wrapped, plain arithmetic is exact.");
            Dictionary<NodeId, string> bounds = WriteBounds(watch.Evaluated, "range");
            code.Joined("if (", "&&", [.. watch.Evaluated.Select(step => IsInside(step, bounds))], ")");
            code.Open();
            code.Line("return null;");
            code.Close();
            code.Separate();
            WritePaths(watch.OnceWrapped);
        }

        code.Line("return null;");
        code.Close();
    }

    private static string Limits(IntegerRange range) =>
        $"{Literals.WithPoint((double)range.Min)}, {Literals.WithPoint((double)(range.Max + 1))}";

    private string Rule(string method) => scope.Support(method, $"nameof({nameof(Extent)}.{method})");

    private void WritePaths(IEnumerable<WatchedPath> paths)
    {
        foreach (WatchedPath path in paths.Where(path => stretches.CanHave(path.Where)))
        {
            string part = stretches.Within("range", path.Where);
            if (path.Steps is [{ LeavesThem: true } step])
            {
                code.Block($"if (!{part}.IsEmpty)", $"return {Literals.Text(Why(step))};");
                code.Separate();
            }
            else if (part != "range")
            {
                string name = scope.Fresh("part");
                code.Line($"{stretches.Type} {name} = {part};");
                code.Open($"if (!{name}.IsEmpty)");
                WriteTests(path.Steps, name);
                code.Close();
                code.Separate();
            }
            else
            {
                WriteTests(path.Steps, part);
            }
        }
    }

    private void WriteTests(IReadOnlyList<WatchedStep> steps, string range)
    {
        Dictionary<NodeId, string> bounds = WriteBounds(steps, range);
        foreach (WatchedStep step in steps)
        {
            code.Block($"if (!{IsInside(step, bounds)})", $"return {Literals.Text(Why(step))};");
            code.Separate();
        }
    }

    // Gives each bound as the name of a local, or as a short expression.
    private Dictionary<NodeId, string> WriteBounds(IEnumerable<WatchedStep> steps, string range)
    {
        Dictionary<NodeId, string> bounds = [];
        foreach (NodeId id in WatchPlanner.Bounded(body, watch.InputOf, steps).OrderBy(id => id.Position))
        {
            Node node = body[id];
            bounds[id] = watch.InputOf.TryGetValue(id, out int input) ? Point("(double)" + scope.Inputs[input].Name)
                : node.Number is { } number ? Point(Literals.Double(number.ToDouble()))
                : node.Kind == NodeKind.Convert ? bounds[node.Operands[0]]
                : node.Kind == NodeKind.Index ? Local("ks", $"{range}.{scope.Method(nameof(Stretch.ToExtent))}()")
                : Local("step", watch.NotNegative.Contains(id)
                    ? $"{Rule(nameof(Extent.NotNegative))}({FromOperands(node, bounds)})"
                    : FromOperands(node, bounds));
        }

        return bounds;
    }

    private string Point(string value) => $"{Rule(nameof(Extent.Point))}({value})";

    private string Local(string wanted, string value)
    {
        string name = scope.Fresh(wanted);
        code.Line($"{scope.Support(nameof(Extent))} {name} = {value};");
        return name;
    }

    private string FromOperands(Node node, Dictionary<NodeId, string> bounds)
    {
        string operands = string.Join(", ", Extents.OperandsOf(node).Select(operand => bounds[operand]));
        return Extents.RuleOf(body, node) is { } rule ? $"{Rule(rule.Method.Name)}({operands})" : operands;
    }

    private string IsInside(WatchedStep step, Dictionary<NodeId, string> bounds)
    {
        // An input holds what C# gave, which may have wrapped already.
        Node node = body[step.Node];
        string bound = watch.InputOf.ContainsKey(step.Node) ? FromOperands(node, bounds) : bounds[step.Node];
        string Test(IntegerRange range) => $"{Rule(nameof(Extent.IsInside))}({bound}, {Limits(range)})";

        return step.Allowed is null && node.Type!.IsNative
            ? $"(global::System.IntPtr.Size == 4 ? {Test(PlainSteps.RangeOnAnyMachine(node.Type)!.Value)} : {Test(node.Type.Range!.Value)})"
            : Test(step.Allowed ?? node.Type!.Range!.Value);
    }

    private string Why(WatchedStep step)
    {
        Node node = body[step.Node];
        string label = ExpressionWriter.Label(body, step.Node, asOperand: false), type = node.Type!.Name;
        string wider = node.Type.Bits < 64 ? "long" : "BigInteger";
        return node.Kind == NodeKind.Index ? $"'{label}' may not fit its type, {type}; declare it as {wider}"
            : step.Allowed is null ? $"'{label}' may not fit in {type}; work it out in {wider}, if it is not meant to wrap"
            : $"'{label}' may be too large to be exact; use integer arithmetic";
    }
}
