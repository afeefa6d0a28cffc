namespace PowerSumGen.Runtime
{
    using global::System;
    using LazyInitializer = global::System.Threading.LazyInitializer;

    /// <summary>
    /// A reference that is null until its first use. A static initializer would not do: if that runs out of memory, every later
    /// use of its class fails too. In a struct, the field also needs no annotation, which C# 7.3 lacks.
    /// </summary>
    internal struct Unset<T>
        where T : class
    {
        public T Value;

        /// <summary>Makes the value unless another thread has been quicker, and returns whichever was first.</summary>
        public T Publish(Func<T> make) => LazyInitializer.EnsureInitialized(ref Value, make);
    }
}
