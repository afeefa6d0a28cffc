namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>A signed integer that changes in place, inside a buffer with room for its largest value.</summary>
    internal ref struct WideInteger
    {
        private readonly Span<ulong> buffer;
        private int length;

        /// <summary>The number whose magnitude is in the first length limbs of buffer.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public WideInteger(Span<ulong> buffer, int length, bool negative)
        {
            this.buffer = buffer;
            this.length = length;
            IsNegative = negative;
            Trim();
        }

        /// <summary>The sign, which means nothing when the magnitude is empty.</summary>
        public bool IsNegative { get; private set; }

        /// <summary>The limbs, least significant first, with no zero at the top.</summary>
        public Span<ulong> Magnitude
        {
            [@MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => buffer.Slice(0, length);
        }

        /// <summary>Zero, with room to grow to capacity limbs.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static WideInteger Zero(int capacity, ref Workspace workspace) => new WideInteger(workspace.Take(capacity), 0, negative: false);

        /// <summary>A number of up to 128 bits, with a limb to spare.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static WideInteger From(ulong high, ulong low, bool negative, ref Workspace workspace)
        {
            Span<ulong> limbs = workspace.Take(3);
            limbs[0] = low;
            limbs[1] = high;
            return new WideInteger(limbs, 2, negative);
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Multiply(ReadOnlySpan<ulong> factor, bool negative)
        {
            Span<ulong> product = buffer.Slice(0, length + factor.Length);
            if (factor.Length == 1 && factor[0] <= long.MaxValue)
            {
                Limbs.MultiplyOnce(product, factor[0]);
            }
            else
            {
                Limbs.Multiply(product, factor);
            }

            length = product.Length;
            IsNegative ^= negative;
            Trim();
        }

        /// <summary>Adds a number after moving it up by offset limbs.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(ReadOnlySpan<ulong> magnitude, bool negative, int offset = 0)
        {
            while (length < offset + magnitude.Length)
            {
                buffer[length++] = 0;
            }

            Span<ulong> target = buffer.Slice(offset, length - offset);
            if (negative == IsNegative)
            {
                if (Limbs.Add(target, magnitude) != 0)
                {
                    buffer[length++] = 1;
                }
            }
            else if (Limbs.Subtract(target, magnitude) != 0)
            {
                Limbs.Negate(Magnitude);
                IsNegative = negative;
            }

            Trim();
        }

        /// <summary>Divides by each divisor in turn. None may leave a remainder.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void DivideExactly(ReadOnlySpan<ulong> divisors)
        {
            for (int i = 0; i < divisors.Length && length > 0; i++)
            {
                Limbs.DivideExactly(Magnitude, divisors[i]);
            }

            Trim();
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void Trim()
        {
            while (length > 0 && buffer[length - 1] == 0)
            {
                length--;
            }
        }
    }
}
