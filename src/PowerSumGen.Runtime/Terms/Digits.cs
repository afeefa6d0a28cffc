namespace PowerSumGen.Runtime
{
    /// <summary>
    /// Reads integers from text. A string is the one kind of table that no target has to build or copy.
    /// The entries of a table are of one width, in two's complement, with the highest bits in the first character.
    /// </summary>
    internal static class Digits
    {
        /// <summary>With one more, a character could be half of a surrogate pair.</summary>
        public const int BitsPerCharacter = 15;

        /// <summary>An entry of a table, modulo 2^64.</summary>
        public static long Wrapped(string table, int entry, int width)
        {
            long value = Signed(table[entry * width]);
            for (int i = 1; i < width; i++)
            {
                value = (value << BitsPerCharacter) | table[(entry * width) + i];
            }

            return value;
        }

        /// <summary>The same, exactly.</summary>
        public static Wide Entry(string table, int entry, int width)
        {
            Wide value = Signed(table[entry * width]);
            for (int i = 1; i < width; i++)
            {
                value = (value * (1 << BitsPerCharacter)) + table[(entry * width) + i];
            }

            return value;
        }

        /// <summary>One number in decimal, which is too long for a literal.</summary>
        public static Wide Number(string digits)
        {
            Wide size = 0;
            foreach (char digit in digits)
            {
                size = digit == '-' ? size : (size * 10) + (digit - '0');
            }

            return digits[0] == '-' ? 0 - size : size;
        }

        /// <summary>The first character of an entry, with its sign.</summary>
        public static long Signed(char highest) => (long)highest << (64 - BitsPerCharacter) >> (64 - BitsPerCharacter);
    }
}
