using System.ComponentModel;

namespace Bridge.Runtime;

/// <summary>A wrapper whose object C++ takes over, where only the library's code says so.</summary>
/// <param name="module">The bridge that wraps the class.</param>
/// <param name="takesNull">Whether C++ accepts null for it.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class OfferedCodec<T>(NativeModule module, bool takesNull) : Codec<T?>
    where T : NativeObject
{
    /// <inheritdoc/>
    public override T? Read(Reader reader) => reader.ReadObject<T>(module);

    /// <inheritdoc/>
    public override void Write(Writer writer, T? value)
    {
        if (!takesNull)
        {
            RefuseNull(value);
        }

        writer.WriteOffered(value);
    }
}
