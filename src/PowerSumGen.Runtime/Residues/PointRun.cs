namespace PowerSumGen.Runtime
{
    /// <summary>
    /// What Lagrange's formula needs to know of a run of consecutive points, as if there were no others.
    /// With u_j = j(j + 1), point i has the weight (2i + 1) Before_i After_i. Before_i is the product of (u - u_j)(m - j)
    /// over the earlier points j, and After_i is that of (u_j - u)(m + j + 1) over the later ones.
    /// Weights, Value and Shares may be loose.
    /// </summary>
    internal struct PointRun<T>
        where T : struct
    {
        /// <summary>The products that the run gives to every later point, and to every earlier one.</summary>
        public T Before, After;

        /// <summary>The sum of i^n over the run.</summary>
        public T SumOfPowers;

        /// <summary>The sum of the weights.</summary>
        public T Weights;

        /// <summary>
        /// The sum of each point's share times the sum of the powers up to it. For odd n a share is the weight.
        /// For even n the polynomial's value is the sum over 2i + 1, so a share lacks that factor.
        /// </summary>
        public T Value;

        /// <summary>The sum of the shares, which is what the powers of an earlier run are multiplied by.</summary>
        public T Shares;

        /// <summary>A run that has no power in it yet.</summary>
        public PointRun(T before, T after, T weights)
        {
            Before = before;
            After = after;
            Weights = weights;
            SumOfPowers = Value = Shares = default(T);
        }
    }
}
