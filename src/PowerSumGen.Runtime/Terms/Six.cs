namespace PowerSumGen.Runtime
{
    /// <summary>An array of six that lives on the stack, for targets that have no spans and allow no unsafe code.</summary>
    internal struct Six<T>
    {
        private T first, second, third, fourth, fifth, sixth;

        public static ref T At(ref Six<T> six, int i)
        {
            switch (i)
            {
                case 0: return ref six.first;
                case 1: return ref six.second;
                case 2: return ref six.third;
                case 3: return ref six.fourth;
                case 4: return ref six.fifth;
                default: return ref six.sixth;
            }
        }
    }
}
