using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

[module: SkipLocalsInit]

namespace Bridge.Runtime;

// The layouts of abi.hpp, which explains each field. Most fields are written by native code only.
// MSVC imports these types too, and it knows Cdecl, but perhaps not the newer encoding of a bare `unmanaged`.
#pragma warning disable CS0649

internal unsafe struct HandleOperations
{
    public delegate* unmanaged[Cdecl]<NativeHandle*, void> Destroy;
    public delegate* unmanaged[Cdecl]<NativeHandle*, long> UseCount;
    public delegate* unmanaged[Cdecl]<void> SweepKeeps;
    public delegate* unmanaged[Cdecl]<NativeHandle*, NativeHandle*, long> CountKeeps;
    public delegate* unmanaged[Cdecl]<NativeHandle*, nint, HostTable*, nint, void> Hold;
}

internal enum Ownership : byte
{
    Borrowed,
    Owned,
    MovedFrom,
}

internal unsafe struct NativeHandle
{
    // The two pointers of the std::shared_ptr, which only the glue follows.
    public nint Object;
    public nint ControlBlock;
    public HandleOperations* Operations;
    public nint Identity;
    public nint Subclass;
    public NativeHandle* SubclassReceiver;
    public long Pressure;
    public int Type;
    public Ownership Owner;
    public bool IsView;
    public bool IsPolymorphic;
    public bool IsConst;
    public nint Needs;
    public nint NeedsControlBlock;
    public bool IsInBlock;
    public bool CallsBase;
    public bool IsCounted;
    public bool IsInferred;
    public int Family;
}

/// <summary>Stack space in which the glue leaves a call's results.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[StructLayout(LayoutKind.Sequential, Size = LocalOffset + LocalSize)]
public unsafe struct Packet
{
    internal const int LocalOffset = 64;
    internal const int LocalSize = 256;

    internal byte* Data;
    internal long Size;
    internal long Capacity;
    internal long Position;
    internal delegate* unmanaged[Cdecl]<Packet*, void> Release;
    internal void* Attachments;
    internal long LastHandle;
    internal int Unclaimed;
    internal int OwnsMemory;
}

internal enum ErrorKind
{
    Unknown,
    Argument,
    OutOfRange,
    InvalidOperation,
    Overflow,
    OutOfMemory,
    IO,
    FileNotFound,
    DirectoryNotFound,
    AccessDenied,
    PathTooLong,
    Managed,
    Library,
}

internal unsafe struct NativeError
{
    public ErrorKind Kind;
    public int Code;
    public delegate* unmanaged[Cdecl]<NativeError*, void> Destroy;
    public Packet Details;
}

internal unsafe struct NativeInvocation
{
    public long Result;
    public delegate* unmanaged[Cdecl]<NativeInvocation*, byte*, NativeError*> Receive;
    public void* ReceiverState;
    public nint Failure;
    public long HasCaller;
    public Packet Arguments;
}

internal unsafe struct HostTable
{
    public delegate* unmanaged[Cdecl]<nint, int, NativeInvocation*, void> Invoke;
    public delegate* unmanaged[Cdecl]<nint, void> Release;
    public delegate* unmanaged[Cdecl]<NativeError*, void> Report;
    public int Closed;
    public nint Postponed;
}

internal unsafe struct PostponedRelease
{
    public PostponedRelease* Next;
    public nint Target;
    public delegate* unmanaged[Cdecl]<PostponedRelease*, void> Destroy;
}
