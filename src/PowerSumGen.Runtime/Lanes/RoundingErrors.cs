namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;
#if HAS_INTRINSICS
    using AdvSimd = global::System.Runtime.Intrinsics.Arm.AdvSimd;
    using Fma = global::System.Runtime.Intrinsics.X86.Fma;
#endif

    /// <summary>
    /// Exactly what one operation on doubles rounded away. No cast to double here is redundant:
    /// each drops any extra precision that the runtime has kept in a register. All of this, and all the code that
    /// calls it, assumes that each operation rounds once to 53 bits, and that no compiler fuses a multiply with an add.
    /// </summary>
    internal static class RoundingErrors
    {
#if HAS_INTRINSICS
        /// <summary>Whether the processor has a fused multiply-add.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool IsFused() => Fma.IsSupported || AdvSimd.Arm64.IsSupported;

#endif
        /// <summary>What was lost when a * b was rounded to product.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double OfProduct(double a, double b, double product)
        {
#if HAS_INTRINSICS
            if (IsFused())
            {
                return Math.FusedMultiplyAdd(a, b, -product);
            }

#endif
            // Dekker's product: halves of 26 bits multiply exactly.
            double aHigh = Top(a), aLow = a - aHigh;
            double bHigh = Top(b), bLow = b - bHigh;
            return (aHigh * bHigh) - product + (aHigh * bLow) + (aLow * bHigh) + (aLow * bLow);
        }

        /// <summary>A value rounded to 26 bits, by Veltkamp's splitting. What that leaves over fits 26 bits too.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static double Top(double value)
        {
            double scaled = (double)(value * ((1 << 27) + 1));
            return (double)(scaled - (double)(scaled - value));
        }

        /// <summary>What was lost when a + b was rounded to sum, by Knuth's two-sum.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double OfSum(double a, double b, double sum)
        {
            double bPart = (double)(sum - a);
            return (double)(a - (double)(sum - bPart)) + (double)(b - bPart);
        }

        /// <summary>
        /// A sum is exact just when taking either operand from it gives the other. An overflow or a NaN fails that too.
        /// </summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static bool IsExactSum(double a, double b, double sum) => (double)(sum - a) == b && (double)(sum - b) == a;

        /// <summary>OfSum in each lane. On one double, a struct would cost what flat code is there to save.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T OfSums<T>(T a, T b, T sum)
            where T : struct, IDoubleLanes<T>
        {
            T bPart = sum.Minus(a);
            return a.Minus(sum.Minus(bPart)).Plus(b.Minus(bPart));
        }
    }
}
