using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;

namespace PowerSumGen.CodeFixes;

/// <summary>The compiler's errors, without their places, so that those before an edit compare with those after it.</summary>
internal static class Errors
{
    public static async Task<List<string>> InAsync(Document document, CancellationToken cancellation) =>
        Of((await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false))?.GetDiagnostics(cancellationToken: cancellation) ?? Enumerable.Empty<Diagnostic>());

    private static async Task<List<string>> InAsync(Solution solution, IEnumerable<ProjectId> projects, CancellationToken cancellation)
    {
        List<string> errors = [];
        foreach (Project project in projects.Distinct().Select(solution.GetProject).OfType<Project>())
        {
            errors.AddRange(Of((await project.GetCompilationAsync(cancellation).ConfigureAwait(false))?.GetDiagnostics(cancellation) ?? Enumerable.Empty<Diagnostic>()));
        }

        return errors;
    }

    public static bool AnyNew(List<string> before, List<string> after) => after.Count > before.Count || after.Except(before).Any();

    /// <summary>A larger table can collide with the user's names, and the call can be wrong in other ways.</summary>
    public static async Task<bool> HelpsAsync(CodeFixContext context, Solution raised, bool mustRemoveAnError)
    {
        Solution original = context.Document.Project.Solution;
        IEnumerable<ProjectId> changed = raised.GetChanges(original).GetProjectChanges().Select(change => change.ProjectId);
        ProjectId[] projects = [context.Document.Project.Id, .. changed];
        List<string> before = await InAsync(original, projects, context.CancellationToken).ConfigureAwait(false);
        List<string> after = await InAsync(raised, projects, context.CancellationToken).ConfigureAwait(false);
        return !AnyNew(before, after) && (!mustRemoveAnError || after.Count < before.Count);
    }

    private static List<string> Of(IEnumerable<Diagnostic> diagnostics) =>
        [.. diagnostics.Where(problem => problem.Severity == DiagnosticSeverity.Error).Select(problem => $"{problem.Id} {problem.GetMessage(CultureInfo.InvariantCulture)}")];
}
