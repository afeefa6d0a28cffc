namespace PowerSumGen.Runtime
{
    using global::System;
    using MethodImpl = global::System.Runtime.CompilerServices.MethodImplAttribute;
    using MethodImplOptions = global::System.Runtime.CompilerServices.MethodImplOptions;

    /// <summary>
    /// Sums a formula over a range, one segment at a time. Near a pole it asks its caller for each term instead.
    /// Where a segment ends does not depend on where the range does, so an inverse sees the very sums that a total gives.
    /// </summary>
    internal struct PowerSeries<TFormula>
        where TFormula : struct, IPowerFormula
    {
        public TFormula Formula;
        public PowerTotal Total;

        /// <summary>The first k that has not been summed, and the last that the formula can take together with it.</summary>
        public long Next, SegmentEnd;

        private long first, last;
        private bool isDone;

        // How many k from Next on are known to be near a pole.
        private int calls;

        public bool IsOver => isDone || Total.Fault != PowerFault.None;

        /// <summary>For a series that is still at its default, and a range that is not empty.</summary>
        public void Start(TFormula formula, long from, long to)
        {
            Formula = formula;
            Next = first = from;
            last = to;
        }

        /// <summary>Sums up to the next k whose term has to be given to Add. False if there is none.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool NeedsTerm(out long k)
        {
            while (!IsOver && !IsNearPole())
            {
                AddShares(SegmentEnd, ref Total);
                MovePast(SegmentEnd);
            }

            k = Next;
            return !IsOver;
        }

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double term)
        {
            Total.AddTerm(term);
            calls--;
            MovePast(Next);
        }

        /// <summary>False if the formula does not apply, and then Total.Fault says why.</summary>
        public bool TryRound(out double sum)
        {
            CheckSteps(last);
            sum = Total.Round();
            return Total.Fault == PowerFault.None;
        }

        public void CheckSteps(long end) =>
            Total.Fault = Formula.StepsFit(new Stretch(first, end)) ? Total.Fault : PowerFault.IntegerStep;

        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void MovePast(long k)
        {
            isDone = k == last;
            Next = unchecked(k + 1);
        }

        /// <summary>Whether the term at Next must be called. If not, SegmentEnd has been set.</summary>
        [@MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool IsNearPole() => calls > 0 || PlanSegment();

        /// <summary>Adds the formula's shares from Next up to a k of the present segment.</summary>
        [@MethodImpl(MethodImplOptions.NoInlining)]
        public void AddShares(long end, ref PowerTotal total)
        {
            total.LastTerm = 0;
            for (int i = 0; i < Formula.Count; i++)
            {
                if (Formula.RangeOf(i, new Stretch(Next, Next), out int period, out int residue).IsEmpty)
                {
                    continue;
                }

                int before = period == 1 ? 0 : Modulo(residue - (Next % period), period);
                int after = period == 1 ? 0 : Modulo((end % period) - residue, period);
                if (unchecked((ulong)(end - Next)) >= (ulong)before)
                {
                    PowerSums.Add(ref Formula, i, Next + before, end - after, period, ref total);
                }
            }

            DoubleDouble polynomial = Formula.PolynomialSum(Next, end);
            if (polynomial.High != 0)
            {
                total.AddShare(polynomial);
            }
        }

        private static int Modulo(long value, int period) => (int)(((value % period) + period) % period);

        [@MethodImpl(MethodImplOptions.NoInlining)]
        private bool PlanSegment()
        {
            SegmentEnd = last;
            for (int i = 0; i < Formula.Count; i++)
            {
                Stretch own = Formula.RangeOf(i, new Stretch(Next, last), out int period, out int residue);
                if (own.IsEmpty)
                {
                    continue;
                }

                SegmentEnd = Math.Min(SegmentEnd, own.First > Next ? own.First - 1 : own.Last);
                if (own.First == Next)
                {
                    int near = period == 0 ? 1 : CountNearPole(Formula.At(i, Line.At(Next)).Mirrored(), period);
                    calls = Math.Max(
                        calls, unchecked((int)Math.Min((ulong)near, Math.Min((ulong)(own.Last - Next), int.MaxValue) + 1)));
                }
            }

            return calls > 0 || Total.Fault != PowerFault.None;
        }

        // How many k from Next on are too near a power's pole. If they come only later, the segment ends before them.
        private int CountNearPole(RealPower power, int period)
        {
            double value = power.Base.Value.High, slope = power.Base.Slope.High;
            if (value == 0 && slope != 0)
            {
                return 1;
            }

            bool isSteep = !(power.LargestExponent <= PowerSums.LargestExponent);
            if (!PowerSums.IsOrdinary(value) || (isSteep && !power.Base.IsExact()))
            {
                Total.Fault = value > 0 && isSteep ? PowerFault.Exponent : PowerFault.Base;
                return 0;
            }

            // With so large an exponent, the power of a base from 3 on is out of range, and needs no formula.
            double steps = value / Math.Abs(slope);
            double clear = isSteep ? 3 / Math.Abs(slope) : period * PowerSums.Clearance(power.Exponent.Value.High);
            if (steps < clear)
            {
                return (int)Math.Ceiling(slope > 0 ? clear - steps : steps);
            }

            // A little short of the estimate, which has rounded.
            double safe = (steps - clear) * (1 - 1e-12);
            if (slope < 0 && safe < unchecked((ulong)(SegmentEnd - Next)))
            {
                SegmentEnd = unchecked(Next + (long)(ulong)safe);
            }

            return 0;
        }
    }
}
