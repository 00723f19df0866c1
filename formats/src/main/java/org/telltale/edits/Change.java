package org.telltale.edits;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.telltale.notation.Field;
import org.telltale.notation.Json;

/**
 * One value of a regatta file that is set or taken out. Its path goes through lists by id, and through results by boat,
 * so two officers' changes meet only if they touch the same value.
 *
 * @param from what its author saw there, or null if that does not matter. JSON's null is an absent value
 * @param index where in its list a new item goes, or -1 for the end
 */
public record Change(List<String> path, @Nullable JsonNode from, JsonNode to, int index) {
    private static final int DEEPEST = 12;

    public static Change read(Field json) {
        List<String> path = json.only("path", "from", "to", "index").get("path").list(Change::name);
        if (path.isEmpty() || path.size() > DEEPEST) {
            throw json.get("path").fault("needs from 1 to " + DEEPEST + " names");
        }
        if (!json.node().has("to")) {
            throw json.get("to").fault("is missing. Null takes a value out");
        }
        return new Change(
                path,
                json.node().get("from"),
                json.node().get("to"),
                json.get("index").or(-1, index -> index.whole(0, Integer.MAX_VALUE)));
    }

    /** A result's name joins a boat, her classes and a time, so it may be longer than an id. */
    private static String name(Field name) {
        String text = name.text();
        return text.indexOf('\u2063') > 0 && text.chars().noneMatch(Character::isISOControl) ? text : name.id();
    }

    public ObjectNode json() {
        ObjectNode json = Json.object();
        path.forEach(json.putArray("path")::add);
        if (from != null) {
            json.set("from", from);
        }
        json.set("to", to);
        return index < 0 ? json : json.put("index", index);
    }

    /** The boat, if it changes a result. */
    public Optional<String> resultOf() {
        return path.size() > 3 && Shape.isResults(path.subList(0, 3))
                ? Optional.of(Shape.blankResult(path.get(3)).get("boat").asText())
                : Optional.empty();
    }

    public Change reversed() {
        return new Change(path, to, requireNonNull(from), index);
    }

    /** Once it has been checked, what its author saw need not be stored. */
    public Change unchecked() {
        return new Change(path, null, to, index);
    }
}
