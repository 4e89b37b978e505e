namespace Tutor.Web.Working;

/// <summary>How much a student may be told. Each level includes those before it.</summary>
internal enum Help
{
    Previews,
    Checks,
    Solutions,
}
