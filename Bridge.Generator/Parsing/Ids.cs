using ClangSharp.Interop;

namespace Bridge.Generator.Parsing;

/// <summary>Gives each entity an id that no other has, and that is the same in every parse.</summary>
internal sealed class Ids
{
    private readonly Dictionary<string, CXCursor> holders = [];

    /// <summary>The declaration that has been given this id; null if there is none.</summary>
    public CXCursor? Find(string id) => holders.TryGetValue(id, out var entity) ? entity : null;

    public string Of(CXCursor declaration)
    {
        // Clang's own ids overlook a few differences between types, such as the noexcept of a function pointer.
        string id = declaration.Usr.Take();
        var entity = declaration.CanonicalCursor;
        if (!holders.TryAdd(id, entity) && holders[id] != entity)
        {
            id = $"{id} {declaration.Type.CanonicalType.Spelling.Take()}";
            holders.TryAdd(id, entity);
        }

        return id;
    }
}
