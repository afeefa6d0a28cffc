namespace PowerSumGen.Runtime
{
    /// <summary>Sets of k that repeat, written with a '1' for each residue that belongs and a '0' for the others.</summary>
    internal static class Patterns
    {
        /// <summary>How far it is from a residue, which may be negative, to the next that belongs.</summary>
        public static int Gap(string pattern, int residue)
        {
            int gap = 0;
            while (pattern[(residue + pattern.Length + gap) % pattern.Length] != '1')
            {
                gap++;
            }

            return gap;
        }
    }
}
