package org.telltale.alerts;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.telltale.regatta.AlertKind;
import org.telltale.regatta.Compass;
import org.telltale.standings.Alert;
import org.telltale.words.Phrase;

/** The wind has swung on the first beat, and handed the race to one side of the course. */
record WindShift(Situation race) implements Rule {
    static final double MARGIN_DEG = 5;

    @Override
    public AlertKind kind() {
        return AlertKind.ABANDON_WIND_SHIFT;
    }

    @Override
    public Phase phase() {
        return Phase.FIRST_BEAT;
    }

    private Optional<Double> shiftDeg(long timeMs) {
        return race.windOfBeat(timeMs)
                .flatMap(start -> race.directed(timeMs, race.limits().shortMean())
                        .map(now -> Compass.turn(
                                requireNonNull(start.directionDeg()), requireNonNull(now.directionDeg()))));
    }

    @Override
    public Verdict at(long timeMs) {
        return shiftDeg(timeMs)
                .map(shift -> Verdict.of(Math.abs(shift) - race.limits().shiftDeg(), MARGIN_DEG))
                .orElse(Verdict.HOLD);
    }

    @Override
    public List<Alert.Mean> readings(long raisedMs) {
        return Stream.of(
                        race.windOfBeat(raisedMs),
                        race.directed(raisedMs, race.limits().shortMean()))
                .flatMap(Optional::stream)
                .toList();
    }

    @Override
    public Phrase message(long raisedMs) {
        return race.withReprieve(
                Phrase.of(
                        shiftDeg(raisedMs).orElseThrow() > 0
                                ? "The wind has gone more than {0}° to the right since the start, before any boat has rounded."
                                : "The wind has gone more than {0}° to the left since the start, before any boat has rounded.",
                        Rule.figure(race.limits().shiftDeg())),
                raisedMs);
    }
}
