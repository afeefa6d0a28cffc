namespace PowerSumGen.Runtime
{
    /// <summary>Work that can run in any arithmetic, so that one place chooses which.</summary>
    internal interface IModularWork
    {
        void Run<TModulus, T>(TModulus modulus)
            where TModulus : struct, IModulus<T>
            where T : struct;
    }
}
