namespace PowerSumGen.Package.Tests;

/// <summary>Other processors, systems and compiler hosts, as far as an x64 Linux machine can emulate them.</summary>
[Collection(nameof(Sandbox))]
public class PlatformTests(Sandbox sandbox)
{
    private const string Invariant = "<InvariantGlobalization>true</InvariantGlobalization>";

    [Fact]
    public void Arm64_under_qemu() =>
        Assert.Equal(Probe.Output(), Command.Run(Publish("Arm", "linux-arm64"), "qemu-aarch64", ["-L", "/usr/aarch64-linux-gnu", "./Arm"]));

    [Fact]
    public void Windows_under_Wine()
    {
        string published = Publish("Windows", "win-x64");
        Dictionary<string, string> wine = new() { ["WINEPREFIX"] = Path.Combine(published, "prefix"), ["WINEDEBUG"] = "-all" };

        // To a file, as Wine prints notices of its own.
        Command.Run(published, "sh", ["-c", "wine Windows.exe > printed 2> notices; status=$?; wineserver --kill; [ $status = 0 ] || cat notices; exit $status"], wine);
        Assert.Equal(Probe.Output(), File.ReadAllText(Path.Combine(published, "printed")).ReplaceLineEndings("\n"));
    }

    [Fact]
    public void WebAssembly_under_Node()
    {
        const string Properties = Invariant + "<PublishTrimmed>false</PublishTrimmed><CompressionEnabled>false</CompressionEnabled><WasmFingerprintAssets>false</WasmFingerprintAssets>";

        string project = sandbox.WithPackage(sandbox.NewProject("Wasm", Probe.Table + Probe.Source(), Properties, sdk: "Microsoft.NET.Sdk.WebAssembly"));
        sandbox.Dotnet(project, "publish", "-o", "out");
        string site = Path.Combine(project, "out", "wwwroot");
        File.WriteAllText(Path.Combine(site, "package.json"), """{ "type": "module" }""");
        File.WriteAllText(Path.Combine(site, "main.js"), "import { dotnet } from './_framework/dotnet.js'; await (await dotnet.create()).runMain();");

        Assert.Empty(Directory.GetFiles(site, "PowerSumGen*", SearchOption.AllDirectories));
        Assert.Equal(Probe.Output(), Command.Run(site, "node", ["main.js"]));
    }

    // Visual Studio hosts generators on the .NET Framework, whose BigInteger and number formatting are not those of .NET.
    [Fact]
    public void The_output_is_the_same_when_the_NET_Framework_compiler_hosts_the_generator()
    {
        const string Negatives = """
            internal static partial class Negatives
            {
                [PowerSumGen.SumOf(nameof(Wide))] public static partial System.Int128 Wides(int first, int last);
                [PowerSumGen.SumOf(nameof(Tabled))] public static partial System.Int128 Tables(int first, int last);

                private static System.Int128 Wide(int k) => 1 - (System.Int128)(1L << 48) * (1L << 48);
                private static System.Int128 Tabled(int k) => (k % 37 == 1 ? 1 : 0) - (System.Int128)(k / 37) * long.MaxValue * (1L << 33);
            }
            """;

        string project = sandbox.WithPackage(sandbox.NewProject("Hosted", Probe.Table + Probe.Members + Negatives, items: """<PackageDownload Include="Microsoft.Net.Compilers.Toolset" Version="[4.14.0]" />"""));
        string compilers = Path.Combine(sandbox.Cache, "microsoft.net.compilers.toolset/4.14.0/tasks");
        string package = Directory.GetDirectories(Path.Combine(sandbox.Cache, "powersumgen")).Single();
        string[] references = [.. Directory.GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location), "System.*.dll"), $"{package}/lib/netstandard2.0/PowerSumGen.dll"];
        references = [.. references, Path.Combine(Path.GetDirectoryName(references[0]), "netstandard.dll")];

        string[] Generate(string host, string compiler)
        {
            string folder = Directory.CreateDirectory(Path.Combine(project, host)).FullName;
            Command.Run(
                project,
                host,
                [
                    Path.Combine(compilers, compiler), "-noconfig", "-nostdlib", "-optimize", "-target:library", "Source.cs", $"-generatedfilesout:{folder}",
                    $"-analyzer:{package}/analyzers/dotnet/cs/PowerSumGen.Generator.dll", .. references.Select(file => "-reference:" + file),
                ],
                new() { ["DOTNET_ROLL_FORWARD"] = "Major" });
            return [.. Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories).Order(StringComparer.Ordinal).Select(File.ReadAllText)];
        }

        string[] expected = Generate("dotnet", "netcore/bincore/csc.dll");
        Assert.NotEmpty(expected);
        Assert.Equal(expected, Generate("mono", "net472/csc.exe"));
    }

    private string Publish(string name, string runtime)
    {
        string project = sandbox.WithPackage(sandbox.NewProject(name, Probe.Table + Probe.Source(), Invariant));
        sandbox.Dotnet(project, "publish", "-r", runtime, "--self-contained", "-o", "out");
        return Path.Combine(project, "out");
    }
}
