using System.Collections;

namespace PowerSumGen.Generator.Output;

/// <summary>A list that equals any other with equal items, so that a record which holds one can be cached.</summary>
internal sealed class Sequence<T>(IEnumerable<T> source) : IReadOnlyList<T>, IEquatable<Sequence<T>>
{
    private readonly List<T> items = [.. source];

    public int Count => items.Count;

    public T this[int index] => items[index];

    public bool Equals(Sequence<T>? other) => other is not null && items.SequenceEqual(other.items);

    public override bool Equals(object? obj) => Equals(obj as Sequence<T>);

    public override int GetHashCode() => items.Aggregate(0, (hash, item) => (hash, item).GetHashCode());

    public IEnumerator<T> GetEnumerator() => items.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
