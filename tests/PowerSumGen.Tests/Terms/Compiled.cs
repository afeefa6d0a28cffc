using System.Reflection;

namespace PowerSumGen.Tests.Terms;

/// <summary>Calls the methods of a built type with plain integers, whatever types they take and return.</summary>
internal sealed class Compiled(Type type)
{
    public static Compiled Of(string members, string target = "net10.0") => new(Project(members, target).Build().Load().GetType("C"));

    /// <summary>Fails if any sum loops.</summary>
    public static Compiled WithClosedForms(string members)
    {
        Built built = Project(members).Build();
        Assert.DoesNotContain(built.Suggestions, suggestion => suggestion.Id is "PSG0012" or "PSG0013");
        return new(built.Load().GetType("C"));
    }

    public static Consumer Project(string members, string target = "net10.0") =>
        new($"using System; using System.Numerics; using PowerSumGen; public partial class C {{ {members} }}")
        {
            Target = target,
            Checked = true,
            HasPrebuiltSupport = true,
        };

    public static BigInteger ToBig(object number) => BigInteger.Parse(Convert.ToString(number, System.Globalization.CultureInfo.InvariantCulture), System.Globalization.CultureInfo.InvariantCulture);

    /// <summary>An integer of any type comes back as a BigInteger.</summary>
    public object Call(string name, params object[] arguments)
    {
        MethodInfo method = Find(name);
        return Plain(Invoke(method, Converted(method, arguments)));
    }

    /// <summary>For an inverse whose last parameter is what is left.</summary>
    public (object Answer, object Left) CallWithLeft(string name, params object[] arguments)
    {
        MethodInfo method = Find(name);
        object[] converted = [.. Converted(method, arguments), null];
        return (Plain(Invoke(method, converted)), Plain(converted[^1]));
    }

    /// <summary>Null where the call overflows.</summary>
    public object TryCall(string name, params object[] arguments)
    {
        try
        {
            return Call(name, arguments);
        }
        catch (OverflowException overflow) when (overflow.Message.StartsWith(name + "(", StringComparison.Ordinal))
        {
            return null;
        }
    }

    private static object Plain(object result) =>
        result is sbyte or byte or short or ushort or int or uint or long or ulong or nint or nuint or Int128 ? ToBig(result) : result;

    private static object[] Converted(MethodInfo method, object[] arguments) =>
        [.. arguments.Zip(method.GetParameters(), (argument, parameter) => As(parameter.IsIn ? parameter.ParameterType.GetElementType() : parameter.ParameterType, argument))];

    private MethodInfo Find(string name) => type.GetMethod(name, BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance);

    private object Invoke(MethodInfo method, object[] arguments) =>
        method.Invoke(method.IsStatic ? null : Activator.CreateInstance(type), BindingFlags.DoNotWrapExceptions, null, arguments, null);

    private static object As(Type wanted, object argument) =>
        argument is null || wanted.IsInstanceOfType(argument) ? argument : wanted.GetMethod("Parse", [typeof(string)]).Invoke(null, [FormattableString.Invariant($"{argument}")]);
}
