using System.Net;
using Tutor.Questions.Text;

namespace Tutor.Web;

/// <param name="Warn">Told of anything that whoever runs the server should look into. It is never given a link.</param>
public sealed record ServerSettings(Action<string> Warn)
{
    public IPAddress Host { get; init; } = IPAddress.Loopback;

    /// <summary>0 picks a free one.</summary>
    public int Port { get; init; }

    public IReadOnlyList<string> BankFolders { get; init; } = [];

    public LegacyText? Legacy { get; init; }

    public Wording Wording { get; init; } = Wording.BuiltIn;

    /// <summary>The folder that <c>generate</c> wrote, or null for practice alone.</summary>
    public string? Exam { get; init; }

    internal TimeProvider Clock { get; init; } = TimeProvider.System;

    internal Limits Limits { get; init; } = new();
}
