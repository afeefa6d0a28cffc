using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Mathematics;
using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Terms;

/// <summary>The steps of a term as they are read, each once. A step is known by its position.</summary>
internal sealed class StepList
{
    private readonly Dictionary<Step, int> positions = [];
    private readonly IMethodSymbol term;

    public StepList(IMethodSymbol term, CancellationToken cancellation)
    {
        this.term = term;
        Cancellation = cancellation;
        Place = Declaration = term.DeclaringSyntaxReferences[0].GetSyntax(cancellation);
        Live = True = Constant(1);
        False = Constant(0);
    }

    public CancellationToken Cancellation { get; }

    public SyntaxNode Declaration { get; }

    public List<Step> Steps { get; } = [];

    public List<Location> Places { get; } = [];

    /// <summary>The code that the next steps come from.</summary>
    public SyntaxNode Place { get; set; }

    /// <summary>The condition under which the code being read is reached.</summary>
    public int Live { get; set; }

    public int True { get; }

    public int False { get; }

    public Refusal Refuse(SyntaxNode at, Reason reason) => new(reason.At(at.GetLocation(), term.Name), Declaration);

    public int Add(Step step)
    {
        Cancellation.ThrowIfCancellationRequested();
        if (!positions.TryGetValue(step, out int position))
        {
            positions[step] = position = Steps.Count;
            Steps.Add(step);
            Places.Add(Place.GetLocation());
        }

        return position;
    }

    /// <summary>A step that can fail, and so depends on where it is reached.</summary>
    public int Guarded(Operator operation, int left = 0, int right = 0, Fraction? number = null) => Add(new(operation, left, right, Live, number));

    public int Constant(Fraction value) => Add(new(Operator.Constant, Number: value));

    public int Plus(int a, int b) => a == False ? b : b == False ? a : Add(new(Operator.Add, a, b));

    public int Minus(int a, int b) => Add(new(Operator.Subtract, a, b));

    public int Times(int a, int b) => a == True ? b : b == True ? a : Add(new(Operator.Multiply, a, b));

    public int Less(int a, int b) => Add(new(Operator.Less, a, b));

    public int Not(int condition) => Minus(True, condition);

    public int Differ(int a, int b) => Plus(Less(a, b), Less(b, a));

    public int Or(int a, int b) => Plus(a, Times(Not(a), b));

    public int Choose(int condition, int then, int otherwise) => Plus(Times(condition, then), Times(Not(condition), otherwise));

    /// <summary>Reads code that is reached only where a condition holds.</summary>
    public int Where(int condition, Func<int> read)
    {
        int outer = Live;
        Live = Times(outer, condition);
        int result = read();
        Live = outer;
        return result;
    }
}
