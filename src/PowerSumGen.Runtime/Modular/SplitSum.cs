namespace PowerSumGen.Runtime
{
    using PrimePowerList = global::System.Collections.Generic.List<PrimePower>;

    /// <summary>
    /// Sum_n(x) modulo any number, for n of at least 1, without a Bernoulli number. It splits the modulus,
    /// sums each part by the method that suits it, and joins the parts.
    /// </summary>
    internal sealed class SplitSum<TWidth, TInteger>
        where TWidth : struct, IWidth<TInteger>
        where TInteger : struct
    {
        public readonly PartJoin<TWidth, TInteger> Join;

        private const int MostPrimesOfWord = 15;

        private readonly PrimePowerList parts = new PrimePowerList(MostPrimesOfWord);
        private int n;
        private ulong largestX;

        /// <summary>It can take this many x at once.</summary>
        public SplitSum(int capacity)
        {
            Join = new PartJoin<TWidth, TInteger>(capacity);
        }

        /// <summary>What is left of the modulus after the split.</summary>
        public TInteger Rest { get; private set; }

        /// <summary>Whether so few terms are wanted that adding them up costs less than interpolation.</summary>
        public bool HasFewTerms => largestX <= (ulong)Interpolation.LastPoint(n);

        /// <summary>For one x that is not negative.</summary>
        public TInteger At(int exponent, TInteger x, TInteger modulus)
        {
            Split(exponent, default(TWidth).Saturate(x), modulus);
            Join.UpperEnds[0] = x;
            SumParts(count: 1, new Interpolation(n));
            return Join.Sums[0];
        }

        /// <summary>Prepares for any x from 0 to largest. It allocates nothing large.</summary>
        public void Split(int exponent, ulong largest, TInteger modulus)
        {
            n = exponent;
            largestX = largest;

            // Terms can be added up modulo anything, but the arithmetic of an odd modulus differs from that of a power of two.
            int limit = HasFewTerms ? 2 : Interpolation.LargestDivisor(n);
            Rest = ModulusSplit.DivideOut(default(TWidth), modulus, limit, parts);
        }

        /// <summary>Fills the first count Sums of Join from its UpperEnds. Unless the terms are few, ofRest sums the rest.</summary>
        public void SumParts<TMethod>(int count, TMethod ofRest)
            where TMethod : struct, IPartMethod
        {
            TWidth width = default(TWidth);
            bool hasRest = width.Saturate(Rest) > 1;
            ExpectParts(hasRest ? (HasFewTerms ? (int)largestX : ofRest.LastBase) : 0);
            Join.Start(count, residue: width.Of(0), modulus: width.Of(1));
            foreach (PrimePower part in parts)
            {
                TInteger modulus = part.Value<TWidth, TInteger>(width);
                if (IsAddedUp(part))
                {
                    Join.Add(modulus, new TermByTerm(n, (int)largestX));
                }
                else
                {
                    Join.Add(modulus, new ByBlocks(n, part));
                }
            }

            if (hasRest && HasFewTerms)
            {
                Join.Add(Rest, new TermByTerm(n, (int)largestX));
            }
            else if (hasRest)
            {
                Join.Add(Rest, ofRest);
            }
        }

        private void ExpectParts(int lastBaseOfRest)
        {
            TWidth width = default(TWidth);
            Join.Scratch.Expect(lastBaseOfRest, terms: 0, width.Words(Rest));
            foreach (PrimePower part in parts)
            {
                ByBlocks blocks = new ByBlocks(n, part);
                int words = width.Words(part.Value<TWidth, TInteger>(width));
                Join.Scratch.Expect(IsAddedUp(part) ? (int)largestX : blocks.LastBase, blocks.Terms, words);
            }
        }

        // The blocks of p^e take about e^2 / 2 products, and a term takes about four.
        private bool IsAddedUp(PrimePower part) => HasFewTerms && 8 * largestX < (ulong)((long)part.Multiplicity * part.Multiplicity);
    }
}
