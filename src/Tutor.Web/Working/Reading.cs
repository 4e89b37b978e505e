using Tutor.Marking;

namespace Tutor.Web.Working;

/// <summary>How an answer is read. It says nothing of whether the answer is right.</summary>
/// <param name="Latex">Null if the answer is blank or cannot be read.</param>
internal sealed record Reading(string Typed, MarkResult Result, string? Latex);
