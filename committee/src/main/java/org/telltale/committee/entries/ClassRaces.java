package org.telltale.committee.entries;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.telltale.committee.action.Changes;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;

/** All that the file holds of one class in one race, which is its starts, its method, its rulings and the results that name it. */
final class ClassRaces {
    private static final List<String> BY_CLASS = List.of("starts", "scoring", "rulings");

    private ClassRaces() {}

    /** Gives a new class the race as another sailed it. It is not final for the new class, and has no scoring wind yet. */
    static void copy(Changes changes, Race race, String fromId, String toId) {
        ObjectNode written = changes.race(race);
        BY_CLASS.forEach(part -> copyMember(written.path(part), fromId, toId));
        written.path("calledOff").forEach(off -> copyMember(off.path("starts"), fromId, toId));
        if (written.path("rulings").get(toId) instanceof ObjectNode ruling) {
            ruling.remove(List.of("final", "heldWind"));
        }
        for (ObjectNode owner : Patches.items(written, "results")) {
            if (Patches.ids(owner, "classes").contains(fromId)) {
                owner.withArrayProperty("classes").add(toId);
            }
        }
    }

    private static void copyMember(JsonNode byClass, String fromId, String toId) {
        if (byClass instanceof ObjectNode members && members.hasNonNull(fromId)) {
            members.set(toId, members.get(fromId).deepCopy());
        }
    }

    static void forget(Changes changes, Race race, String classId) {
        ObjectNode written = changes.race(race);
        BY_CLASS.forEach(part -> {
            if (written.get(part) instanceof ObjectNode members) {
                members.remove(classId);
            }
        });
        Patches.removeItems(
                written,
                "calledOff",
                off -> off.get("starts") instanceof ObjectNode starts
                        && starts.remove(classId) != null
                        && starts.isEmpty());
        Patches.removeItems(
                written, "results", result -> Removals.isEmptiedOf((ObjectNode) result, "classes", classId));
    }

    /** A class as the file has it. The one class of a regatta that lists none is written down first. */
    static ObjectNode written(Changes changes, RaceClass raceClass) {
        ArrayNode classes = changes.document().withArrayProperty("classes");
        if (classes.isEmpty()) {
            classes.addObject().put("id", raceClass.id()).put("name", raceClass.name());
        }
        return changes.item("classes", raceClass.id());
    }
}
