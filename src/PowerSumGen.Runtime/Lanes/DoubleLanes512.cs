#if HAS_INTRINSICS
namespace PowerSumGen.Runtime
{
    using global::System;
    using Avx512F = global::System.Runtime.Intrinsics.X86.Avx512F;
    using Doubles512 = global::System.Runtime.Intrinsics.Vector512<double>;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;
    using Vector512 = global::System.Runtime.Intrinsics.Vector512;

    /// <summary>Eight doubles, for AVX-512.</summary>
    internal readonly struct DoubleLanes512 : IDoubleLanes<DoubleLanes512>
    {
        private readonly Doubles512 lanes;

        private DoubleLanes512(Doubles512 lanes) => this.lanes = lanes;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool AllAtMost(DoubleLanes512 other) => Vector512.LessThanOrEqualAll(lanes, other.lanes);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLanes512 Broadcast(double value) => new DoubleLanes512(Vector512.Create(value));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLanes512 Abs() => new DoubleLanes512(Vector512.Abs(lanes));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLanes512 Plus(DoubleLanes512 other) => new DoubleLanes512(lanes + other.lanes);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLanes512 Minus(DoubleLanes512 other) => new DoubleLanes512(lanes - other.lanes);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLanes512 Times(DoubleLanes512 other) => new DoubleLanes512(lanes * other.lanes);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLanes512 TimesPlus(DoubleLanes512 factor, DoubleLanes512 addend) =>
            new DoubleLanes512(Avx512F.IsSupported
                ? Avx512F.FusedMultiplyAdd(lanes, factor.lanes, addend.lanes)
                : InSoftware(lanes, factor.lanes, addend.lanes));

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public DoubleLanes512 ProductError(DoubleLanes512 factor, DoubleLanes512 product) =>
            TimesPlus(factor, new DoubleLanes512(-product.lanes));

        // So that these kernels can be tested on any processor.
        private static Doubles512 InSoftware(Doubles512 a, Doubles512 b, Doubles512 c)
        {
            for (int i = 0; i < Doubles512.Count; i++)
            {
                c = Vector512.WithElement(c, i, Math.FusedMultiplyAdd(a[i], b[i], c[i]));
            }

            return c;
        }
    }
}
#endif
