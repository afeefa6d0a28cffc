#if HAS_SPAN
namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;
#if HAS_INTRINSICS
    using MemoryMarshal = global::System.Runtime.InteropServices.MemoryMarshal;
    using Unsafe = global::System.Runtime.CompilerServices.Unsafe;
#endif

    /// <summary>The checks that a span form makes before it writes anything.</summary>
    internal static class SpanArguments
    {
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void CheckDestination<T>(ReadOnlySpan<T> x, ReadOnlySpan<T> destination)
        {
            if (destination.Length < x.Length || (!x.IsEmpty && (StartsInside(x, destination) || StartsInside(destination, x))))
            {
                ThrowBadDestination(x.Length, destination);
            }
        }

        /// <summary>Throws for the first x that is not from -largest - 1 to largest.</summary>
        public static void CheckEachFits(int n, ReadOnlySpan<long> x, long largest)
        {
            for (int i = 0; i < x.Length; i++)
            {
                if (!Word.Fits(x[i], largest))
                {
                    Overflow.Throw(n, x[i], largest);
                }
            }
        }

        private static void ThrowBadDestination<T>(int needed, ReadOnlySpan<T> destination) => throw new ArgumentException(
            destination.Length < needed
                ? $"destination holds {destination.Length} values, but x has {needed}."
                : "destination partly overlaps x. It must start where x does, or lie apart from it.",
            "destination");

        // Whether inner starts after the first element of outer, and before its end. Neither is empty.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static bool StartsInside<T>(ReadOnlySpan<T> inner, ReadOnlySpan<T> outer)
        {
#if HAS_INTRINSICS
            long bytes = (long)Unsafe.ByteOffset(ref MemoryMarshal.GetReference(outer), ref MemoryMarshal.GetReference(inner));
            return bytes > 0 && bytes < (long)outer.Length * Unsafe.SizeOf<T>();
#elif HAS_OVERLAPS
            return global::System.MemoryExtensions.Overlaps(outer, inner, out int offset) && offset > 0;
#else
            // The project has a MemoryExtensions of its own, which hides the framework's.
            ReadOnlySpan<T> start = inner.Slice(0, 1);
            for (int i = 1; i < outer.Length; i++)
            {
                if (outer.Slice(i, 1) == start)
                {
                    return true;
                }
            }

            return false;
#endif
        }
    }
}
#endif
