package org.telltale.alerts;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.telltale.regatta.Compass;
import org.telltale.regatta.WindSensor;
import org.telltale.standings.Alert;
import org.telltale.tracks.Logbook;
import org.telltale.tracks.Offset;
import org.telltale.tracks.WindLog;

/** The wind that limits are judged by: at 5 m above the water, and of several sensors the strongest, as one may be stuck or sheltered. */
public record Anemometers(Logbook logbook, List<WindSensor> sensors) {
    /** The power law's exponent over open water. */
    private static final double SHEAR = 0.11;

    /** Empty unless a sensor has data over most of the time. A reading typed in by hand stands for all of it. */
    public Optional<Alert.Mean> mean(long untilMs, Duration length) {
        long fromMs = untilMs - length.toMillis();
        double speedKt = 0;
        int count = 0;
        Offset from = null;
        for (WindSensor sensor : sensors) {
            WindLog log = logbook.sensor(sensor.id());
            WindLog.Mean mean = log.mean(fromMs + 1, untilMs).orElse(null);
            if (mean != null && (isHand(sensor) || 2 * log.coveredMs(fromMs, untilMs) > length.toMillis())) {
                double factor = sensor.heightM() == WindSensor.USUAL_HEIGHT_M
                        ? 1
                        : Math.pow(WindSensor.USUAL_HEIGHT_M / sensor.heightM(), SHEAR);
                speedKt = Math.max(speedKt, factor * mean.speedKt());
                count++;
                Offset whole = mean.from();
                Offset vector =
                        whole == null ? null : whole.times(logbook.weight(sensor, sensors, fromMs + 1, untilMs));
                from = vector == null ? from : from == null ? vector : from.plus(vector);
            }
        }
        return count == 0
                ? Optional.empty()
                : Optional.of(new Alert.Mean(
                        Instant.ofEpochMilli(fromMs),
                        Instant.ofEpochMilli(untilMs),
                        Math.round(100 * speedKt) / 100.0,
                        from == null ? null : Double.valueOf(Compass.toTenth(from.bearingDeg()))));
    }

    static boolean isHand(WindSensor sensor) {
        return sensor.id().equals(WindSensor.HAND.id());
    }

    public Optional<Instant> lastHeard(WindSensor sensor, long timeMs) {
        WindLog log = logbook.sensor(sensor.id());
        int count = log.countUntil(timeMs);
        return count == 0 ? Optional.empty() : Optional.of(Instant.ofEpochMilli(log.timeMs(count - 1)));
    }

    boolean areAllUnheard() {
        return sensors.stream().allMatch(sensor -> logbook.sensor(sensor.id()).size() == 0);
    }
}
