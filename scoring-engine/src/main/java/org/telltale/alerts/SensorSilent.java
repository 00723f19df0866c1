package org.telltale.alerts;

import java.time.Instant;
import org.telltale.regatta.AlertKind;
import org.telltale.regatta.WindSensor;
import org.telltale.words.Phrase;

/** A sensor that says nothing is not measuring a calm. One that has never spoken is timed from when the watch begins. */
record SensorSilent(Situation race, WindSensor silent) implements Rule {
    @Override
    public AlertKind kind() {
        return AlertKind.SENSOR_SILENT;
    }

    @Override
    public Phase phase() {
        return Phase.THROUGHOUT;
    }

    @Override
    public String sensor() {
        return silent.id();
    }

    @Override
    public Verdict at(long timeMs) {
        long sinceMs =
                race.wind().lastHeard(silent, timeMs).map(Instant::toEpochMilli).orElse(race.beginsMs());
        return timeMs - sinceMs > race.limits().silence().toMillis() ? Verdict.RAISE : Verdict.CLEAR;
    }

    @Override
    public Phrase message(long raisedMs) {
        return Phrase.of(
                "The sensor {0} has said nothing for {1} minutes. That is not a calm.",
                silent.id(), Rule.minutes(race.limits().silence()));
    }
}
