using Library;

using var config = new Config();
try
{
    config.ReadString("name = \"a\";\nport = ;");
}
catch (ParseException error)
{
    Console.WriteLine($"line {error.GetLine}: {error.GetError}");
}

config.ReadString("name = \"Žiema\"; server = { port = 8080; load = 0.75; hosts = [\"north\", \"south\"]; };");
var server = config.Lookup("server");
double load = 0;
Console.WriteLine($"{config.Lookup("name").CStr()} {server["port"].ToInt32()}");
Console.WriteLine($"{(server.LookupValue("load", ref load) ? load : -1)}");
foreach (var host in server["hosts"])
{
    Console.WriteLine($"{host.GetPath()} {host.CStr()}");
}

try
{
    config.Lookup("server.user");
}
catch (SettingNotFoundException error)
{
    Console.WriteLine($"no {error.GetPath}");
}

server.Add("limit", Setting.Type.TypeInt64).Assign(50_000_000_000);
server.Remove("hosts");
config.WriteFile("saved.cfg");
Console.Write(File.ReadAllText("saved.cfg"));

// Reading again frees every setting.
var port = server["port"];
Console.WriteLine(port.ToInt32());
config.ReadString("server = { port = 9090; };");
try
{
    Console.WriteLine(port.ToInt32());
}
catch (ObjectDisposedException)
{
    Console.WriteLine("the old setting is gone");
}

Console.WriteLine(config.Lookup("server.port").ToInt32());
