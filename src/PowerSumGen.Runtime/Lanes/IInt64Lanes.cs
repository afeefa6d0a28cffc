#if HAS_INTRINSICS
namespace PowerSumGen.Runtime
{
    /// <summary>One long or a vector of them, with wrapping arithmetic, so that one loop serves every width.</summary>
    internal interface IInt64Lanes<TSelf>
        where TSelf : struct, IInt64Lanes<TSelf>
    {
        bool AnyNegative { get; }

        TSelf Broadcast(long value);

        /// <summary>Half of each lane, read as unsigned.</summary>
        TSelf Half();

        TSelf Or(TSelf other);

        TSelf Plus(TSelf other);

        TSelf Minus(TSelf other);

        TSelf Times(TSelf other);

        /// <summary>For factors from 0 to 2^32 - 1, which some instruction sets multiply by faster.</summary>
        TSelf TimesNarrow(TSelf other);

        /// <summary>Likewise, where both factors fit an int.</summary>
        TSelf TimesInts(TSelf other);
    }
}
#endif
