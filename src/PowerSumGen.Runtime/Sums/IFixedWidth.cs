namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>What Ranges needs from a fixed-width type, so that it is written once.</summary>
    internal interface IFixedWidth<T>
        where T : struct, IComparable<T>
    {
        /// <summary>The type, as people write it.</summary>
        string Name { get; }

        /// <summary>Sum_n, with n checked.</summary>
        Polynomial Row(int n);

        /// <summary>Sum_n(last) - Sum_n(first - 1), if every step of that fits. Checks n.</summary>
        bool TryDifference(int n, T first, T last, out T difference);

        WideInteger Widen(T value, ref Workspace workspace);

        /// <summary>The value with this sign and 128-bit magnitude, if it fits.</summary>
        bool TryNarrow(ulong high, ulong low, bool negative, out T value);
    }
}
