namespace Tutor.Cli;

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>Validation found faults, or a student is below the pass mark.</summary>
    public const int Failed = 1;

    public const int BadInput = 2;
}
