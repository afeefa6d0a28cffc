namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>A linear function of k, as its value at one k and what it gains from each k to the next.</summary>
    internal readonly struct Line
    {
        public readonly DoubleDouble Value, Slope;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        private Line(DoubleDouble value, DoubleDouble slope)
        {
            Value = value;
            Slope = slope;
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static implicit operator Line(double constant) => new Line(constant, 0);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static implicit operator Line(long constant) => new Line(DoubleDouble.Of(constant), 0);

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Line operator -(Line a) => new Line(-a.Value, -a.Slope);

        public static Line operator +(Line a, Line b) => new Line(a.Value + b.Value, a.Slope + b.Slope);

        public static Line operator -(Line a, Line b) => a + -b;

        public static Line operator *(Line a, Line b) => new Line(a.Value * b.Value, (a.Slope * b.Value) + (a.Value * b.Slope));

        public static Line operator /(Line a, Line constant) => new Line(a.Value / constant.Value, a.Slope / constant.Value);

        /// <summary>The function k itself.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Line At(long k) => new Line(DoubleDouble.Of(k), 1);

        /// <summary>Whether its value is at least one number, and below another.</summary>
        public bool IsWithin(double least, double beyond) => (Value + -least).High >= 0 && (Value + -beyond).High < 0;

        /// <summary>Whether C# works it out with no rounding, as it takes only whole values that a double holds.</summary>
        public bool IsExact() => IsWhole(Value) && IsWhole(Slope);

        private static bool IsWhole(DoubleDouble x) => x.Low == 0 && x.High == Math.Floor(x.High) && Math.Abs(x.High) < 1L << 53;
    }
}
