using PowerSumGen.Generator.Terms.Model;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>Writes the nodes that have no k in them as C#, and any node as people write it.</summary>
internal static class ExpressionWriter
{
    private const int LongestLabel = 60;
    private const int DeepestLabel = 6;

    private enum Precedence
    {
        Primary,
        Unary,
        Product,
        Sum,

        /// <summary>Few readers know how shifts, &amp;, ^ and | bind, so they always get parentheses.</summary>
        Bitwise,
        Comparison,
        Conjunction,
        Conditional,
    }

    public static string SymbolOf(Operator binary) => Describe(binary).Symbol;

    /// <summary>With each operand that is kept in a local written as its name.</summary>
    public static string Code(TermBody body, NodeId id, IReadOnlyDictionary<NodeId, string> locals)
    {
        Text Write(NodeId node)
        {
            Expression expression = body[node].Expression!;
            Text text = Apply(expression, expression.Text, i => Operand(body[node].Operands[i]), body[node].Operands.Count);
            return expression.IsChecked is { } isChecked ? new($"{(isChecked ? "checked" : "unchecked")}({text.Value})") : text;
        }

        Text Operand(NodeId node) => locals.TryGetValue(node, out string? name) ? new(name) : Write(node);
        return Write(id).Value;
    }

    /// <summary>
    /// Such as config.Price, with no namespaces or overflow checks. It is in parentheses if asked for as an operand.
    /// </summary>
    public static string Label(TermBody body, NodeId id, bool asOperand)
    {
        Text Write(NodeId node, int depth)
        {
            Expression expression = body[node].Expression ?? body[node].Spelling!;
            Text Operand(int i) => depth < DeepestLabel ? Write(body[node].Operands[i], depth + 1) : new("...");
            bool isOwnMember = expression.Operator == Operator.Member
                && body[node].Operands is [var owner] && body[owner].Expression?.Text == "this";
            return Apply(expression, expression.Label ?? expression.Text, Operand, isOwnMember ? 0 : body[node].Operands.Count);
        }

        Text text = Write(id, depth: 0);
        text = text.Value.Length > LongestLabel ? new(text.Value.Substring(0, LongestLabel) + "...", text.Precedence) : text;
        return asOperand ? text.Within(Precedence.Unary) : text.Value;
    }

    private static Text Apply(Expression expression, string name, Func<int, Text> operand, int count)
    {
        string Primary() => operand(0).Within(Precedence.Primary);
        return expression.Operator switch
        {
            Operator.Literal or Operator.Variable => new(name),
            Operator.PrefixedLiteral => new(name, Precedence.Unary),
            Operator.Member => new(count == 0 ? name : $"{Primary()}.{name}"),
            Operator.Call => new($"{name}({string.Join(", ", Enumerable.Range(0, count).Select(i => operand(i).Value))})"),
            Operator.Cast => new($"({name}){Primary()}", Precedence.Unary),
            Operator.Not => new("!" + Primary(), Precedence.Unary),
            Operator.Negate => new("-" + Primary(), Precedence.Unary),
            Operator.Complement => new("~" + Primary(), Precedence.Unary),
            Operator.Is => new($"{operand(0).Within(Precedence.Unary)} is {name}", Precedence.Comparison),
            Operator.As => new($"{operand(0).Within(Precedence.Unary)} as {name}", Precedence.Comparison),
            Operator.Conditional => new(
                $"{operand(0).Within(Precedence.Conjunction)} ? {operand(1).Within(Precedence.Sum)} : {operand(2).Value}",
                Precedence.Conditional),
            _ => Binary(expression.Operator, operand(0), operand(1)),
        };
    }

    private static (string Symbol, Precedence Precedence) Describe(Operator binary) => binary switch
    {
        Operator.Multiply => ("*", Precedence.Product),
        Operator.Divide => ("/", Precedence.Product),
        Operator.Remainder => ("%", Precedence.Product),
        Operator.Add => ("+", Precedence.Sum),
        Operator.Subtract => ("-", Precedence.Sum),
        Operator.ShiftLeft => ("<<", Precedence.Bitwise),
        Operator.ShiftRight => (">>", Precedence.Bitwise),
        Operator.UnsignedShiftRight => (">>>", Precedence.Bitwise),
        Operator.And => ("&", Precedence.Bitwise),
        Operator.ExclusiveOr => ("^", Precedence.Bitwise),
        Operator.Or => ("|", Precedence.Bitwise),
        Operator.Less => ("<", Precedence.Comparison),
        Operator.LessOrEqual => ("<=", Precedence.Comparison),
        Operator.Greater => (">", Precedence.Comparison),
        Operator.GreaterOrEqual => (">=", Precedence.Comparison),
        Operator.Equal => ("==", Precedence.Comparison),
        Operator.NotEqual => ("!=", Precedence.Comparison),
        _ => ("&&", Precedence.Conjunction),
    };

    private static Text Binary(Operator kind, Text left, Text right)
    {
        var (symbol, precedence) = Describe(kind);
        var (loosestLeft, loosestRight) = precedence switch
        {
            Precedence.Bitwise => (Precedence.Unary, Precedence.Unary),
            Precedence.Comparison => (Precedence.Sum, Precedence.Sum),
            _ => (precedence, precedence - 1),
        };
        return new($"{left.Within(loosestLeft)} {symbol} {right.Within(loosestRight)}", precedence);
    }

    private sealed record Text(string Value, Precedence Precedence = Precedence.Primary)
    {
        public string Within(Precedence loosest) => Precedence <= loosest ? Value : $"({Value})";
    }
}
