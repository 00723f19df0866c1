package org.telltale.committee.courses;

import java.util.Map;
import java.util.stream.Stream;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.regatta.Race;
import org.telltale.words.Phrase;

/** Lays a mark again in one race (RRS 33). */
public record MoveMark(String raceId, String markId, Place place, FirstLegs firstLegs) implements Action {
    public static MoveMark read(ActionFields fields) {
        fields.only(Stream.concat(Stream.of("mark"), Place.FIELDS.stream()).toList(), FirstLegs.FIELDS);
        return new MoveMark(
                fields.get("race").id(), fields.get("mark").id(), Place.read(fields), FirstLegs.read(fields));
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Race race = day.race(raceId);
        Changes changes =
                new Changes(day, Phrase.of("Moved {0} in {1}", day.mark(markId).name(), race.name()));
        new CourseChange(race, Map.of(markId, place.in(day, race, firstLegs.at())), null, firstLegs)
                .write(day, changes);
        return changes;
    }
}
