namespace PowerSumGen.Runtime
{
    /// <summary>Reads integers from text. A string is the one kind of table that no target has to build or copy.</summary>
    internal static class Digits
    {
        /// <summary>An entry of a table whose entries are right-aligned in one width, modulo 2^64.</summary>
        public static long Wrapped(string table, int entry, int width)
        {
            long value = 0, sign = 1;
            for (int i = entry * width; i < (entry + 1) * width; i++)
            {
                sign = table[i] == '-' ? -1 : sign;
                value = table[i] < '0' ? 0 : unchecked((value * 10) + (table[i] - '0'));
            }

            return unchecked(sign * value);
        }

        /// <summary>The same, exactly.</summary>
        public static Wide Entry(string table, int entry, int width)
        {
            Wide value = 0;
            int sign = 1;
            for (int i = entry * width; i < (entry + 1) * width; i++)
            {
                sign = table[i] == '-' ? -1 : sign;
                value = table[i] < '0' ? 0 : (value * 10) + (table[i] - '0');
            }

            return sign * value;
        }

        public static Wide Number(string digits) => Entry(digits, 0, digits.Length);
    }
}
