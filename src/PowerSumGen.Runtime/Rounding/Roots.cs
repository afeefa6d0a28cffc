namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>Approximate roots. InverseSum corrects one by a single step only, so each must be good to 11 digits.</summary>
    internal static class Roots
    {
        /// <summary>For a value that is not negative.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double Approximate(double value, int degree) =>
            degree == 1 ? value : degree == 2 ? Math.Sqrt(value) : degree == 3 ? Cube(value) : Math.Pow(value, 1.0 / degree);

        /// <summary>Good to 13 digits, for a value from 1e-200 to 1e200.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double Cube(double value)
        {
            // A third of the bits, plus two thirds of those of 1, is within 4%. Each of Halley's steps cubes the error.
            const long Bias = (682L << 52) - (1L << 47);
            double root = BitConverter.Int64BitsToDouble((BitConverter.DoubleToInt64Bits(value) / 3) + Bias);
            double twice = value + value, cube = root * root * root;
            root = root * (cube + twice) / (cube + cube + value);
            cube = root * root * root;
            return root * (cube + twice) / (cube + cube + value);
        }
    }
}
