package org.telltale.committee.entries;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.committee.action.Refusal;
import org.telltale.regatta.Boat;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.regatta.Regatta;
import org.telltale.words.Phrase;

/** Removes a class. A boat or a race that has no other class goes with it, because one that names none is in all. */
public record RemoveClass(String classId) implements Action {
    public static RemoveClass read(ActionFields fields) {
        return new RemoveClass(fields.only("class").get("class").id());
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Regatta regatta = day.regatta();
        RaceClass gone = day.raceClass(classId);
        regatta.racesOf(gone).forEach(race -> day.requireOpen(race, List.of(gone)));
        if (regatta.classes().size() == 1) {
            throw new Refusal(Phrase.of("{0} is the only class. Change it instead", gone.name()));
        }
        Changes changes = new Changes(day, Phrase.of("Removed the class {0}", gone.name()));
        Patches.removeItems(changes.document(), "classes", each -> Changes.hasId(each, gone.id()));
        List<Race> sailed = regatta.races().stream()
                .filter(race -> Sailed.hasBegun(day, race, gone))
                .toList();
        if (!sailed.isEmpty()) {
            changes.warn(Phrase.of("The results of {0} are removed from: {1}.", gone.name(), Sailed.names(sailed)));
        }
        regatta.races().forEach(race -> leave(regatta, changes, race, gone));
        List<Boat> stranded = new ArrayList<>();
        for (Boat boat : regatta.entries(gone)) {
            if (Removals.isEmptiedOf(changes.item("boats", boat.id()), "classes", gone.id())) {
                stranded.add(boat);
                Removals.boat(changes, boat);
            }
        }
        if (!stranded.isEmpty()) {
            changes.warn(Phrase.of(
                    "These boats had no other class, and are removed too: {0}. To keep them, undo this and move them first.",
                    stranded.stream().map(Boat::label).collect(Collectors.joining(", "))));
        }
        return changes;
    }

    private static void leave(Regatta regatta, Changes changes, Race race, RaceClass gone) {
        for (Boat boat : regatta.entries(gone)) {
            List<RaceClass> others = regatta.classesOf(race, boat).stream()
                    .filter(each -> !each.equals(gone))
                    .toList();
            Sailed.rewrite(changes, race, boat, others, unchanged -> {});
        }
        ClassRaces.forget(changes, race, gone.id());
        if (Removals.isEmptiedOf(changes.race(race), "classes", gone.id())) {
            Removals.race(changes, changes.race(race));
        }
    }
}
