namespace PowerSumGen.Runtime
{
    using global::System;
    using Volatile = global::System.Threading.Volatile;

    /// <summary>The place of one row in a RowCache, and what having the row would have saved while it was not there.</summary>
    internal sealed class RowSlot
    {
        // An exponent that is used twice is expected to be used this often.
        private const int ExpectedCalls = 20;

        // A first call builds the row if that at most doubles its cost.
        private const int ExpectedAtFirst = 2;

        private Unset<BuiltRow> kept;

        // Threads may race on these. That can change a choice of route, but never a value.
        private int calls;
        private float saved;

        public bool TryRead(out BuiltRow row)
        {
            BuiltRow read = Volatile.Read(ref kept.Value);
            row = read;
            return read != null;
        }

        public void Hold(BuiltRow row)
        {
            calls = 0;
            saved = 0;
            Volatile.Write(ref kept.Value, row);
        }

        /// <summary>For a slot that holds a row. Returns the bytes that this frees.</summary>
        public long Drop()
        {
            long bytes = kept.Value.Bytes;
            kept = default(Unset<BuiltRow>);
            return bytes;
        }

        /// <summary>
        /// Notes a call that the row would make this much cheaper, and says whether such calls will repay building it.
        /// </summary>
        public bool Repays(double saving, double costToBuild)
        {
            int count = ++calls;
            saved += (float)saving;
            return saved / count * (count == 1 ? ExpectedAtFirst : Math.Max(count, ExpectedCalls)) >= costToBuild;
        }
    }
}
