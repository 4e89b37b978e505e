using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace Tutor.Questions.Variants;

/// <summary>
/// The source of one question's random choices. Each is a keyed hash of what it is for, so it is the same on every
/// machine and in every release, and does not depend on any other choice.
/// </summary>
public sealed class DrawSeed(string secret, string exam, string student, string question)
{
    private readonly byte[] key = Encoding.UTF8.GetBytes(secret);
    private readonly string prefix = $"{exam.Length}:{exam}{student.Length}:{student}{question.Length}:{question}";

    /// <summary>The seed behind <c>--seed N</c> and practice variants.</summary>
    public static DrawSeed Practice(string template, long number) => new("", "practice", number.ToString(), template);

    /// <returns>A number from 0 to one less than the count.</returns>
    public int Pick(string name, int count) =>
        (int)(
            BinaryPrimitives.ReadUInt64BigEndian(HMACSHA256.HashData(key, Encoding.UTF8.GetBytes(prefix + name))) % (ulong)count
        );
}
