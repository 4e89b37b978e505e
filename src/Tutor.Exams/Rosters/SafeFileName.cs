using System.Security.Cryptography;
using System.Text;

namespace Tutor.Exams.Rosters;

/// <summary>
/// A file name that means the same on every disk. An ordinary id is kept. Any other is made plain and followed by
/// a tilde and a hash, and since no kept id has a tilde, different ids get different names.
/// </summary>
internal static class SafeFileName
{
    public static string Of(string id)
    {
        if (id.Length is > 0 and <= 80 && char.IsAsciiLetterOrDigit(id[0]) && id[^1] != '.' && id.All(IsPlain) && !IsDevice(id))
        {
            return id;
        }

        var plain = string.Concat(id.Take(40).Select(character => char.IsAsciiLetterOrDigit(character) ? character : '_'));
        return $"{plain}~{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(id)), 0, 6)}";
    }

    private static bool IsPlain(char character) => char.IsAsciiLetterOrDigit(character) || character is '-' or '_' or '.' or '@';

    /// <summary>Windows reserves these names, whatever extension follows.</summary>
    private static bool IsDevice(string id) =>
        id.Split('.')[0].ToUpperInvariant()
            is "CON"
                or "PRN"
                or "AUX"
                or "NUL"
                or ['C', 'O', 'M', >= '0' and <= '9']
                or ['L', 'P', 'T', >= '0' and <= '9'];
}
