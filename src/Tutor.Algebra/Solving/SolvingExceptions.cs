namespace Tutor.Algebra.Solving;

public sealed class NoClosedFormException()
    : MathException(
        "The solutions cannot all be found: an equation has no closed form, or infinitely many solutions. If it has letters in it, give them values."
    );

public sealed class NotIsolatedException()
    : MathException("The solutions are not isolated: they fill a whole line, curve or region.");
