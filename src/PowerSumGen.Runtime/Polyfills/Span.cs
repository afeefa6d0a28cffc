#if !HAS_SPAN
namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>Stands in for the framework's type on targets that lack it. No public member exposes it.</summary>
    internal readonly struct Span<T>
    {
        private readonly T[] array;
        private readonly int offset;

        public Span(T[] array, int start, int length)
        {
            this.array = array;
            offset = start;
            Length = length;
        }

        public int Length { get; }

        public ref T this[int index] => ref array[offset + index];

        public static implicit operator ReadOnlySpan<T>(Span<T> span) => new ReadOnlySpan<T>(span.array, span.offset, span.Length);

        public Span<T> Slice(int start, int length) => new Span<T>(array, offset + start, length);

        public void Clear() => Array.Clear(array, offset, Length);
    }
}
#endif
