package org.telltale.committee.entries;

import java.util.List;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.regatta.Boat;
import org.telltale.regatta.Race;
import org.telltale.words.Phrase;

/** Withdraws a boat, with her results and her trackers. */
public record RemoveBoat(String boatId) implements Action {
    public static RemoveBoat read(ActionFields fields) {
        return new RemoveBoat(fields.only("boat").get("boat").id());
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Boat boat = day.boat(boatId);
        Changes changes = new Changes(day, Phrase.of("Removed {0}", boat.label()));
        List<Race> sailed = day.regatta().races().stream()
                .filter(race -> day.regatta().classesOf(race, boat).stream()
                        .anyMatch(each -> Sailed.hasResult(day, race, each, boat)))
                .toList();
        if (!sailed.isEmpty()) {
            changes.warn(Phrase.of("{0} is taken out of the results of {1}.", boat.label(), Sailed.names(sailed)));
        }
        Removals.boat(changes, boat);
        return changes;
    }
}
