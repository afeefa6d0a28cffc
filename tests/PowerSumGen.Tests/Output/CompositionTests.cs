using CsCheck;

namespace PowerSumGen.Tests.Output;

/// <summary>Users combine shapes, names and settings, so this does too, at random.</summary>
public class CompositionTests
{
    private static readonly string[] Names = ["F", "f_", "Sums", "SUMS", "@class", "@event", "Größe", "数学", "Math", "BigInteger", "Span", "System_", "Word", "PsgRuntime", "Sum1000"];

    private static readonly Gen<Layer> Layers = Gen.Select(
        Seeded.OneOf("partial class", "abstract partial class", "partial struct", "readonly partial struct", "partial record", "partial record struct", "partial interface"),
        Seeded.OneOf("public", "internal", "private"),
        Seeded.OneOf("", "", "struct", "new()"),
        (kind, access, constraint) => new Layer(kind, access, constraint));

    private static readonly Gen<Table> Tables = Gen.Select(
        Layers.Array[1, 4],
        Gen.Shuffle(Names),
        Seeded.OneOf("", ".System", ".@namespace.Math", ".PowerSumGen"),
        Gen.Int[0, 9],
        Gen.Enum<PowerSumMembers>(),
        (layers, names, space, maxN, members) => new Table(layers, [.. names], space, maxN, members));

    [Fact]
    public void Random_nestings_names_and_settings_work() =>
        Gen.Select(Tables.Array[1, 4], Seeded.OneOf(Framework.Names), Seeded.OneOf(LanguageVersion.CSharp7_3, LanguageVersion.CSharp9, LanguageVersion.Latest), Gen.Bool.Array[4])
            .ForAll(24, sample =>
            {
                var (tables, target, language, flags) = sample;
                string[] sources = [.. tables.Select((table, i) => table.Source(i, language)), flags[0] ? "[assembly: System.CLSCompliant(false)]" : ""];
                new Consumer(sources) { Target = target, Language = language, Checked = flags[1], Release = flags[2], Nullable = flags[3] && language > LanguageVersion.CSharp7_3 }
                    .Build().AssertWorks(tables.Length);
            });

    private sealed record Layer(string Kind, string Access, string Constraint);

    private sealed record Table(Layer[] Layers, string[] Names, string Namespace, int MaxN, PowerSumMembers Members)
    {
        public string Source(int number, LanguageVersion language)
        {
            string source = "";
            for (int depth = Layers.Length - 1; depth >= 0; depth--)
            {
                var (kind, access, constraint) = Layers[depth];
                bool isTable = source.Length == 0;
                bool isAllowed = kind.EndsWith("interface", StringComparison.Ordinal)
                    ? !isTable && language == LanguageVersion.Latest
                    : !kind.Contains("record", StringComparison.Ordinal) || language == LanguageVersion.Latest;
                string attribute = isTable ? $"[global::PowerSumGen.PowerSumTable({MaxN}, Members = global::PowerSumGen.PowerSumMembers.{Members})]" : "";
                string generic = constraint.Length == 0 ? "" : $"<T{depth}> where T{depth} : {constraint}";
                bool mustBePublic = depth == 0 || Layers[depth - 1].Kind.EndsWith("interface", StringComparison.Ordinal);
                source = $"{attribute} {(mustBePublic ? "public" : access)} {(isAllowed ? kind : "partial class")} {Names[depth]}{generic} {{ {source} }}";
            }

            return number == 0 && Namespace.Length == 0 ? source : $"namespace Place{number}{Namespace} {{ {source} }}";
        }
    }
}
