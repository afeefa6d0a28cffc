using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Terms.Planning;
using PowerSumGen.Runtime;

namespace PowerSumGen.Generator.Terms.Writing;

/// <summary>Writes how a closed form hands a call over to its loop.</summary>
/// <param name="scope">The partial method.</param>
/// <param name="helper">The type that has the test of the watched steps.</param>
internal sealed class FallBackWriter(Scope scope, string helper)
{
    private readonly CodeWriter code = scope.Code;
    private readonly string label = scope.Fresh("loop");

    // The local that gets the reason, for the exception of a loop that cannot run.
    private readonly string why = scope.Fresh("why");

    public string GoToLoop => $"goto {label};";

    public void WriteStart() => code.Line($"string {why} = null;");

    public void WriteLoop(LoopPlan loop)
    {
        code.Separate();
        code.Line(label + ":");
        new LoopWriter(scope, loop, powers: null).Write(why);
    }

    public void WriteHandOver(string reason)
    {
        code.Line($"{why} = {Literals.Text(reason)};");
        code.Line(GoToLoop);
    }

    public void WriteWatch(Watch watch, PathConditionWriter tests)
    {
        string range = tests.Round?.Clear ?? tests.Range;
        code.Separate();
        code.Line("// The formula is right only where no watched step wraps or rounds.");
        if (tests.Scope.Sum.IsInverse)
        {
            string reached = tests.Round!.Value.Reached;
            code.Open($"while ({IsUnsafe(watch, range)})");
            code.Block($"if ({reached}.{scope.Method(nameof(Stretch.EndsWith))}({range}))", GoToLoop);
            code.Separate();
            code.Line($"{range} = {range}.{scope.Method(nameof(Stretch.CutToward))}({reached});");
            code.Close();
        }
        else
        {
            code.Block($"if ({IsUnsafe(watch, range)})", GoToLoop);
        }

        code.Separate();
    }

    /// <summary>Writes a read whose exception counts only if the condition that led to it had no wrap.</summary>
    public void WriteDoubtfulRead(Watch watch, PathConditionWriter tests, Action writeRead)
    {
        code.Open("try");
        writeRead();
        code.Close();
        code.Block($"catch (global::System.Exception) when ({IsUnsafe(watch, tests.Round?.Reached ?? tests.Range)})", GoToLoop);
        code.Separate();
    }

    private string IsUnsafe(Watch watch, string range) => $"({why} = {helper}.{WatchWriter.Call(scope, watch, range)}) != null";
}
