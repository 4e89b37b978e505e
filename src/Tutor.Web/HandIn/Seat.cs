using System.Security.Cryptography;
using System.Text;

namespace Tutor.Web.HandIn;

/// <summary>One student at one moment. The exam's pages are made from this alone, so they cannot show anyone else.</summary>
internal sealed record Seat(Exam Exam, IssuedPaper Paper, string Token, DateTimeOffset Now)
{
    /// <summary>From the top of the site.</summary>
    public string Path => ExamKey.LinkPath.TrimStart('/') + Token;

    public bool IsClosed => Now > Exam.Closes;

    public Help Help => Exam.SelfCheck ? Help.Checks : Help.Previews;

    /// <summary>What the browser files typed answers under. It stays on the computer, so it must not reveal the link.</summary>
    public string DraftName =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Token + Paper.Fingerprint)), 0, 12);
}
