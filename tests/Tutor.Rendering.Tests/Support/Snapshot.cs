namespace Tutor.Rendering.Tests.Support;

internal static class Snapshot
{
    public static VerifySettings Settings { get; } = Create();

    private static VerifySettings Create()
    {
        var settings = new VerifySettings();
        settings.UseDirectory("Snapshots");
        settings.DisableDiff();
        return settings;
    }
}
