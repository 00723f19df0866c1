package org.telltale.regatta;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A penalty in points, in time, or both.
 *
 * @param percent of the DNF score, or of the entries
 * @param timePercent of her elapsed time
 * @param whole a percentage is rounded to a whole point, whatever the series does
 * @param leastPoints the least that a percentage may come to
 */
public record Penalty(
        @Nullable BigDecimal percent,
        @Nullable BigDecimal points,
        @Nullable BigDecimal seconds,
        @Nullable BigDecimal timePercent,
        @Nullable BigDecimal leastPoints,
        boolean ofEntries,
        boolean whole) {
    public static final Penalty NONE = new Penalty(null, null, null, null, null, false, false);

    public boolean isNone() {
        return percent == null && points == null && seconds == null && timePercent == null;
    }

    /** Each figure that is entered replaces only the usual one of its kind. */
    Penalty beside(Penalty usual) {
        return new Penalty(
                percent != null ? percent : usual.percent,
                points != null ? points : usual.points,
                seconds != null ? seconds : usual.seconds,
                timePercent != null ? timePercent : usual.timePercent,
                usual.leastPoints,
                ofEntries || usual.ofEntries,
                whole);
    }

    /** The figures entered for one boat replace her code's usual ones. */
    public Penalty or(Penalty usual) {
        return isNone()
                ? usual
                : new Penalty(
                        percent, points, seconds, timePercent, usual.leastPoints, ofEntries || usual.ofEntries, whole);
    }
}
