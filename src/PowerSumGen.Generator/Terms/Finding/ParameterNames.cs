using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Diagnostics;

namespace PowerSumGen.Generator.Terms.Finding;

/// <summary>Parameters count by position. This finds names which say that something else was meant.</summary>
internal static class ParameterNames
{
    public static IEnumerable<Diagnostic> Check(SumSignature signature)
    {
        IMethodSymbol term = signature.Term;
        List<string> theirs = [.. term.Parameters.Skip(1).Select(parameter => parameter.Name)];
        List<(IParameterSymbol Ours, string Theirs)> pairs =
            [.. signature.Repeated.Zip(theirs, (ours, name) => (ours, name))];
        var misplaced = pairs.FindAll(pair => pair.Ours.Name != pair.Theirs && theirs.Contains(pair.Ours.Name));
        string index = term.Parameters[0].Name;

        if (pairs.Find(pair => pair.Ours.Name == index) is ({ } namedAsIndex, var meaning))
        {
            yield return Report(
                namedAsIndex,
                $"'{meaning}' of '{term.Name}'",
                $"the index is the first parameter of '{term.Name}', so reorder that or rename this");
        }
        else if (misplaced is [var first, _, ..])
        {
            yield return Report(
                first.Ours, $"'{first.Theirs}' of '{term.Name}'", $"put the parameters in the order of '{term.Name}'");
        }
    }

    private static Diagnostic Report(IParameterSymbol parameter, string meaning, string mend) =>
        Diagnostic.Create(Rules.MisleadingName, parameter.Locations[0], parameter.Name, meaning, mend);
}
