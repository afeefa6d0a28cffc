namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>
    /// The polynomials that calls have built, numbered as in IBernoulliTable. When they no longer fit, rows are dropped
    /// at random. So a sweep that is a little too large still finds most of its rows, which it would not if the oldest went first.
    /// </summary>
    internal sealed class RowCache
    {
        private readonly long mostBytes;
        private readonly Unset<RowSlot>[] slots = new Unset<RowSlot>[2 * (Reach.OfPolynomials + 1)];

        // The slots that hold a row. It never grows, so that keeping a row cannot run out of memory halfway.
        private readonly RowSlot[] filled = new RowSlot[2 * (Reach.OfPolynomials + 1)];

        private ulong randomBits;
        private int filledCount;

        public RowCache(long mostBytes)
        {
            this.mostBytes = mostBytes;
        }

        public long KeptBytes { get; private set; }

        public RowSlot SlotOf(int row) => slots[row].Value ?? slots[row].Publish(NewSlot);

        /// <summary>
        /// Builds the row unless it is kept. Threads that want the same row wait for the first. If that one fails, the next tries.
        /// </summary>
        public BuiltRow Build(int row, Func<int, BuiltRow> build)
        {
            RowSlot slot = SlotOf(row);
            lock (slot)
            {
                if (!slot.TryRead(out BuiltRow built))
                {
                    built = BuildInAnyRoom(row, build);
                    Keep(slot, built);
                }

                return built;
            }
        }

        private static RowSlot NewSlot() => new RowSlot();

        // What is kept gives way to a row that would not fit beside it.
        private BuiltRow BuildInAnyRoom(int row, Func<int, BuiltRow> build)
        {
            try
            {
                return build(row);
            }
            catch (OutOfMemoryException) when (KeptBytes > 0)
            {
                DropUntil(bytes: 0);
            }

            return build(row);
        }

        private void DropUntil(long bytes)
        {
            lock (filled)
            {
                while (filledCount > 0 && KeptBytes > bytes)
                {
                    int victim = NextRandom() % filledCount;
                    KeptBytes -= filled[victim].Drop();
                    filled[victim] = filled[--filledCount];
                }
            }
        }

        // The upper bits of a linear congruential generator. System.Random would trip the security analyzers of a user's build.
        private int NextRandom()
        {
            randomBits = unchecked((randomBits * 6364136223846793005) + 1442695040888963407);
            return (int)(randomBits >> 33);
        }

        private void Keep(RowSlot slot, BuiltRow built)
        {
            lock (filled)
            {
                DropUntil(mostBytes - built.Bytes);
                slot.Hold(built);
                filled[filledCount++] = slot;
                KeptBytes += built.Bytes;
            }
        }
    }
}
