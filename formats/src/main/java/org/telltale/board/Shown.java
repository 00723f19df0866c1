package org.telltale.board;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.telltale.notation.Numbers;

/** Values as the public documents show them. */
final class Shown {
    private Shown() {}

    static OffsetDateTime time(Instant time, ZoneId zone) {
        return OffsetDateTime.ofInstant(time, zone);
    }

    static @Nullable OffsetDateTime timeOrNull(@Nullable Instant time, ZoneId zone) {
        return time == null ? null : time(time, zone);
    }

    /** With no trailing zeros and no exponent. */
    static BigDecimal points(BigDecimal points) {
        return new BigDecimal(Numbers.plain(points));
    }

    static @Nullable BigDecimal pointsOrNull(@Nullable BigDecimal points) {
        return points == null ? null : points(points);
    }

    static double rounded(double value, int decimals) {
        return Math.round(value * Math.pow(10, decimals)) / Math.pow(10, decimals);
    }

    static @Nullable Double roundedOrNull(@Nullable Double value, int decimals) {
        return value == null ? null : Double.valueOf(rounded(value, decimals));
    }
}
