package org.telltale.committee.courses;

import java.util.List;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.committee.action.Refusal;
import org.telltale.regatta.Mark;
import org.telltale.regatta.Race;
import org.telltale.words.Phrase;

/** Removes a mark that is on no race's course. */
public record RemoveMark(String markId) implements Action {
    public static RemoveMark read(ActionFields fields) {
        return new RemoveMark(fields.only("mark").get("mark").id());
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Mark mark = day.mark(markId);
        List<String> races = day.regatta().races().stream()
                .filter(race -> race.course().waypoints().stream()
                        .anyMatch(waypoint -> waypoint.marks().contains(markId)))
                .map(Race::name)
                .toList();
        if (!races.isEmpty()) {
            throw new Refusal(Phrase.of(
                    "{0} cannot be removed, because it is on the course of {1}",
                    mark.name(), String.join(", ", races)));
        }
        Changes changes = new Changes(day, Phrase.of("Removed the mark {0}", mark.name()));
        if (!changes.item("marks", markId).path("trackers").isEmpty()) {
            day.ask(Phrase.of("{0} has a tracker, whose code will stop working", mark.name()));
        }
        changes.document().withArrayProperty("marks").removeIf(each -> Changes.hasId(each, markId));
        return changes;
    }
}
