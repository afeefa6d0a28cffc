using Microsoft.CodeAnalysis;
using PowerSumGen.Generator.Diagnostics;
using PowerSumGen.Generator.Output;
using PowerSumGen.Generator.Symbols;
using PowerSumGen.Generator.Terms.Model;
using PowerSumGen.Generator.Terms.Planning;
using PowerSumGen.Generator.Terms.Writing;

namespace PowerSumGen.Generator.Terms;

/// <summary>
/// From [SumOf] and [InverseSumOf] to files. A sum is planned and written only when its model has changed.
/// </summary>
internal static class TermSteps
{
    // The compiler allows an assembly 2^23 characters of string literals. The rest is for the user's own.
    private const int RoomForTables = 1 << 22;

    public static IEnumerable<IncrementalValuesProvider<Emitted>> Register(
        IncrementalGeneratorInitializationContext context, SumReader reader)
    {
        var totals = Written(context, reader, SumReader.TotalAttribute);
        var inverses = Written(context, reader, SumReader.InverseAttribute);
        var crowdedOut = totals.Collect()
            .Combine(inverses.Collect())
            .Select(static (all, _) => CrowdedOut([.. all.Left, .. all.Right], RoomForTables));
        return
        [
            Reported(context, reader, totals.Combine(crowdedOut)),
            Reported(context, reader, inverses.Combine(crowdedOut)),
        ];
    }

    /// <summary>Plans a sum and writes it. With an obstacle given, it loops.</summary>
    internal static WrittenSum Write(MemberModel<SumModel> model, Obstacle? obstacle, CancellationToken cancellation)
    {
        LoopPlan? loop = null;
        Emitted emitted = model.Emit(sum =>
        {
            SumPlan plan = obstacle is null
                ? new Planner(sum, model.Member.Target, cancellation).Plan()
                : LoopPlanner.Plan(sum, obstacle);
            loop = plan is LoopPlan { Powers: null } plain ? plain : null;
            return SumWriter.Write(model.Member, sum, plan);
        });
        return new WrittenSum(model, emitted, loop?.Obstacle, loop?.At);
    }

    /// <summary>
    /// The sums whose tables do not fit, the smallest having been let in first. Equal tables are stored once.
    /// </summary>
    internal static Sequence<string> CrowdedOut(IEnumerable<WrittenSum> sums, int room)
    {
        HashSet<string> stored = [];
        List<string> names = [];
        var bySize =
            from written in sums
            let tables = written.Emitted.Files.SelectMany(file => file.Tables).Distinct().ToList()
            orderby tables.Sum(table => table.Length)
            select (written.Model.Member.UniqueName, tables);
        foreach (var (name, tables) in bySize)
        {
            int needed = tables.Where(table => !stored.Contains(table)).Sum(table => table.Length);
            if (needed > room)
            {
                names.Add(name);
                continue;
            }

            room -= needed;
            stored.UnionWith(tables);
        }

        return new(names);
    }

    private static IncrementalValuesProvider<WrittenSum> Written(
        IncrementalGeneratorInitializationContext context, SumReader reader, string attribute)
    {
        var requests = context.SyntaxProvider.ForAttributeWithMetadataName(
            $"PowerSumGen.{attribute}Attribute",
            static (_, _) => true,
            (found, cancellation) => MemberSite.Read(found, site => reader.Read(site, cancellation).Model, cancellation));
        return context.Models(attribute, requests)
            .Select(static (model, cancellation) => Write(model, obstacle: null, cancellation));
    }

    private static IncrementalValuesProvider<Emitted> Reported(
        IncrementalGeneratorInitializationContext context,
        SumReader reader,
        IncrementalValuesProvider<(WrittenSum Sum, Sequence<string> CrowdedOut)> withRoom)
    {
        var sums = withRoom.Select(static (pair, cancellation) =>
            pair.CrowdedOut.Contains(pair.Sum.Model.Member.UniqueName)
                ? Write(pair.Sum.Model, Obstacle.TooManyTables, cancellation)
                : pair.Sum);

        // A model has no locations, so that moving a term changes nothing.
        // Only a sum that loops is read again, to find them.
        context.RegisterSourceOutput(
            sums.Where(static written => written.Obstacle is not null).Combine(context.CompilationProvider),
            (output, pair) => output.ReportDiagnostic(
                WhyItLoops(pair.Left, Locate(pair.Left, reader, pair.Right, output.CancellationToken))));
        return sums.Select(static (written, _) => written.Emitted);
    }

    private static Diagnostic WhyItLoops(WrittenSum written, Location? place)
    {
        var (sum, obstacle) = (written.Model.Body!, written.Obstacle!);
        return Diagnostic.Create(
            obstacle.IsLimit ? Rules.PastLimit : Rules.NoClosedForm,
            place,
            sum.Sum.Name,
            sum.Term.Name,
            obstacle.Cause,
            obstacle.Advice);
    }

    private static Location? Locate(
        WrittenSum written, SumReader reader, Compilation compilation, CancellationToken cancellation)
    {
        PartialMember member = written.Model.Member;
        var locations =
            from symbol in compilation.GetSymbolsWithName(member.Name, SymbolFilter.Member, cancellation)
            where PartialMember.UniqueNameOf(symbol) == member.UniqueName
            from declaration in symbol.DeclaringSyntaxReferences
            let site = MemberSite.Of(symbol, declaration.GetSyntax(cancellation), compilation, cancellation)
            where site is not null
            let located = reader.Read(site, cancellation)
            select written.At is { } node ? located.NodeLocations[node.Position] : located.Location;
        return locations.FirstOrDefault();
    }

    /// <summary>A member's files. If it loops, also the reason, and the node that is to blame if there is one.</summary>
    internal sealed record WrittenSum(MemberModel<SumModel> Model, Emitted Emitted, Obstacle? Obstacle, NodeId? At);
}
