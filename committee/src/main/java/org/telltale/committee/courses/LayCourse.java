package org.telltale.committee.courses;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.notation.Numbers;
import org.telltale.regatta.Position;
import org.telltale.regatta.Race;
import org.telltale.words.Phrase;

/**
 * Lays a race's marks from a template, and sets their order.
 *
 * @param names by id, what to call the marks that the regatta does not have yet
 */
public record LayCourse(
        String raceId,
        Template template,
        Position boat,
        double bearingDeg,
        double beatNm,
        int laps,
        double lineM,
        Map<String, String> names,
        FirstLegs firstLegs)
        implements Action {
    public static LayCourse read(ActionFields fields) {
        fields.only(
                List.of("template", "lat", "lon", "bearingDeg", "beatNm", "laps", "lineM", "names"), FirstLegs.FIELDS);
        Map<String, String> names = new LinkedHashMap<>();
        fields.get("names").members().forEach((id, name) -> names.put(id, name.id()));
        return new LayCourse(
                fields.get("race").id(),
                fields.get("template").choice(Template.class),
                Place.position(fields),
                fields.get("bearingDeg").number(0, 360),
                fields.get("beatNm").number(0.1, 20),
                fields.get("laps").whole(1, 20),
                fields.get("lineM").number(10, 3000),
                names,
                FirstLegs.read(fields));
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Race race = day.race(raceId);
        Changes changes =
                new Changes(day, Phrase.of("Laid the course of {0} to {1}°", race.name(), Numbers.plain(bearingDeg)));
        Map<String, Position> moved = new LinkedHashMap<>();
        template.marks(boat, bearingDeg, beatNm, lineM).forEach((id, position) -> {
            if (day.regatta().marks().stream().anyMatch(mark -> mark.id().equals(id))) {
                moved.put(id, position);
            } else {
                String plain =
                        Character.toUpperCase(id.charAt(0)) + id.substring(1).replace('-', ' ');
                MarkMoves.add(changes, id, names.getOrDefault(id, plain), position);
            }
        });
        new CourseChange(race, moved, template.waypoints(laps), firstLegs).write(day, changes);
        return changes;
    }
}
