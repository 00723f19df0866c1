package org.telltale.committee.wind;

import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.words.Phrase;

/** Removes a wind sensor, and with it its readings from every race. */
public record RemoveSensor(String sensorId) implements Action {
    public static RemoveSensor read(ActionFields fields) {
        return new RemoveSensor(fields.only("sensor").get("sensor").id());
    }

    @Override
    public Changes applyTo(RaceDay day) {
        SetSensor.requireKnown(day, sensorId);
        day.ask(Phrase.of(
                "Removing {0} takes its readings out of every race that is not final, which may change results, and its keys stop working. Acknowledged alerts stay on record",
                sensorId));
        Changes changes = new Changes(day, Phrase.of("Removed the sensor {0}", sensorId));
        changes.document().withArrayProperty("windSensors").removeIf(sensor -> Changes.hasId(sensor, sensorId));
        return SeenAlerts.keep(day, changes);
    }
}
