namespace Tutor.Questions.Files;

/// <summary>A fault in something a user supplied. The message names the place, the cause and the cure.</summary>
public sealed class InputException(string cause, string? file = null, int? line = null, Exception? inner = null)
    : Exception(
        file is null ? cause
            : line is null ? $"{file}: {cause}"
            : $"{file}:{line}: {cause}",
        inner
    )
{
    public string Cause { get; } = cause;

    public string? File { get; } = file;

    public int? Line { get; } = line;
}
