package org.telltale.alerts;

import java.time.Instant;
import java.util.List;
import org.telltale.regatta.Compass;
import org.telltale.regatta.WindSensor;
import org.telltale.standings.Chart;
import org.telltale.standings.RaceAdvice;
import org.telltale.telemetry.Telemetry.WindReading;
import org.telltale.tracks.Logbook;

/** The winds that were typed in, each beside what the sensors measured in the five minutes before it. */
public final class TypedWind {
    private static final long COMPARED_MS = 300_000;

    /** More than a gust or an ordinary shift explains. */
    private static final double WILD_DEG = 45;

    private static final double WILD_KT = 8;

    private TypedWind() {}

    public static List<RaceAdvice.Typed> between(Logbook logbook, List<WindSensor> sources, long fromMs, long untilMs) {
        List<WindSensor> sensors =
                sources.stream().filter(source -> !Anemometers.isHand(source)).toList();
        return logbook.typedWind(fromMs, untilMs).stream()
                .map(reading -> new RaceAdvice.Typed(
                        Instant.ofEpochMilli(reading.timeMs()),
                        reading.speedCentiKt() / 100.0,
                        reading.directionCentiDeg() == WindReading.NO_DIRECTION
                                ? null
                                : Double.valueOf(reading.directionCentiDeg() / 100.0),
                        logbook.isWithdrawn(reading),
                        logbook.meanWind(sensors, reading.timeMs() - COMPARED_MS, reading.timeMs())
                                .filter(measured -> differs(reading, measured))
                                .isPresent()))
                .toList();
    }

    private static boolean differs(WindReading typed, Chart.Wind measured) {
        Double measuredDeg = measured.directionDeg();
        return Math.abs(typed.speedCentiKt() / 100.0 - measured.speedKt()) > WILD_KT
                || (measuredDeg != null
                        && typed.directionCentiDeg() != WindReading.NO_DIRECTION
                        && Compass.angleBetween(typed.directionCentiDeg() / 100.0, measuredDeg) > WILD_DEG);
    }
}
