package org.telltale.regattafile;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.telltale.notation.Field;
import org.telltale.notation.Json;
import org.telltale.regatta.RaceClass;

/**
 * One boat's written results in one race, taken apart by class so that each class's can change alone. Where all her classes
 * end up with the same, they are written once with no {@code classes}.
 */
public final class BoatResults {
    private final Map<String, List<JsonNode>> byClass = new LinkedHashMap<>();

    /** The classes are those in which she sails the race. */
    public BoatResults(List<RaceClass> classes, List<JsonNode> written) {
        for (RaceClass raceClass : classes) {
            byClass.put(
                    raceClass.id(),
                    written.stream()
                            .filter(result -> holdsIn(result, raceClass.id()))
                            .map(BoatResults::unscoped)
                            .collect(Collectors.toCollection(ArrayList::new)));
        }
    }

    private static boolean holdsIn(JsonNode result, String classId) {
        List<String> ids = Field.root(result).get("classes").list(Field::id);
        return ids.isEmpty() || ids.contains(classId);
    }

    private static JsonNode unscoped(JsonNode result) {
        return result.<ObjectNode>deepCopy().without("classes");
    }

    /** Her results in one class, the first first. They are copies, and the list and its items are the caller's to change. */
    public List<JsonNode> in(String classId) {
        return requireNonNull(byClass.get(classId), classId);
    }

    /** Enters a result in the classes that it names, or else in all, as {@link RegattaFile#enter} does. */
    public void enter(JsonNode later) {
        byClass.forEach((classId, results) -> {
            if (holdsIn(later, classId)) {
                RegattaFile.enter(results, (ObjectNode) unscoped(later));
            }
        });
    }

    /** As a race's {@code results} hold them. One that says nothing is left out. */
    public List<JsonNode> written() {
        byClass.values().forEach(results -> results.removeIf(BoatResults::saysNothing));
        if (byClass.values().stream().distinct().count() == 1) {
            return List.copyOf(byClass.values().iterator().next());
        }
        List<JsonNode> written = new ArrayList<>();
        byClass.forEach((classId, results) -> results.forEach(result -> written.add(
                result.<ObjectNode>deepCopy().set("classes", Json.array().add(classId)))));
        return written;
    }

    private static boolean saysNothing(JsonNode result) {
        return result.propertyStream()
                .allMatch(field ->
                        field.getValue().isNull() || Set.of("boat", "at").contains(field.getKey()));
    }
}
