using static System.FormattableString;

namespace PowerSumGen.Tests.Terms;

/// <summary>Writes random terms that read objects. Each getter that runs code logs that it ran.</summary>
internal sealed class ObjectGrammar(Random random)
{
    public const string Parameters = "Shop a, Shop b, Outlet outlet, Tariff t, in Tariff u, int cap, bool sale";

    /// <summary>The objects, and Log.Run, which calls a sum or a term with fresh ones.</summary>
    public const string Objects = """
        using System; using System.Collections.Generic;
        public static class Log
        {
            public static List<string> Reads = new();
            public static T Of<T>(string name, T value) { Reads.Add(name); return value; }
        }
        public struct Tariff
        {
            public int Id; public long Flat; long cached;
            public Tariff(int id) { Id = id; Flat = id + 1; }
            public long Rate => Flat * 2;
            public long Cached { get { if (cached == 0) cached = Id + 3; return Log.Of($"tariff{Id}.Cached", cached); } }
            public long At(int k) => k < 12 ? Flat : Rate * k;
        }
        public class Shop(int id)
        {
            public static Shop Default;
            public long Fee = id, Bonus; public Tariff Tariff = new(id); 
            public long Price => 7L * id;
            public Tariff Offer { get; } = new(id + 50);
            public Shop Next { get; } = id % 3 == 0 ? null : new Shop(id + 10);
            public long Opened { get { Bonus = 5; return Log.Of($"shop{id}.Opened", 1); } }
            public long Stock => 9 / (id % 2);
            public bool IsDear => id % 4 < 2;
            public long Cost(int k) => Price * k + Fee;
        }
        public static class Missing { public static readonly Shop Shop = new(int.Parse("none")); }
        public class Outlet(int id) : Shop(id) { public new long Price => 1000; public new long Fee = 500; }
        """;

    public const string Helpers = """
        static long Times(in Tariff tariff, int k) => tariff.Rate * k + tariff.Flat;
        static long Plus(in long fee, long more) => fee + more;
        """;

    public string Body()
    {
        string statements = string.Concat(Enumerable.Range(0, random.Next(4)).Select(_ => Statement()));
        return $"{{ Shop c = {Pick("a", "a ?? Shop.Default", "b?.Next ?? Shop.Default", "sale ? a : b", "outlet")}; long n = 0; {statements}return n + {Number(2)}; }}";
    }

    private string Pick(params string[] choices) => choices[random.Next(choices.Length)];

    private string Lazily(params Func<string>[] choices) => choices[random.Next(choices.Length)]();

    private string Small() => Invariant($"{random.Next(1, 25)}");

    private string Shop() => Pick("a", "b", "c", "c", "c", "Shop.Default", "c.Next", "(b ?? Shop.Default)", "((Shop)outlet)");

    private string Statement() => Lazily(
        () => $"if ({Condition()}) return {Number(1)}; ",
        () => $"if ({Condition()}) n += {Number(1)}; else n -= {Read()}; ",
        () => $"if ({Pick("k > 30", "k < -5", "k > cap + 20", "k == cap && c.IsDear", "b is null && k > 9")}) throw new FormatException(\"at \" + k); ",
        () => Pick("ArgumentNullException.ThrowIfNull(a); ", "ArgumentOutOfRangeException.ThrowIfGreaterThan(k, 35); ", $"_ = {Read()}; "));

    private string Read() => Lazily(
        () => $"{Shop()}.{Pick("Price", "Price", "Fee", "Stock", "Tariff.Rate", "Tariff.Flat", "Offer.Rate", "Offer.Flat")}",
        () => $"{Shop()}.{Pick("Price", "Fee", "Tariff.Rate")}",
        () => Pick("(a?.Price ?? 3)", "(c?.Next?.Fee ?? 4)", "(b?.Tariff.Rate ?? c.Price)", "outlet.Price", "outlet.Fee", "(a is { IsDear: true, Price: > 7 } ? 2 : 1)"),
        () => Pick("t.Rate", "t.Flat", "u.Rate", "Plus(in c.Fee, c.Price)", "(outlet ?? Missing.Shop).Fee", "(k < -99 ? Missing.Shop.Fee : 1)"),
        () => random.Next(4) > 0 ? "c.Price" : MakesItLoop());

    private string MakesItLoop() =>
        Pick("u.Cached", "c.Tariff.Cached", "(c.Opened + c.Bonus)", "(c.Bonus + c.Opened)", "((object)cap == (object)cap ? 1 : 2)");

    private string Number(int depth) => depth == 0 ? Read() : Lazily(
        () => $"({Number(depth - 1)} + {Number(depth - 1)})",
        () => $"({Number(depth - 1)} * {Pick("k", "k", "(k / 3)", "Math.Min(k, cap)", "(20 - k)")})",
        () => $"({Condition()} ? {Number(depth - 1)} : {Number(depth - 1)})",
        () => $"({Condition()} ? {Number(depth - 1)} : {Number(depth - 1)} * k)",
        () => Pick($"{Shop()}.Cost(k)", "outlet.Cost(k)", "t.At(k)", $"{Shop()}.Tariff.At(k)", "Times(in u, k)", $"Times({Shop()}.Tariff, k)"));

    private string Condition() => Lazily(
        () => $"k {Pick("<", ">", "==", ">=")} {Small()}",
        () => $"k {Pick("<", ">")} {Pick("cap", Read())}",
        () => Pick("sale", $"{Shop()}.IsDear", "a != null", "k % 4 == 1", "k > 8 && c.IsDear", "b == null || k < b.Price"));
}
