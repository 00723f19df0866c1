package org.telltale.committee.courses;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.notation.Field;
import org.telltale.notation.Json;
import org.telltale.regatta.Race;
import org.telltale.regatta.Waypoint;
import org.telltale.regattafile.CourseReader;
import org.telltale.words.Phrase;

/**
 * Sets the marks of a race's course, from the start to the finish.
 *
 * @param order the waypoints as the file holds them
 */
public record OrderMarks(String raceId, JsonNode order, FirstLegs firstLegs) implements Action {
    public static OrderMarks read(ActionFields fields) {
        fields.only(List.of("waypoints"), FirstLegs.FIELDS);
        JsonNode order = fields.get("waypoints").node();
        if (waypoints(order).isEmpty()) {
            throw fields.get("waypoints").fault(Phrase.of("needs at least a start and a finish"));
        }
        return new OrderMarks(fields.get("race").id(), order, FirstLegs.read(fields));
    }

    static List<Waypoint> waypoints(JsonNode order) {
        return CourseReader.read(Field.root(Json.object().set("waypoints", order)))
                .waypoints();
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Race race = day.race(raceId);
        waypoints(order).forEach(waypoint -> waypoint.marks().forEach(day::mark));
        Changes changes = new Changes(day, Phrase.of("Changed the order of the marks in {0}", race.name()));
        new CourseChange(race, Map.of(), order, firstLegs).write(day, changes);
        return changes;
    }
}
