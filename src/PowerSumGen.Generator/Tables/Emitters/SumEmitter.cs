using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Tables;

/// <summary>The sums that take n as an argument: Sum, TrySum, SumRange, InverseSum and SumMod.</summary>
internal static class SumEmitter
{
    public static GeneratedFile Emit(TableModel table, List<FixedWidthRow> rows)
    {
        var members = new MemberFile(table, "Sums");
        var shortcuts = new MonoShortcuts(members, rows);
        foreach (NumberType type in NumberType.All(table.Target))
        {
            var doc = new Doc($"1^n + ... + x^n, {Accuracy(type)}.")
            {
                Remarks = "Where x is not a positive whole number, this is the value of the same polynomial in x.",
                Overflow = DoesNotFit(type),
            };
            if (type == NumberType.Double)
            {
                members.ForwardToKernels(Surface.Sum(type), doc);
            }
            else if (MonoShortcuts.AreFor(type, table))
            {
                members.Block(Surface.Sum(type), doc, shortcuts.WriteSum);
            }
            else
            {
                members.Forward(Surface.Sum(type), doc, SumsClass(type), inline: type != NumberType.BigInteger);
            }
        }

        foreach (NumberType type in NumberType.InSpans(table.Target))
        {
            var doc = new Doc($"1^n + ... + x^n for each x of a span, {Accuracy(type)}.")
            {
                Remarks = "If this throws, it has written nothing.",
                BadArgument = "destination is shorter than x, or partly overlaps it.",
                Overflow = type.Range is null ? null : $"One of the sums does not fit in <c>{type.Name}</c>.",
            };
            members.Forward(Surface.SpanSum(type), doc, type.RuntimeName + "Spans");
        }

        foreach (NumberType type in NumberType.FixedWidth(table.Target))
        {
            members.Forward(Surface.TrySum(type), new($"Works out 1^n + ... + x^n, and says whether it fits in <c>{type.Name}</c>."), SumsClass(type), inline: true);
        }

        foreach (NumberType type in NumberType.Integers(table.Target))
        {
            var doc = new Doc("first^n + ... + last^n, exactly.") { Remarks = "It is 0 if last is below first, and 0^0 counts as 1.", Overflow = DoesNotFit(type) };
            if (MonoShortcuts.AreFor(type, table))
            {
                members.Block(Surface.SumRange(type), doc, shortcuts.WriteSumRange);
            }
            else
            {
                members.Forward(Surface.SumRange(type), doc, SumsClass(type), inline: IsWord(type));
            }
        }

        foreach (NumberType type in NumberType.Integers(table.Target))
        {
            var doc = new Doc("The largest x of at least 0 for which 1^n + ... + x^n is at most total.")
            {
                OutOfRange = type == NumberType.UInt64 ? null : "total is negative.",
            };
            members.Forward(Surface.InverseSum(type), doc, SumsClass(type), inline: IsWord(type));
        }

        foreach (NumberType type in NumberType.Modular)
        {
            var doc = new Doc("1^n + ... + x^n modulo modulus, from 0 to modulus - 1.") { OutOfRange = "modulus is below 1." };
            if (type == NumberType.UInt64)
            {
                members.ForwardToKernels(Surface.SumMod(type), doc);
            }
            else
            {
                members.Forward(Surface.SumMod(type), doc, "Residues", inline: IsWord(type));
            }
        }

        return members.Finish();
    }

    public static string SumsClass(NumberType type) => type.RuntimeName + "Sums";

    public static string Accuracy(NumberType type) => type == NumberType.Double ? "correctly rounded" : "exactly";

    private static bool IsWord(NumberType type) => type == NumberType.Int64 || type == NumberType.UInt64;

    private static string? DoesNotFit(NumberType type) => type.Range is null ? null : $"The sum does not fit in <c>{type.Name}</c>.";
}
