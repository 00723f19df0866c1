package org.telltale.series;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.telltale.regatta.Penalty;
import org.telltale.working.Working;

/** A penalty in time. It is added to her elapsed time, before the handicap. */
public final class TimePenalty {
    private TimePenalty() {}

    public static long seconds(Penalty penalty, long elapsedSeconds, Working working) {
        return seconds(List.of(penalty), elapsedSeconds, working);
    }

    /** Each is rounded alone, and a percentage is of the time that she sailed. */
    public static long seconds(List<Penalty> penalties, long elapsedSeconds, Working working) {
        long total = 0;
        boolean any = false;
        for (Penalty penalty : penalties) {
            if (penalty.seconds() != null || penalty.timePercent() != null) {
                total += alone(penalty, elapsedSeconds, working);
                any = true;
            }
        }
        if (any) {
            working.note(
                    "Sailing instructions",
                    "The elapsed time that she is scored on",
                    "{} + {} = {} s",
                    elapsedSeconds,
                    total,
                    elapsedSeconds + total);
        }
        return total;
    }

    private static long alone(Penalty penalty, long elapsedSeconds, Working working) {
        BigDecimal fixed = requireNonNullElse(penalty.seconds(), BigDecimal.ZERO);
        BigDecimal percent = requireNonNullElse(penalty.timePercent(), BigDecimal.ZERO);
        long seconds = percent.multiply(BigDecimal.valueOf(elapsedSeconds))
                .movePointLeft(2)
                .add(fixed)
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
        working.note(
                "Sailing instructions",
                "Her time penalty, to the nearest second",
                "{} + {} % × {} = {} s",
                fixed,
                percent,
                elapsedSeconds,
                seconds);
        return seconds;
    }
}
