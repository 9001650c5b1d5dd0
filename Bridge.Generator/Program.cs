using Bridge.Generator.Commands;

return Supervisor.Run(args, () => CommandLine.Run(args, Console.Out, Console.Error));
