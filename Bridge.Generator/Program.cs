using Bridge.Generator.Input;

return Supervisor.Run(args, () => CommandLine.Run(args, Console.Out, Console.Error));
