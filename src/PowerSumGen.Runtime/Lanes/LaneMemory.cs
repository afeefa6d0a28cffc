#if HAS_INTRINSICS
namespace PowerSumGen.Runtime
{
    using global::System;
    using MemoryMarshal = global::System.Runtime.InteropServices.MemoryMarshal;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;
    using Unsafe = global::System.Runtime.CompilerServices.Unsafe;
    using Vector128 = global::System.Runtime.Intrinsics.Vector128;
    using Vector256 = global::System.Runtime.Intrinsics.Vector256;
    using Vector512 = global::System.Runtime.Intrinsics.Vector512;
    using Words128 = global::System.Runtime.Intrinsics.Vector128<ulong>;
    using Words256 = global::System.Runtime.Intrinsics.Vector256<ulong>;
    using Words512 = global::System.Runtime.Intrinsics.Vector512<ulong>;

    /// <summary>Moves vectors of doubles to and from arrays that hold their bits. Lane i goes with index + i * stride.</summary>
    internal static class LaneMemory<T>
        where T : struct, IDoubleLanes<T>
    {
        public static int Count
        {
            [@MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => Unsafe.SizeOf<T>() / sizeof(double);
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double First(T lanes) => BitConverter.UInt64BitsToDouble(Vector128.ToScalar(LowPair(lanes)));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Read(ulong[] bits, int index, int stride)
        {
            if (stride == 0)
            {
                return default(T).Broadcast(BitConverter.UInt64BitsToDouble(bits[index]));
            }

            return stride == 1 ? Unsafe.As<ulong, T>(ref Run(bits, index)) : Gather(bits, index, stride);
        }

        /// <summary>With a stride of 0, only the first lane is written.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static void Write(ulong[] bits, int index, int stride, T lanes)
        {
            if (stride == 0)
            {
                Unsafe.As<ulong, double>(ref bits[index]) = First(lanes);
            }
            else if (stride == 1)
            {
                Unsafe.As<ulong, T>(ref Run(bits, index)) = lanes;
            }
            else
            {
                Scatter(bits, index, stride, lanes);
            }
        }

        /// <summary>Shifts the bits of each lane to the right, keeps some of them and sets others.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Rewrite(T lanes, int shift, ulong keep, ulong set) =>
            Count == 2 ? Unsafe.BitCast<Words128, T>(
                ((Unsafe.BitCast<T, Words128>(lanes) >> shift) & Vector128.Create(keep)) | Vector128.Create(set))
            : Count == 4 ? Unsafe.BitCast<Words256, T>(
                ((Unsafe.BitCast<T, Words256>(lanes) >> shift) & Vector256.Create(keep)) | Vector256.Create(set))
            : Unsafe.BitCast<Words512, T>(
                ((Unsafe.BitCast<T, Words512>(lanes) >> shift) & Vector512.Create(keep)) | Vector512.Create(set));

        // The first of Count entries, all of which are checked to be in the array.
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ref ulong Run(ulong[] bits, int index) => ref MemoryMarshal.GetReference(new Span<ulong>(bits, index, Count));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Words128 LowPair(T lanes) =>
            Count == 2 ? Unsafe.BitCast<T, Words128>(lanes)
            : Count == 4 ? Vector256.GetLower(Unsafe.BitCast<T, Words256>(lanes))
            : Vector256.GetLower(Vector512.GetLower(Unsafe.BitCast<T, Words512>(lanes)));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static T Gather(ulong[] bits, int index, int stride) =>
            Count == 2 ? Unsafe.BitCast<Words128, T>(GatherTwo(bits, index, stride))
            : Count == 4 ? Unsafe.BitCast<Words256, T>(GatherFour(bits, index, stride))
            : Unsafe.BitCast<Words512, T>(
                Vector512.Create(GatherFour(bits, index, stride), GatherFour(bits, unchecked(index + (4 * stride)), stride)));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Words256 GatherFour(ulong[] bits, int index, int stride) =>
            Vector256.Create(GatherTwo(bits, index, stride), GatherTwo(bits, unchecked(index + (2 * stride)), stride));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Words128 GatherTwo(ulong[] bits, int index, int stride) =>
            Vector128.Create(bits[index], bits[unchecked(index + stride)]);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Scatter(ulong[] bits, int index, int stride, T lanes)
        {
            if (Count == 2)
            {
                ScatterTwo(bits, index, stride, Unsafe.BitCast<T, Words128>(lanes));
            }
            else if (Count == 4)
            {
                ScatterFour(bits, index, stride, Unsafe.BitCast<T, Words256>(lanes));
            }
            else
            {
                Words512 eight = Unsafe.BitCast<T, Words512>(lanes);
                ScatterFour(bits, index, stride, Vector512.GetLower(eight));
                ScatterFour(bits, unchecked(index + (4 * stride)), stride, Vector512.GetUpper(eight));
            }
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void ScatterFour(ulong[] bits, int index, int stride, Words256 four)
        {
            ScatterTwo(bits, index, stride, Vector256.GetLower(four));
            ScatterTwo(bits, unchecked(index + (2 * stride)), stride, Vector256.GetUpper(four));
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void ScatterTwo(ulong[] bits, int index, int stride, Words128 two)
        {
            bits[index] = Vector128.ToScalar(two);
            bits[unchecked(index + stride)] = Vector128.GetElement(two, 1);
        }
    }
}
#endif
