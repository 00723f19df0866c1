package org.telltale.committee.courses;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.regatta.Mark;
import org.telltale.regatta.Position;
import org.telltale.regatta.Race;

/** Writes where a mark lies in one race. No other race's course changes. */
final class MarkMoves {
    private static final double STEPS_PER_DEGREE = 1e7;

    private MarkMoves() {}

    static void add(Changes changes, String id, String name, Position position) {
        put(
                changes.document()
                        .withArrayProperty("marks")
                        .addObject()
                        .put("id", id)
                        .put("name", name),
                position);
    }

    /** From the race's beginning, in place of its moves up to now. */
    static void lay(Changes changes, Race race, Mark mark, Position position, Instant at) {
        ArrayNode moves = of(changes, mark);
        for (int i = mark.moves().size() - 1; i >= 0; i--) {
            Mark.Move earlier = mark.moves().get(i);
            if (race.id().equals(earlier.raceId()) && earlier.atMs() <= at.toEpochMilli()) {
                moves.remove(i);
            }
        }
        layFor(changes, race.id(), mark, position);
    }

    static void layFor(Changes changes, String raceId, Mark mark, Position position) {
        put(of(changes, mark).addObject().put("id", raceId).put("race", raceId), position);
    }

    /** While a class is racing. A class whose ruling does not name the move takes it by its time. */
    static void move(RaceDay day, Changes changes, Race race, Mark mark, Position position, Instant at, String id) {
        ObjectNode move = of(changes, mark).addObject();
        put(move.put("id", id).put("race", race.id()).put("at", day.written(at)), position);
    }

    static ArrayNode of(Changes changes, Mark mark) {
        return changes.item("marks", mark.id()).withArrayProperty("moves");
    }

    /** An id that no move has had in a ruling or has now. */
    static String freeId(RaceDay day, String wanted) {
        Set<String> taken = new HashSet<>();
        day.regatta().marks().forEach(mark -> mark.moves().forEach(move -> taken.add(move.id())));
        day.regatta()
                .races()
                .forEach(race -> race.conduct()
                        .rulings()
                        .values()
                        .forEach(ruling -> taken.addAll(ruling.firstLegs().keySet())));
        return freeId("move-" + wanted, taken);
    }

    static String freeId(String stem, Set<String> taken) {
        String id = stem;
        for (int number = 2; taken.contains(id); number++) {
            id = stem + "-" + number;
        }
        return id;
    }

    private static void put(ObjectNode place, Position position) {
        place.put("lat", Math.round(position.lat() * STEPS_PER_DEGREE) / STEPS_PER_DEGREE)
                .put("lon", Math.round(position.lon() * STEPS_PER_DEGREE) / STEPS_PER_DEGREE);
    }
}
