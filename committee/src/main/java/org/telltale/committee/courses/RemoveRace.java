package org.telltale.committee.courses;

import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.regatta.Race;
import org.telltale.words.Phrase;

/** Removes a race for all its classes, with the positions that its marks had in it. */
public record RemoveRace(String raceId) implements Action {
    public static RemoveRace read(ActionFields fields) {
        return new RemoveRace(fields.only("race").get("race").id());
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Race race = day.race(raceId);
        day.requireOpen(race, Afloat.classes(day, race));
        if (race.start() != null || !race.starts().isEmpty() || !race.results().isEmpty()) {
            day.ask(Phrase.of("{0} has a start or results, which are removed with it for every class", race.name()));
        }
        Changes changes = new Changes(day, Phrase.of("Removed {0}", race.name()));
        changes.document().withArrayProperty("races").removeIf(each -> Changes.hasId(each, raceId));
        day.regatta()
                .marks()
                .forEach(mark -> MarkMoves.of(changes, mark)
                        .removeIf(move -> move.path("race").asText().strip().equals(raceId)));
        return changes;
    }
}
