using PowerSumGen.Generator.Output;

namespace PowerSumGen.Generator.Tables;

/// <summary>The sums that take n as an argument: Sum, TrySum, SumRange, InverseSum and SumMod.</summary>
internal static class SumEmitter
{
    public static void Write(MemberFile members, TableModel table, List<FixedWidthEntry> entries)
    {
        var shortcuts = new MonoShortcuts(members, entries);
        WriteSums(members, shortcuts, table);
        if (!table.IsSmall)
        {
            WriteSpanSums(members, table);
        }

        WriteTrySums(members, table);
        if (!table.IsSmall)
        {
            WriteRangesAndInverses(members, shortcuts, table);
            ResidueEmitter.WriteSums(members, table);
        }
    }

    public static string Accuracy(NumberType type) => type == NumberType.Double ? "correctly rounded" : "exactly";

    private static void WriteSums(MemberFile members, MonoShortcuts shortcuts, TableModel table)
    {
        foreach (NumberType type in Surface.SumTypes(table.Level, table.Target))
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
                members.Forward(Surface.Sum(type), doc, SumClasses.OfSums(type), inline: type != NumberType.BigInteger);
            }
        }
    }

    private static void WriteSpanSums(MemberFile members, TableModel table)
    {
        foreach (NumberType type in NumberType.InSpans(table.Target))
        {
            var doc = new Doc($"1^n + ... + x^n for each x of a span, {Accuracy(type)}.")
            {
                Remarks = "If this throws, it has written nothing.",
                BadArgument = "destination is shorter than x, or partly overlaps it.",
                Overflow = type.Range is null ? null : $"One of the sums does not fit in <c>{type.Name}</c>.",
            };
            members.Forward(Surface.SpanSum(type), doc, SumClasses.OfSpans(type));
        }
    }

    private static void WriteTrySums(MemberFile members, TableModel table)
    {
        foreach (NumberType type in Surface.SumTypes(table.Level, table.Target).Where(type => type.Range is not null))
        {
            var doc = new Doc($"Works out 1^n + ... + x^n, and says whether it fits in <c>{type.Name}</c>.");
            members.Forward(Surface.TrySum(type), doc, SumClasses.OfSums(type), inline: true);
        }
    }

    private static void WriteRangesAndInverses(MemberFile members, MonoShortcuts shortcuts, TableModel table)
    {
        foreach (NumberType type in NumberType.Integers(table.Target))
        {
            var doc = new Doc("first^n + ... + last^n, exactly.") { Remarks = "It is 0 if last is below first, and 0^0 counts as 1.", Overflow = DoesNotFit(type) };
            if (MonoShortcuts.AreFor(type, table))
            {
                members.Block(Surface.SumRange(type), doc, shortcuts.WriteSumRange);
            }
            else
            {
                members.Forward(Surface.SumRange(type), doc, SumClasses.OfRanges(type), inline: IsWord(type));
            }
        }

        foreach (NumberType type in NumberType.Integers(table.Target))
        {
            var doc = new Doc("The largest x of at least 0 for which 1^n + ... + x^n is at most total.")
            {
                OutOfRange = type == NumberType.UInt64 ? null : "total is negative.",
            };
            members.Forward(Surface.InverseSum(type), doc, SumClasses.OfRanges(type), inline: IsWord(type));
        }
    }

    private static bool IsWord(NumberType type) => type == NumberType.Int64 || type == NumberType.UInt64;

    private static string? DoesNotFit(NumberType type) => type.Range is null ? null : $"The sum does not fit in <c>{type.Name}</c>.";
}
