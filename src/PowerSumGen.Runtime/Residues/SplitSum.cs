namespace PowerSumGen.Runtime
{
    using global::System;
    using PrimePowerList = global::System.Collections.Generic.List<PrimePower>;

    /// <summary>
    /// Sum_n(x) modulo any number, for n of at least 1, without a Bernoulli number. It splits the modulus,
    /// sums each part by the route that suits it, and joins the parts.
    /// </summary>
    internal sealed class SplitSum<TWidth, TInteger>
        where TWidth : struct, IWidth<TInteger>
        where TInteger : struct
    {
        public readonly PartJoin<TWidth, TInteger> Join;

        private const int MostPrimesOfWord = 15;

        private readonly PrimePowerList parts = new PrimePowerList(MostPrimesOfWord);
        private Demand demand;

        /// <summary>It can take this many x at once.</summary>
        public SplitSum(int capacity)
        {
            Join = new PartJoin<TWidth, TInteger>(capacity);
        }

        /// <summary>What is left of the modulus after the split.</summary>
        public TInteger Rest { get; private set; }

        public Route RouteOfRest { get; private set; }

        /// <summary>What the whole plan is expected to take.</summary>
        public double Cost { get; private set; }

        private bool HasRest => default(TWidth).Saturate(Rest) > 1;

        /// <summary>Splits the modulus, and allocates nothing large.</summary>
        public void Plan(in Demand wanted, TInteger modulus)
        {
            TWidth width = default(TWidth);
            demand = wanted;
            int words = width.Words(modulus), limit = WorkLimit.LargestSmallPrime(demand.N);
            Route ofWhole = Routes.Choose(demand, default(PrimePower), words, out double cost);
            bool addsUp = ofWhole == Route.Terms && !double.IsInfinity(cost);

            // Terms can be added up modulo anything. A split pays then only if its primes are small beside x, and if it shortens
            // the rest. But a power of two always goes, as it has an arithmetic of its own.
            Rest = width.Split(modulus, addsUp ? (int)Math.Max(2, Math.Min(demand.LargestX / 2, (ulong)limit)) : limit, parts);
            if (addsUp && HasRest && parts.Count > 0 && width.Words(Rest) == words)
            {
                Rest = width.Split(modulus, limit: 2, parts);
            }

            RouteOfRest = addsUp ? Route.Terms : Routes.Choose(demand, default(PrimePower), width.Words(Rest), out cost);
            Cost = !HasRest ? 0 : addsUp ? ResidueCosts.OfTerms(demand, width.Words(Rest)) : cost;
            for (int i = 0; i < parts.Count; i++)
            {
                Routes.Choose(demand, parts[i], width.Words(width.Power(parts[i])), out cost);
                Cost += cost;
            }
        }

        public void ThrowIfPastLimit()
        {
            if (double.IsInfinity(Cost))
            {
                bool hasTooManyPowers = HasRest && demand.N > WorkLimit.LastOfAny && demand.LargestX > WorkLimit.MostBases;
                throw hasTooManyPowers ? WorkLimit.TooManyPowers(demand.N) : WorkLimit.TooLong(demand.N);
            }
        }

        /// <summary>Carries out a plan for one x that is not negative.</summary>
        public TInteger At(TInteger x)
        {
            ThrowIfPastLimit();
            Join.UpperEnds[0] = x;
            SumAllParts(count: 1);
            return Join.Sums[0];
        }

        /// <summary>Fills the first count Sums of Join from its UpperEnds.</summary>
        public void SumAllParts(int count)
        {
            TWidth width = default(TWidth);
            if (!HasRest)
            {
                Array.Clear(Join.Sums, 0, count);
                AddSmallParts(count, known: Rest);
                return;
            }

            bool addsUp = RouteOfRest == Route.Terms;
            Join.Scratch.Expect(addsUp ? (int)demand.LargestX : Interpolation.LastPoint(demand.N), terms: 0, width.Words(Rest));
            AddSmallParts(count, known: width.Of(1));
            if (addsUp)
            {
                Join.Add(Rest, new TermByTerm(demand.N, (int)demand.LargestX));
            }
            else
            {
                Join.Add(Rest, new Interpolation(demand.N));
            }
        }

        /// <summary>Starts Join from Sums that are right modulo known, and adds the parts that the split has taken off.</summary>
        public void AddSmallParts(int count, TInteger known)
        {
            TWidth width = default(TWidth);
            for (int i = 0; i < parts.Count; i++)
            {
                ByBlocks blocks = new ByBlocks(demand.N, parts[i]);
                int words = width.Words(width.Power(parts[i]));
                bool addsUp = IsAddedUp(parts[i], words);
                Join.Scratch.Expect(addsUp ? (int)demand.LargestX : blocks.LastBase, addsUp ? 0 : blocks.Terms, words);
            }

            Join.Start(count, known);
            for (int i = 0; i < parts.Count; i++)
            {
                TInteger modulus = width.Power(parts[i]);
                if (IsAddedUp(parts[i], width.Words(modulus)))
                {
                    Join.Add(modulus, new TermByTerm(demand.N, (int)demand.LargestX));
                }
                else
                {
                    Join.Add(modulus, new ByBlocks(demand.N, parts[i]));
                }
            }
        }

        private bool IsAddedUp(PrimePower part, int words) => Routes.Choose(demand, part, words, out double _) == Route.Terms;
    }
}
