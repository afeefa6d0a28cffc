namespace PowerSumGen.Tests.Output;

public class LibraryTests
{
    private const string Polyfills = """
        namespace System
        {
            internal readonly ref struct Span<T> { }
            internal readonly ref struct ReadOnlySpan<T> { }
            internal readonly struct Int128 { }
        }
        """;

    private const string Befriend = """[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Consumer")]""";

    [Fact]
    public void A_library_and_its_friend_both_have_tables()
    {
        Built library = new Consumer(Befriend, "[PowerSumGen.PowerSumTable(5)] static partial class Theirs { }") { Name = "Library" }.Build();
        var friend = new Consumer(
            "[PowerSumGen.PowerSumTable(3)] static partial class Ours { }",
            "static class Probe { public static long Run() => Theirs.Sum5(100) + Ours.Sum1(3); }")
        { Libraries = [library] };

        Assert.Equal(171708332506, friend.Build().Run());
    }

    [Fact]
    public void An_app_calls_a_library_without_referencing_the_attribute()
    {
        Built library = (Consumer.WithTable("5") with { Name = "Library", Target = "netstandard2.0" }).Build();
        var app = new Consumer("static class Probe { public static long Run() => Faulhaber.Sum5(100); }") { Libraries = [library], ReferencesAttribute = false };

        Assert.Equal(171708332500, app.Build().Run());
    }

    [Theory]
    [FullRunData("netstandard2.0", "", false)]
    [FullRunData("netstandard2.0", Befriend, false)]
    [InlineData("netstandard2.1", "", true)]
    [FullRunData("net10.0", "", true)]
    [InlineData("net10.0", Befriend, false)]
    public void Polyfills_inside_a_library_are_not_taken_for_the_real_types(string target, string friendship, bool keepsSpans)
    {
        Built library = new Consumer(friendship, Polyfills) { Name = "Library", Target = "netstandard2.0" }.Build();
        Built built = (Consumer.WithTable("8") with { Target = target, Libraries = [library] }).Build();

        built.AssertWorks();
        Assert.Equal(keepsSpans, built.Load().GetType("Faulhaber").GetProperty("Denominators") is not null);
    }

    [Fact]
    public void Polyfills_in_the_project_itself_are_not_either() =>
        new Consumer(Polyfills, "[PowerSumGen.PowerSumTable(8)] public partial class Table { }") { Target = "net48" }.Build().AssertWorks();
}
