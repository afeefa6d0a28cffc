#if HAS_SPAN
namespace PowerSumGen.Runtime
{
    using System;

    /// <summary>The checks that a span form makes before it writes anything.</summary>
    internal static class SpanArguments
    {
        public static void CheckDestination<T>(ReadOnlySpan<T> x, ReadOnlySpan<T> destination)
        {
            if (destination.Length < x.Length)
            {
                throw new ArgumentException($"destination holds {destination.Length} values, but x has {x.Length}.", nameof(destination));
            }

            if (x.Overlaps(destination, out int offset) && offset != 0)
            {
                throw new ArgumentException("destination partly overlaps x. It must start where x does, or lie apart from it.", nameof(destination));
            }
        }
    }
}
#endif
