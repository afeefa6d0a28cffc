namespace PowerSumGen.Tests.Output;

/// <summary>The kinds of type, name and spelling that the attribute meets. They share projects, as they do in real life.</summary>
public class ShapeTests
{
    [Fact]
    public void Every_kind_of_type() => AssertEachWorks("""
        [PowerSumTable(3)] public static partial class Static { }
        [PowerSumTable(3)] internal partial class Plain { }
        [PowerSumTable(3)] public abstract partial class Abstract { }
        [PowerSumTable(3)] public sealed partial class Sealed : System.Exception { }
        [PowerSumTable(3)] public partial struct Struct { public int Field; }
        [PowerSumTable(3)] public readonly partial struct ReadOnly { }
        [PowerSumTable(3)] public partial record Record(int Value);
        [PowerSumTable(3)] public partial record class RecordClass { }
        [PowerSumTable(3)] public readonly partial record struct RecordStruct(int Value);
        [PowerSumTable(3)] public partial class Generic<T, TOther> where T : struct, System.IComparable<T> where TOther : new() { }
        [PowerSumTable(3)] public partial class Derived : Abstract { }
        public partial class Split { } [PowerSumTable(3)] partial class Split { }
        """);

    [Fact]
    public void A_ref_struct() => Assert.Equal(
        25502500L,
        new Consumer("[PowerSumGen.PowerSumTable(3)] ref partial struct Ref { } class Probe { public static long Run() => Ref.Sum3(100); }").Build().Run());

    [Fact]
    public void Nesting_in_every_kind_of_type() => AssertEachWorks("""
        [System.Serializable] public partial class Outer<T> : System.Collections.Generic.List<T> where T : struct
        {
            [PowerSumTable(2)] private static partial class Private { }
            protected internal partial struct Struct
            {
                internal partial interface IInterface<TItem>
                {
                    public partial record Record { private partial record struct Inner { [PowerSumTable(4)] internal partial class Deep { } } }
                }
            }
        }
        [PowerSumTable(2)] public partial class Host { [PowerSumTable(3)] protected partial class Guest { } }
        [System.Obsolete] public partial class Old { [PowerSumTable(2)] public partial class Inside { } }
        """);

    [Fact]
    public void Every_kind_of_place_and_name() => AssertEachWorks(
        """
        System.Console.WriteLine(Global.Sum2(3));
        [PowerSumTable(2)] static partial class Global { }
        """,
        "namespace File.Scoped; [PowerSumTable(2)] partial class F { }",
        "namespace A { [PowerSumTable(2)] partial class F { } [PowerSumTable(3)] partial class F<T> { } namespace B.C { [PowerSumTable(4)] partial class F { } } }",
        "namespace B { [PowerSumTable(5)] partial class F { } [PowerSumTable(2)] partial class Sums { } [PowerSumTable(3)] partial class SUMS { } }",
        "namespace @event { [PowerSumTable(2)] partial class @class<@int> { } [PowerSumTable(2)] partial class @record { } }",
        "namespace Größe.数学 { [PowerSumTable(2)] partial class Σύνολο<Τ> { } }",
        $"[PowerSumTable(2)] partial class {new string('L', 300)} {{ }}");

    [Fact]
    public void Every_spelling_of_the_attribute() => new Consumer("""
        using PowerSumGen;
        using Alias = PowerSumGen.PowerSumTableAttribute;

        [PowerSumTableAttribute(2)] partial class Suffixed { }
        [global::PowerSumGen.PowerSumTable(2)] partial class Qualified { }
        [Alias(2)] partial class Aliased { }
        [PowerSumTable(maxN: 2, Members = PowerSumMembers.Tables)] partial class Named { }
        [System.Serializable, PowerSumTable((Size * 2) + sizeof(byte))] partial class Computed { const int Size = 3; }
        [type: PowerSumTable(0)] partial class Zero { }
        [PowerSumTable(1)] partial class One { }
        [PowerSumTable(0, Members = PowerSumMembers.Denominators)] partial class Least { }

        namespace Other
        {
            class PowerSumTableAttribute : System.Attribute { public PowerSumTableAttribute(int maxN) { } }
            [PowerSumTable(2)] class NotOurs { }
        }
        """).Build().AssertWorks(tables: 8);

    [Fact]
    public void Names_of_the_user_that_match_ours() => AssertEachWorks(
        """
        namespace My.System
        {
            class BigInteger { } class Math { } class Span<T> { } class Int128 { } class PowerSumGen { } class PsgRuntime { }
            [PowerSumTable(8)] partial class Table { }
        }
        """,
        """
        class BigInteger { } class Math { } class Span<T> { } class ReadOnlySpan<T> { } class Word { } class List<T> { }
        class PsgRuntime { } class Polynomial { } class @var { } class MethodImplAttribute { }
        """,
        """
        namespace PowerSumGen { class Math { } class Overflow { } class ArgumentException { } }
        """,
        """
        #pragma warning disable CS8981
        [System.CodeDom.Compiler.GeneratedCode("Other", "1")]
        [PowerSumTable(8)]
        partial class Members
        {
            public static int x = 1, t = 2, n = 3, sum = 4, whole = 5, System = 6, PsgRuntime = 7, Wrapping = 8, Sum9 = 9;
            public static string Sum5(string text) => text;
            public static int Sum(int only) => only;
            public static long Sum4<T>(long x) => x;
            public class Overflow { }
        }
        """,
        """
        #pragma warning disable CS8981
        [PowerSumTable(8)] partial class Parameters<x, t, n, sum, whole, value, first, System, PsgRuntime> { }
        """);

    private static void AssertEachWorks(params string[] sources) =>
        new Consumer([.. sources, "global using PowerSumGen;"])
            .Build().AssertWorks(tables: sources.Sum(source => source.Split("[PowerSumTable(").Length - 1));
}
