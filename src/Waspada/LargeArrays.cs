using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Waspada;

/// <summary>Arrays with an element for each row or byte of an input, which the caller fills.</summary>
internal static class LargeArrays
{
    private const int HugePage = 2 << 20;
    private const int WantsHugePages = 14;

    /// <summary>
    /// An array that is not cleared. Linux is asked to back a large one with huge pages: in a virtual machine, touching
    /// small ones for the first time can cost a quarter of a run.
    /// </summary>
    public static T[] Allocate<T>(int length)
        where T : unmanaged
    {
        var array = GC.AllocateUninitializedArray<T>(length);
        var bytes = (long)length * Unsafe.SizeOf<T>();
        if (OperatingSystem.IsLinux() && bytes >= 2 * HugePage)
        {
            // Mere advice: it changes no content, and it does no harm if it is refused or the array moves.
            var start = Marshal.UnsafeAddrOfPinnedArrayElement(array, 0);
            _ = Advise(start & -Environment.SystemPageSize, (nuint)bytes, WantsHugePages);
        }

        return array;
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nuint length, int advice);
}
