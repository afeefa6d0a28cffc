namespace PowerSumGen.Runtime
{
    using global::System;

    /// <summary>
    /// The part of an inverse's sum that has outgrown two doubles. Rounding it is slow, so it also keeps an estimate of how
    /// much more would make the sum round to more than the budget, and rounds only when that cannot tell.
    /// </summary>
    internal struct DoubleBudget
    {
        public FixedPoint Spent;

        /// <summary>An amount that certainly fits on top of Spent.</summary>
        public double Safe;

        // The room is within doubt of roomHigh + roomLow.
        private double roomHigh, roomLow, doubt;

        /// <summary>Adds a + b + c, unless the sum would then round to more than the budget, which ends the inverse.</summary>
        public bool TrySpend(double a, double b, double c, double budget)
        {
            if (!Spent.IsUsed)
            {
                // Up to half way to the next double, a sum rounds to the budget.
                roomHigh = budget;
                roomLow = (BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(Math.Abs(budget)) + 1) - budget) / 2;
            }

            Take(a);
            Take(b);
            Take(c);
            double room = (double)(roomHigh + roomLow);
            Safe = room - ((Math.Abs(room) / (1L << 50)) + doubt);
            if (room < -2 * doubt || (!(Safe > 0) && !RoundsWithin(Spent, a, b, c, budget)))
            {
                return false;
            }

            Spent.AddAll(a, b, c);
            return true;
        }

        private static bool RoundsWithin(FixedPoint sum, double a, double b, double c, double budget)
        {
            sum.AddAll(a, 0, 0);
            return FixedPoint.RoundedSum(sum, b, c) <= budget;
        }

        // Anything that is not finite makes the room NaN, and then every term is decided by rounding.
        private void Take(double amount)
        {
            double less = (double)(roomHigh - amount);
            roomLow += RoundingErrors.OfSum(roomHigh, -amount, less);
            roomHigh = less;
            doubt += (Math.Abs(roomLow) / (1L << 51)) + Rounding.UnderflowGuard;
        }
    }
}
