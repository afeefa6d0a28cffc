namespace PowerSumGen.Runtime
{
    using global::System;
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
        public bool HasFewTerms => WorkLimit.AreFewTerms(n, largestX);

        /// <summary>For one x that is not negative.</summary>
        public TInteger At(int exponent, TInteger x, TInteger modulus)
        {
            Split(exponent, default(TWidth).Saturate(x), modulus);
            Join.UpperEnds[0] = x;
            SumAllParts(count: 1);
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
            else if (!WorkLimit.TrySplit(default(TWidth), n, modulus, parts, out rest))
            {
                throw WorkLimit.TooMuchWork(n);
            }
        }

        /// <summary>Fills the first count Sums of Join from its UpperEnds.</summary>
        public void SumAllParts(int count)
        {
            TWidth width = default(TWidth);
            if (width.Saturate(rest) == 1)
            {
                Array.Clear(Join.Sums, 0, count);
                AddSmallParts(count, known: rest);
                return;
            }

            Join.Scratch.Expect(HasFewTerms ? (int)largestX : Interpolation.LastPoint(n), terms: 0, width.Words(rest));
            AddSmallParts(count, known: width.Of(1));
            if (HasFewTerms)
            {
                Join.Add(rest, new TermByTerm(n, (int)largestX));
            }
            else
            {
                Join.Add(rest, new Interpolation(n));
            }
        }

        /// <summary>Starts Join from Sums that are right modulo known, and adds the parts that the split has taken off.</summary>
        public void AddSmallParts(int count, TInteger known)
        {
            TWidth width = default(TWidth);
            for (int i = 0; i < parts.Count; i++)
            {
                ByBlocks blocks = new ByBlocks(n, parts[i]);
                int words = width.Words(parts[i].Value<TWidth, TInteger>(width));
                Join.Scratch.Expect(IsAddedUp(parts[i]) ? (int)largestX : blocks.LastBase, blocks.Terms, words);
            }

            Join.Start(count, known);
            for (int i = 0; i < parts.Count; i++)
            {
                TInteger modulus = parts[i].Value<TWidth, TInteger>(width);
                if (IsAddedUp(parts[i]))
                {
                    Join.Add(modulus, new TermByTerm(n, (int)largestX));
                }
                else
                {
                    Join.Add(modulus, new ByBlocks(n, parts[i]));
                }
            }
        }

        // The blocks of p^e take about e^2 / 2 products, and a term takes about four.
        private bool IsAddedUp(PrimePower part)
        {
            ulong e = (ulong)part.Multiplicity;
            return HasFewTerms && 8 * largestX < e * e;
        }
    }
}
