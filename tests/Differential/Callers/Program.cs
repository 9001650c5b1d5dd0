foreach (string seed in args)
{
    Type.GetType($"Seeds.Seed{seed}.Caller", throwOnError: true)!.GetMethod("Run")!.Invoke(null, null);
}
