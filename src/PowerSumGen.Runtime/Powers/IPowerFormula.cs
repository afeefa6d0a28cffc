namespace PowerSumGen.Runtime
{
    /// <summary>A term that is a polynomial in k plus some powers, with the values of one call.</summary>
    internal interface IPowerFormula
    {
        /// <summary>How many powers there are.</summary>
        int Count { get; }

        /// <summary>
        /// The k of a range that have a power, if they also leave that residue modulo that period.
        /// A period of 0 says that only the term itself knows its value there.
        /// </summary>
        Stretch RangeOf(int power, Stretch range, out int period, out int residue);

        RealPower At(int power, Line k);

        /// <summary>The sum of the polynomial.</summary>
        DoubleDouble PolynomialSum(long first, long last);

        /// <summary>Whether every integer step of the term fits its type.</summary>
        bool StepsFit(Stretch range);

        /// <summary>Whether the polynomial is certainly not negative.</summary>
        bool Rises(Stretch range);

        /// <summary>B_2j / (2j)! times 720, which makes the first two whole. For j from 1 to PowerSums.Corrections.</summary>
        double Coefficient(int j);
    }
}
