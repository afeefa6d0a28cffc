using Microsoft.CodeAnalysis;

namespace PowerSumGen.Generator.Output;

/// <summary>The parts of the pipeline that every attribute shares.</summary>
internal static class Steps
{
    /// <summary>Reports each request's problems, and passes on its model. This is the cache boundary.</summary>
    public static IncrementalValuesProvider<TModel> Models<TModel>(
        this IncrementalGeneratorInitializationContext context, string name, IncrementalValuesProvider<Request<TModel>> requests)
        where TModel : class
    {
        requests = requests.WithTrackingName(name + "Requests");
        context.RegisterSourceOutput(requests.SelectMany(static (request, _) => request.Problems), static (output, problem) => output.ReportDiagnostic(problem));
        return requests.Where(static request => request.Model is not null).Select(static (request, _) => request.Model!).WithTrackingName(name + "Models");
    }

    /// <summary>Adds the files of every attribute, and once for the assembly the support code that they use.</summary>
    public static void Output(this IncrementalGeneratorInitializationContext context, params IncrementalValuesProvider<Emitted>[] attributes)
    {
        foreach (var emitted in attributes)
        {
            context.RegisterSourceOutput(emitted, static (output, files) => files.AddTo(output));
        }

        var needs = attributes
            .Select(emitted => emitted.Collect().Select(static (all, _) => SupportNeeds.Of(all)))
            .Aggregate((some, others) => some.Combine(others).Select(static (both, _) => both.Left.With(both.Right)))
            .WithTrackingName("Support");
        context.RegisterSourceOutput(needs, static (output, needs) =>
        {
            if (needs.Target is { } target)
            {
                Emitted.Guard("its support code", target, () => SupportEmitter.Emit(target, needs.Names)).AddTo(output);
            }
        });
    }
}
