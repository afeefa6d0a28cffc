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
        private TInteger rest;

        /// <summary>It can take this many x at once.</summary>
        public SplitSum(int capacity)
        {
            Join = new PartJoin<TWidth, TInteger>(capacity);
        }

        /// <summary>What is left of the modulus after the split.</summary>
        public TInteger Rest => rest;

        /// <summary>Whether so few terms are wanted that adding them up costs less than interpolation.</summary>
        public bool HasFewTerms => ResidueReach.AreFewTerms(n, largestX);

        /// <summary>For one x that is not negative.</summary>
        public TInteger At(int exponent, TInteger x, TInteger modulus)
        {
            Split(exponent, default(TWidth).Saturate(x), modulus);
            Join.UpperEnds[0] = x;
            SumParts(count: 1, new Interpolation(n));
            return Join.Sums[0];
        }

        /// <summary>Prepares for any x from 0 to largest. It throws if that is too much work, and allocates nothing large.</summary>
        public void Split(int exponent, ulong largest, TInteger modulus)
        {
            n = exponent;
            largestX = largest;
            if (HasFewTerms)
            {
                // Terms can be added up modulo anything, but a power of two has an arithmetic of its own.
                rest = ModulusSplit.DivideOut(default(TWidth), modulus, limit: 2, parts);
            }
            else if (!ResidueReach.TrySplit(default(TWidth), n, modulus, parts, out rest))
            {
                throw ResidueReach.TooMuchWork(n);
            }
        }

        /// <summary>Fills the first count Sums of Join from its UpperEnds. Unless the terms are few, ofRest sums the rest.</summary>
        public void SumParts<TMethod>(int count, TMethod ofRest)
            where TMethod : struct, IPartMethod
        {
            TWidth width = default(TWidth);
            bool hasRest = width.Saturate(rest) > 1;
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
                Join.Add(rest, new TermByTerm(n, (int)largestX));
            }
            else if (hasRest)
            {
                Join.Add(rest, ofRest);
            }
        }

        private void ExpectParts(int lastBaseOfRest)
        {
            TWidth width = default(TWidth);
            Join.Scratch.Expect(lastBaseOfRest, terms: 0, width.Words(rest));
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
