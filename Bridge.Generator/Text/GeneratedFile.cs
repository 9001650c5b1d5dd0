namespace Bridge.Generator.Text;

/// <param name="Path">Relative to the output directory, with forward slashes.</param>
internal sealed record GeneratedFile(string Path, string Text);
