namespace Tutor.Marking.Comparing;

/// <summary>Ordered so that the likeness of two lists is the greatest over their entries.</summary>
internal enum Likeness
{
    Same,
    Undecided,
    Different,

    /// <summary>The student's function has no value on part of the domain where the model's has.</summary>
    Undefined,
}
