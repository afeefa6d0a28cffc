namespace PowerSumGen.Runtime
{
    /// <summary>One double or a vector of them, so that one evaluator serves every width.</summary>
    internal interface IDoubleLanes<TSelf>
        where TSelf : struct, IDoubleLanes<TSelf>
    {
        /// <summary>Whether every lane is at most its counterpart, which NaN never is.</summary>
        bool AllAtMost(TSelf other);

        TSelf Broadcast(double value);

        TSelf Abs();

        TSelf Plus(TSelf other);

        TSelf Minus(TSelf other);

        TSelf Times(TSelf other);

        /// <summary>this * factor + addend, rounded once if RoundingErrors.IsFused(), and otherwise twice.</summary>
        TSelf TimesPlus(TSelf factor, TSelf addend);

        /// <summary>Exactly what was lost when this * factor was rounded to product.</summary>
        TSelf ProductError(TSelf factor, TSelf product);
    }
}
