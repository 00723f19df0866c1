package org.telltale.alerts;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.telltale.regatta.AlertKind;
import org.telltale.regatta.Compass;
import org.telltale.standings.Alert;
import org.telltale.words.Phrase;

/** After the first beat a shift is met by laying the course again. */
record CourseOffWind(Situation race) implements Rule {
    @Override
    public AlertKind kind() {
        return AlertKind.COURSE_OFF_WIND;
    }

    @Override
    public Phase phase() {
        return Phase.AFTER_FIRST_BEAT;
    }

    @Override
    public Verdict at(long timeMs) {
        return race.windOfBeat(timeMs)
                .flatMap(start -> race.directed(timeMs, race.limits().longMean())
                        .map(now -> {
                            double laidDeg = race.axisDeg().applyAsDouble(timeMs);
                            double offDeg = Compass.angleBetween(
                                    Double.isNaN(laidDeg) ? requireNonNull(start.directionDeg()) : laidDeg,
                                    requireNonNull(now.directionDeg()));
                            return Verdict.of(offDeg - race.limits().offAxisDeg(), WindShift.MARGIN_DEG);
                        }))
                .orElse(Verdict.HOLD);
    }

    @Override
    public List<Alert.Mean> readings(long raisedMs) {
        return race.directed(raisedMs, race.limits().longMean()).stream().toList();
    }

    @Override
    public Phrase message(long raisedMs) {
        return Phrase.of(
                "The {0}-minute mean is more than {1}° off the axis. Lay the course again.",
                Rule.minutes(race.limits().longMean()),
                Rule.figure(race.limits().offAxisDeg()));
    }
}
