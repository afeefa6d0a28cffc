namespace PowerSumGen.Generator.Output;

/// <summary>A partial member and what its body depends on. Body is null for one that gets a stub.</summary>
internal sealed record MemberModel<TBody>(PartialMember Member, TBody? Body, bool IsUnread = false)
    where TBody : class
{
    public Emitted Emit(Func<TBody, GeneratedFile> write)
    {
        Emitted emitted = Emitted.Guard($"'{Member.Name}'", Member.Target, () => [Body is null ? Member.Stub(IsUnread) : write(Body)]);
        return emitted.Failure is null ? emitted : emitted with { Files = new([Member.Stub(isUnread: false)]) };
    }
}
