#if !HAS_SPAN
namespace PowerSumGen.Runtime
{
    /// <summary>Stands in for the framework's type on targets that lack it. No public member exposes it.</summary>
    internal readonly struct ReadOnlySpan<T>
    {
        private readonly T[] array;
        private readonly int offset;

        public ReadOnlySpan(T[] array, int start, int length)
        {
            this.array = array;
            offset = start;
            Length = length;
        }

        public int Length { get; }

        public T this[int index] => array[offset + index];

        public static implicit operator ReadOnlySpan<T>(T[] array) => new ReadOnlySpan<T>(array, 0, array.Length);

        public ReadOnlySpan<T> Slice(int start, int length) => new ReadOnlySpan<T>(array, offset + start, length);
    }
}
#endif
