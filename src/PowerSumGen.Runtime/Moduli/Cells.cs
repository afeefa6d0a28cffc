namespace PowerSumGen.Runtime
{
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>What every arithmetic can do with its lanes, and with the arrays of cells that hold its residues.</summary>
    internal static class Cells
    {
        public const int MostLanes = 8;

        /// <summary>A long chain of products waits for each in turn, so a loop keeps this many chains going.</summary>
        public const int Chains = 4;

        /// <summary>A loop may run this far past the last cell that matters, so an array has as many to spare.</summary>
        public const int Spare = Chains * MostLanes;

        /// <summary>Lane i gets first + i * step. It overwrites the start of staging.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static T Progression<TModulus, T>(TModulus modulus, int first, int step, ulong[] staging)
            where TModulus : struct, IModulus<T>
            where T : struct
        {
            if (modulus.Lanes == 1)
            {
                return modulus.Of((ulong)first);
            }

            for (int lane = 0; lane < modulus.Lanes; lane++)
            {
                modulus.Write(staging, lane, 0, modulus.Of((ulong)(first + (lane * step))));
            }

            return modulus.Read(staging, 0, 1);
        }
    }
}
