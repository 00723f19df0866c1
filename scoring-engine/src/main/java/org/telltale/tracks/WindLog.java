package org.telltale.tracks;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.regatta.Compass;
import org.telltale.telemetry.Telemetry.WindReading;

/** One sensor's readings, with running sums so that a mean costs the same over any length of time. */
public final class WindLog extends Readings {
    /** Two readings this close stand for the time between them. */
    private static final long LONGEST_INTERVAL_MS = 125_000;

    private long[] coveredMs = {0};
    private double[] east = {0};
    private double[] north = {0};
    private double[] speed = {0};
    private int[] directed = {0};
    private int summed;

    /** Means, in knots. The vector points to where the wind comes from, and is null if no reading says. */
    public record Mean(@Nullable Offset from, double speedKt) {}

    void changedAt(long timeMs) {
        summed = Math.min(summed, countBefore(timeMs));
    }

    public Optional<Mean> mean(long fromMs, long untilMs) {
        int from = countBefore(fromMs);
        int until = countUntil(untilMs);
        if (until <= from) {
            return Optional.empty();
        }
        sumUpTo(until);
        int directions = directed[until] - directed[from];
        return Optional.of(new Mean(
                directions == 0
                        ? null
                        : new Offset(
                                (east[until] - east[from]) / directions, (north[until] - north[from]) / directions),
                (speed[until] - speed[from]) / (until - from)));
    }

    /** From its first reading in a time to its last. */
    long spanMs(long fromMs, long untilMs) {
        int from = countBefore(fromMs);
        int until = countUntil(untilMs);
        return until <= from ? 0 : timeMs(until - 1) - timeMs(from);
    }

    /** For how much of a time it was reporting. */
    public long coveredMs(long fromMs, long untilMs) {
        int from = countUntil(fromMs);
        int until = countUntil(untilMs);
        sumUpTo(until);
        return until <= from
                ? 0
                : coveredMs[until]
                        - coveredMs[from + 1]
                        + Math.min(intervalMs(from), timeMs(from) - fromMs)
                        + Math.min(intervalMs(until - 1), untilMs - timeMs(until - 1));
    }

    private long intervalMs(int index) {
        long intervalMs = index == 0 ? 0 : timeMs(index) - timeMs(index - 1);
        return intervalMs <= LONGEST_INTERVAL_MS ? intervalMs : 0;
    }

    private void sumUpTo(int count) {
        if (east.length <= count) {
            east = Arrays.copyOf(east, count + count / 2 + 1);
            north = Arrays.copyOf(north, east.length);
            speed = Arrays.copyOf(speed, east.length);
            directed = Arrays.copyOf(directed, east.length);
            coveredMs = Arrays.copyOf(coveredMs, east.length);
        }
        for (; summed < count; summed++) {
            double speedKt = first(summed) / 100.0;
            int known = second(summed) == WindReading.NO_DIRECTION ? 0 : 1;
            double directionDeg = second(summed) / 100.0;
            east[summed + 1] = east[summed] + known * speedKt * Compass.sin(directionDeg);
            north[summed + 1] = north[summed] + known * speedKt * Compass.cos(directionDeg);
            speed[summed + 1] = speed[summed] + speedKt;
            directed[summed + 1] = directed[summed] + known;
            coveredMs[summed + 1] = coveredMs[summed] + intervalMs(summed);
        }
    }

    Stream<WindReading> readings(String id) {
        return IntStream.range(0, size()).mapToObj(i -> new WindReading(id, timeMs(i), first(i), second(i)));
    }
}
