using System.Text.RegularExpressions;

namespace Tutor.Marking.Reading;

/// <summary>Reads numbers with their digit groups, decimal commas, exponents and fractional parts.</summary>
internal sealed partial class Numerals(string text, Dialect dialect, Choices choices)
{
    private enum Comma
    {
        Separator,
        Decimal,
        Thousands,
    }

    /// <summary>Whether a space between two values separates items in this reading.</summary>
    public bool SpacesSeparate =>
        dialect.HasSpacedItems
        && SpacedValues().IsMatch(text)
        && choices.Other("spaces", counts: !text.Contains('-') && !text.Contains('+') && !text.Contains(" 0"));

    /// <param name="plain">Whether this is an exponent or a divisor, which is never a mixed number.</param>
    public (Expr Value, int Length) Read(int at, bool plain)
    {
        var rest = text.AsSpan(at);
        var length = Digits(rest, 0);
        var written = rest[..length].ToString();
        if (rest[length..] is [',' or '.' or ' ' or '\'' or '_', >= '0' and <= '9', ..])
        {
            if (!plain && Mixed().Match(text, at) is { Success: true } mixed && MixedValue(mixed) is { } value && !SpacesSeparate)
            {
                return (value, mixed.Length);
            }

            (written, length) =
                !dialect.HasLists && SpacedDecimals().Match(text, at) is { Success: true } decimals
                    ? (decimals.Value.Replace(" ", "").Replace(',', '.'), decimals.Length)
                    : Punctuated(at, written);
        }

        var exponent =
            rest[length..] is ['e' or 'E', '+' or '-', ..] ? length + 2
            : rest[length..] is ['e' or 'E', ..] ? length + 1
            : length;
        if (
            exponent > length
            && Digits(rest, exponent) is var end
            && end > exponent
            && IsExponent(written, rest[length], exponent > length + 1)
        )
        {
            (written, length) = (string.Concat(written, rest[length..end]), end);
        }

        return (Decimals.Parse(written), length);
    }

    private static int Digits(ReadOnlySpan<char> span, int from) =>
        span[from..].IndexOfAnyExceptInRange('0', '9') is >= 0 and var count ? from + count : span.Length;

    private static Number? MixedValue(Match mixed)
    {
        var (whole, top, bottom) = (
            int.Parse(mixed.Groups[1].Value),
            int.Parse(mixed.Groups[2].Value),
            int.Parse(mixed.Groups[3].Value)
        );
        return top < bottom ? new Number(whole + Rational.Of(top, bottom)) : null;
    }

    private static string Bare(string grouped, char point) =>
        string.Concat(grouped.Where(c => char.IsAsciiDigit(c) || c == point)).Replace(point, '.');

    /// <summary>2E-1 is two tenths unless E is a symbol; either way the other reading is kept in mind, but nobody writes 1e for e.</summary>
    private bool IsExponent(string whole, char letter, bool signed) =>
        !signed || dialect.Symbols.Find(letter.ToString()) is null != (whole != "1" && choices.Other("exponent-letter"));

    private (string Written, int Length) Punctuated(int at, string whole)
    {
        if (SpaceGroups().Match(text, at) is { Success: true } spaced && !SpacesSeparate)
        {
            var tail = Punctuated(at + spaced.Length - 3, text.Substring(at + spaced.Length - 3, 3));
            return (Bare(spaced.Value[..^3], '.') + tail.Written, spaced.Length - 3 + tail.Length);
        }

        if (
            PointGroups().Match(text, at) is { Success: true } points
            && (
                points.Groups[1].Captures.Count > 1
                || (!dialect.HasLists && (points.Groups[2].Success || (Lone().IsMatch(text) && choices.Other("point"))))
            )
        )
        {
            return (Bare(points.Value, ','), points.Length);
        }

        if (text.AsSpan(at + whole.Length) is not [',' or '.', >= '0' and <= '9', ..])
        {
            return (whole, whole.Length);
        }

        var groups = CommaGroups().Match(text, at);
        var length = Digits(text.AsSpan(at), whole.Length + 1);
        return (text[at + whole.Length] == '.' ? Comma.Decimal : CommaMeans(groups)) switch
        {
            Comma.Thousands when groups.Success && OwnGroups(groups.Value) is var own => (Bare(own, '.'), own.Length),
            Comma.Decimal => (text.Substring(at, length).Replace(',', '.'), length),
            _ => (whole, whole.Length),
        };
    }

    /// <summary>In a list, 1,200,300 may be 1200 and 300.</summary>
    private string OwnGroups(string grouped) =>
        dialect.HasLists && grouped.Split(',') is { Length: > 2 } groups
            ? string.Join(',', groups.Take(Math.Max(1, groups.Length - choices.Pick("groups", Math.Min(4, groups.Length)))))
            : grouped;

    private Comma CommaMeans(Match groups)
    {
        if (!dialect.HasLists)
        {
            return
                groups.Success
                && (groups.Value.Count(c => c is ',' or '.') > 1 || !choices.Other("comma", counts: Lone().IsMatch(text)))
                ? Comma.Thousands
                : Comma.Decimal;
        }

        // Another separator in the text is evidence that a tight comma is part of a number.
        var usual = ZeroLedGroup().IsMatch(text) ? Comma.Thousands : Comma.Separator;
        return (Comma)(
            ((int)usual + choices.Pick("comma", 3, counts: OtherSeparator().IsMatch(text) || usual == Comma.Thousands)) % 3
        );
    }

    [GeneratedRegex(@"\G([0-9]{1,6}) +([0-9]{1,3})/([0-9]{1,3})(?![0-9.^])")]
    private static partial Regex Mixed();

    [GeneratedRegex(@"\G[1-9][0-9]{0,2}([ '_][0-9]{3})+(?![0-9])")]
    private static partial Regex SpaceGroups();

    [GeneratedRegex(@"\G[0-9]+[.,][0-9]{3}( [0-9]{3})*( [0-9]{1,3})(?![0-9./^])")]
    private static partial Regex SpacedDecimals();

    [GeneratedRegex(@"\G[1-9][0-9]{0,2}(\.[0-9]{3})+(,[0-9]+)?(?![0-9])")]
    private static partial Regex PointGroups();

    [GeneratedRegex(@"\G[1-9]([0-9]{0,2}(,[0-9]{3})+|[0-9]?(,[0-9]{2})+,[0-9]{3})(\.[0-9]+)?(?![0-9])")]
    private static partial Regex CommaGroups();

    [GeneratedRegex(@"(?<![0-9.])[1-9][0-9]{0,2},0[0-9]{2}(?![0-9])")]
    private static partial Regex ZeroLedGroup();

    [GeneratedRegex(@";|[0-9], |[0-9] +(and|or) ")]
    private static partial Regex OtherSeparator();

    [GeneratedRegex(@"(^|=)\s*[-+]?\s*[0-9]+[,.][0-9]+\s*%?\s*$")]
    private static partial Regex Lone();

    [GeneratedRegex(@"[\w)\]}%][ \t]+[-+]?[\w(\[{.\u0001]")]
    private static partial Regex SpacedValues();
}
