package org.telltale.alerts;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import org.telltale.regatta.Compass;
import org.telltale.regatta.Limits;
import org.telltale.standings.Alert;
import org.telltale.words.Phrase;

/**
 * What the alerts of one class's start are judged on.
 *
 * @param axisDeg the bearing of the first leg at a moment, or NaN
 * @param outlook empty with no time limit
 */
public record Situation(
        long beginsMs,
        long gunMs,
        Limits limits,
        Anemometers wind,
        boolean offshore,
        boolean oneDesign,
        LongToDoubleFunction axisDeg,
        Optional<Outlook> outlook) {
    /** A first leg this near the wind is a beat. */
    private static final double WINDWARD_DEG = 45;

    /** The long mean up to the gun. Failing that, the last mean before it, or the first after it. */
    public Optional<Alert.Mean> windAtStart(long timeMs) {
        Optional<Alert.Mean> found = timeMs < gunMs ? Optional.empty() : directed(gunMs, limits.longMean());
        long stepMs = limits.shortMean().toMillis() / 2;
        for (long backMs = 0;
                timeMs >= gunMs
                        && found.isEmpty()
                        && backMs <= limits.beforeStart().toMillis();
                backMs += stepMs) {
            found = directed(gunMs - backMs, limits.shortMean());
        }
        for (long onMs = gunMs + stepMs;
                found.isEmpty()
                        && onMs <= Math.min(timeMs, gunMs + limits.within().toMillis());
                onMs += stepMs) {
            found = directed(onMs, limits.shortMean());
        }
        return found;
    }

    /** The wind at the start, if the course was laid to it. An axis that is not known is taken to be. */
    Optional<Alert.Mean> windOfBeat(long timeMs) {
        return windAtStart(timeMs)
                .filter(mean ->
                        !(Compass.angleBetween(axisDeg.applyAsDouble(gunMs), requireNonNull(mean.directionDeg()))
                                > WINDWARD_DEG));
    }

    /** In a calm a vane points anywhere. */
    Optional<Alert.Mean> directed(long timeMs, Duration length) {
        return wind.mean(timeMs, length)
                .filter(mean -> mean.directionDeg() != null && mean.speedKt() >= limits.raceLeastKt());
    }

    /** The regulation advises against abandoning for wind when most will finish in time. */
    Phrase withReprieve(Phrase alert, long timeMs) {
        return outlook.flatMap(fleet -> fleet.latePercent(timeMs, 1))
                        .filter(late -> late < 50)
                        .isPresent()
                ? Phrase.of(
                        "{0} {1}",
                        alert,
                        Phrase.of(
                                "More than half the fleet is likely to finish within the time limit, which speaks against abandoning or shortening."))
                : alert;
    }
}
