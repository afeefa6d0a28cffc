namespace PowerSumGen.Generator.Output;

/// <summary>Copies the support code that a project uses, as one file for each subject.</summary>
internal static class SupportEmitter
{
    public static IEnumerable<GeneratedFile> Emit(Target target, IReadOnlyList<string> names)
    {
        IReadOnlyList<Subject> library = names.Count == 0 ? [] : SupportLibrary.For(target);
        HashSet<string> used = SupportLibrary.Closure(library, names);
        foreach (Subject subject in library.Where(subject => subject.Types.Any(type => type.IsAmong(used))))
        {
            var code = new CodeWriter();
            code.Separate();
            code.Open("namespace " + target.RuntimeNamespace);
            var usings = subject.Usings.Where(directive => directive.IsAmong(used)).OrderBy(directive => directive.Name ?? "", StringComparer.Ordinal);
            foreach (string directive in usings.Select(directive => directive.Text).Distinct())
            {
                code.Line(directive);
            }

            Write(code, subject.Types, used);
            yield return new GeneratedFile($"Runtime.{subject.Name}.g.cs", code.Finish(), new([]));
        }
    }

    private static void Write(CodeWriter code, IEnumerable<SupportPart> parts, HashSet<string> used)
    {
        foreach (SupportPart part in parts.Where(part => part.IsAmong(used)))
        {
            if (part.Text[0] == '\n' || part.Members is not null)
            {
                code.Separate();
            }

            code.Verbatim(part.Text.TrimStart('\n'));
            if (part.Members is not null)
            {
                code.Open();
                Write(code, part.Members, used);
                code.Close();
            }
        }
    }
}
