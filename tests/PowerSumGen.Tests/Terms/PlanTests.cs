using PowerSumGen.Generator.Terms.Expanding;
using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Generator.Terms.Planning;

namespace PowerSumGen.Tests.Terms;

/// <summary>Plans as data. The terms here are made by hand, so no compiler is needed.</summary>
public class PlanTests
{
    private static readonly NumberType Int = new("int", "int", Generator.Mathematics.IntegerRange.Signed(32));
    private static readonly Target Modern = new("", HasSpan: true, HasInt128: true, HasIntrinsics: true, ReadsTablesInPlace: true, HasNullable: true);

    private readonly List<Node> nodes = [];
    private readonly List<Effect> effects = [];
    private readonly NodeId always;
    private readonly NodeId k;

    public PlanTests()
    {
        always = Add(new(NodeKind.Constant, null, new([])) { IsCondition = true, Number = 1 });
        k = Add(new(NodeKind.Index, Int, new([])) { HasIndex = true });
    }

    [Fact]
    public void The_fast_path_ends_where_a_difference_could_overflow()
    {
        var plan = (ClosedFormPlan)Plan(Apply(NodeKind.Multiply, k, k));
        BigInteger end = plan.FastPath.Range.Max;
        static BigInteger TwiceTheSum(BigInteger x) => x * (x + 1) * ((2 * x) + 1) / 3;

        Assert.True(TwiceTheSum(end) < 1L << 62 && TwiceTheSum(end + 1) >= 1L << 62);
        Assert.Equal((1, BigInteger.One), (plan.FastPath.Divisions[0].Shift, plan.FastPath.Divisions[0].Inverse * 3 % BigInteger.Pow(2, 64)));
    }

    [Fact]
    public void A_comparison_with_a_value_is_one_filter_and_its_opposite()
    {
        NodeId cap = Value("cap", hasEffects: false, always);
        var plan = (ClosedFormPlan)Plan(Apply(NodeKind.Choose, Test(NodeKind.Less, k, cap), k, cap));

        Assert.Equal([Side.AtLeast, Side.Below], plan.Form.Addends.Select(addend => ((BoundFilter)Assert.Single(plan.FiltersOf(addend))).Side));
        Assert.Single(plan.Conditions);
    }

    [Theory]
    [InlineData(false, false, 0)]
    [InlineData(true, false, 1)]
    [InlineData(false, true, 2)]
    public void Rounds_are_planned_only_where_the_order_of_effects_needs_them(bool isInverse, bool hasGuard, int inRounds)
    {
        NodeId isLate = Test(NodeKind.Less, Constant(5), k), price = Value("config.Price", hasEffects: true, isLate);
        effects.AddRange(hasGuard ? [new Effect(null, Test(NodeKind.Less, Constant(100), k))] : []);
        var plan = (ClosedFormPlan)Plan(Apply(NodeKind.Choose, isLate, price, k), isInverse);

        Assert.Equal(inRounds, plan.Prologue.Steps.Count - plan.Prologue.RoundsStart);
        Assert.Equal((6, null), plan.Prologue.Steps.Select(step => (step.When.Clauses[0].First, step.When.Clauses[0].Last)).First());
    }

    [Fact]
    public void A_read_on_both_sides_of_a_branch_is_made_once_for_every_k()
    {
        NodeId isLate = Test(NodeKind.Less, Constant(5), k), price = Value("config.Price", hasEffects: true, isLate);
        effects.Add(new Effect(price, Test(NodeKind.Not, isLate)));
        var plan = (ClosedFormPlan)Plan(Apply(NodeKind.Multiply, price, k));

        Assert.Null(Assert.Single(plan.Prologue.Steps).When);
    }

    [Fact]
    public void An_inverse_searches_quickly_where_no_term_is_negative()
    {
        NodeId price = Value("price", hasEffects: false, always);
        SearchPlan search = ((ClosedFormPlan)Plan(Apply(NodeKind.Multiply, price, Apply(NodeKind.Subtract, Constant(100), k)), isInverse: true)).Search;

        Window window = Assert.Single(search.Windows);
        Assert.Equal((int.MinValue, 100), (window.Range.Min, window.Range.Max));
        Assert.Equal((0, 2), (Assert.Single(window.NotNegative), search.Pieces.Degree));
    }

    [Fact]
    public void A_guard_on_low_k_is_decided_at_the_first_one()
    {
        effects.Add(new Effect(null, Test(NodeKind.Less, k, Constant(1))));
        var plan = (ClosedFormPlan)Plan(k, isInverse: true);

        Assert.False(Assert.IsType<CallToThrow>(Assert.Single(plan.Prologue.Steps)).MayComeLater);
    }

    [Fact]
    public void A_strict_step_that_may_wrap_is_watched()
    {
        NodeId product = Apply(NodeKind.Multiply, k, Constant(1103515245));
        var plan = (ClosedFormPlan)Plan(Apply(NodeKind.Remainder, product, Constant(100)));

        Assert.Equal(
            [(product, null, -2), (product, 2, null)],
            plan.Prologue.Watch.Always.Select(path => (path.Steps.Single().Node, (int?)path.Where.First, (int?)path.Where.Last)));
        Assert.Equal((Accumulator.Int64, new CallBounds(null, null)), (plan.Loop.Accumulator, plan.Loop.Bounds));
    }

    [Fact]
    public void A_varying_divisor_loops()
    {
        var plan = (LoopPlan)Plan(Apply(NodeKind.Quotient, Constant(9), k), isInverse: true);

        Assert.Equal((Obstacle.VaryingDivisor, Accumulator.Balance, new CallBounds(null, int.MaxValue)), (plan.Obstacle, plan.Accumulator, plan.Bounds));
    }

    private NodeId Add(Node node)
    {
        nodes.Add(node);
        return new NodeId(nodes.Count - 1);
    }

    private NodeId Constant(int value) => Add(new(NodeKind.Constant, Int, new([])) { Number = value });

    private NodeId Apply(NodeKind kind, params NodeId[] operands) => Add(new(kind, Int, new(operands)) { HasIndex = true, When = always });

    private NodeId Test(NodeKind kind, params NodeId[] operands) => Add(new(kind, null, new(operands)) { HasIndex = true, IsCondition = true });

    private NodeId Value(string name, bool hasEffects, NodeId when)
    {
        NodeId id = Add(new(NodeKind.Value, Int, new([])) { HasValues = true, Expression = new(Operator.Member, name, name) { Effect = hasEffects ? EffectKind.MayThrow : EffectKind.Reads } });
        effects.Add(new Effect(id, when));
        return id;
    }

    private SumPlan Plan(NodeId result, bool isInverse = false)
    {
        var sum = new SumMethod("S", Int, NumberType.Int64, "first", isInverse ? null : "last", isInverse ? "budget" : null, null, new([]));
        var model = new SumModel(sum, new TermMethod("T", "T", Int, Int, Addition.Exact), new TermBody(new(nodes), new(effects), result, new([])), null);
        model = model with { Body = model.Body with { Visits = new(model.Body.Ids.Select(id => new Effect(id, always))) } };
        return new Planner(model, Modern, default).Plan();
    }
}
