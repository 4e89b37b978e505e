namespace Tutor.Algebra;

/// <summary>Mathematics that cannot be done as asked. The message is a sentence for the person who asked.</summary>
public class MathException(string message) : Exception(message)
{
    internal const string LetterAdvice = "Give its letters values, or declare them positive in 'symbols' or with --positive.";
}

/// <summary>The value does not exist, as after a division by zero.</summary>
public sealed class UndefinedException(string message) : MathException(message);

/// <summary>The value may exist, but finding it would pass a limit on work.</summary>
public sealed class TooLargeException() : MathException("The expression is too large to work with exactly.");

/// <param name="position">The index in the text where reading failed.</param>
public sealed class SyntaxException(string message, int position) : MathException(message)
{
    public int Position { get; } = position;
}
