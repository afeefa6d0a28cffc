using System.Reflection;

namespace PowerSumGen.Tests.Terms;

/// <summary>Calls the methods of a built type with plain integers, whatever types they take and return.</summary>
internal sealed class Compiled(Type type)
{
    public static Compiled Of(string members, string target = "net10.0") => new(Project(members, target).Build().Load().GetType("C"));

    public static Consumer Project(string members, string target = "net10.0") =>
        new($"using System; using System.Numerics; using PowerSumGen; public partial class C {{ {members} }}") { Target = target, Checked = true };

    public static BigInteger ToBig(object number) => BigInteger.Parse(Convert.ToString(number, System.Globalization.CultureInfo.InvariantCulture), System.Globalization.CultureInfo.InvariantCulture);

    /// <summary>A double, or else a BigInteger.</summary>
    public object Call(string name, params object[] arguments)
    {
        MethodInfo method = type.GetMethod(name, BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static | BindingFlags.Instance);
        object[] converted = [.. arguments.Zip(method.GetParameters(), (argument, parameter) => As(parameter.ParameterType, argument))];
        object result = method.Invoke(method.IsStatic ? null : Activator.CreateInstance(type), BindingFlags.DoNotWrapExceptions, null, converted, null);
        return result is double ? result : ToBig(result);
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

    private static object As(Type wanted, object argument) =>
        argument.GetType() == wanted ? argument : wanted.GetMethod("Parse", [typeof(string)]).Invoke(null, [FormattableString.Invariant($"{argument}")]);
}
