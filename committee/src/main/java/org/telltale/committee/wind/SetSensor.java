package org.telltale.committee.wind;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.notation.Spelling;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.WindSensor;
import org.telltale.words.Phrase;

/**
 * Adds a wind sensor, or changes some of its figures. A null empties one.
 *
 * @param isNew whether it is to be added
 */
public record SetSensor(String sensorId, ObjectNode figures, boolean isNew) implements Action {
    private static final List<String> FIGURES = List.of("heightM", "bearingDeg", "variationDeg");

    public static SetSensor read(boolean isNew, ActionFields fields) {
        fields.only(List.of("sensor"), FIGURES);
        return new SetSensor(fields.get("sensor").id(), fields.given(FIGURES), isNew);
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Changes changes = new Changes(
                day,
                isNew ? Phrase.of("Added the sensor {0}", sensorId) : Phrase.of("Changed the sensor {0}", sensorId));
        if (!isNew) {
            requireKnown(day, sensorId);
        } else if (day.regatta().sensorIds().contains(sensorId)
                || day.regatta().trackedIds().contains(sensorId)) {
            throw new BadInput("sensor", Phrase.of("a sensor, a boat or a mark already has this name"));
        } else {
            changes.document().withArrayProperty("windSensors").addObject().put("id", sensorId);
            changes.made(sensorId);
        }
        changes.item("windSensors", sensorId).<ObjectNode>setAll(figures).removeNulls();
        OwnFields.check(day, changes);
        if (!isNew && (figures.has("bearingDeg") || figures.has("variationDeg"))) {
            changes.warn(Phrase.of("The readings that are already stored keep their directions."));
        }
        return SeenAlerts.keep(day, changes);
    }

    static void requireKnown(RaceDay day, String id) {
        List<String> ids =
                day.regatta().windSensors().stream().map(WindSensor::id).toList();
        if (!ids.contains(id)) {
            throw new BadInput("sensor", Spelling.noSuch(id, ids, "wind sensor"));
        }
    }
}
