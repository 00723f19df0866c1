package org.telltale.committee.entries;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Predicate;
import org.telltale.committee.action.Changes;
import org.telltale.regatta.Boat;
import org.telltale.words.Phrase;

/** Takes a boat or a race out of the file with all that names it. No list is left empty, as that would mean all. */
final class Removals {
    private Removals() {}

    static void boat(Changes changes, Boat boat) {
        ObjectNode file = changes.document();
        Patches.removeItems(file, "boats", each -> Changes.hasId(each, boat.id()));
        Patches.items(file, "classes").forEach(each -> scratchBoat(changes, each.path("scoring"), boat));
        for (ObjectNode race : Patches.items(file, "races")) {
            Patches.removeItems(
                    race,
                    "results",
                    result -> result.path("boat").asText().strip().equals(boat.id()));
            race.path("scoring").forEach(scoring -> scratchBoat(changes, scoring, boat));
            for (JsonNode off : race.path("calledOff")) {
                for (String part : List.of("carried", "carriedPenalties")) {
                    if (off.get(part) instanceof ObjectNode byBoat) {
                        byBoat.remove(boat.id());
                    }
                }
            }
            if (isEmptiedOf(race, "boats", boat.id())) {
                race(changes, race);
            }
        }
    }

    /** For a boat that leaves the class whose scoring this is. */
    static void scratchBoat(Changes changes, JsonNode scoring, Boat boat) {
        if (scoring instanceof ObjectNode written
                && written.path("scratchBoat").asText().strip().equals(boat.id())) {
            written.remove("scratchBoat");
            changes.warn(
                    Phrase.of("{0} was the scratch boat. The fastest of the class takes her place.", boat.label()));
        }
    }

    /** For a race that nobody is left to sail. */
    static void race(Changes changes, ObjectNode race) {
        ObjectNode file = changes.document();
        String id = race.path("id").asText().strip();
        Predicate<JsonNode> isOfIt = item -> item.path("race").asText().strip().equals(id);
        Patches.removeItems(file, "races", each -> Changes.hasId(each, id));
        Patches.removeItems(file, "acknowledged", isOfIt);
        file.path("marks").forEach(mark -> Patches.removeItems(mark, "moves", isOfIt));
        changes.warn(Phrase.of(
                "{0} is removed too, as nobody else sails it.",
                race.path("name").asText(id)));
    }

    /** Takes an id out of a list, and tells whether it was the last. */
    static boolean isEmptiedOf(ObjectNode owner, String list, String id) {
        boolean named = Patches.ids(owner, list).contains(id);
        Patches.removeItems(owner, list, each -> each.asText().strip().equals(id));
        return named && owner.path(list).isEmpty();
    }
}
