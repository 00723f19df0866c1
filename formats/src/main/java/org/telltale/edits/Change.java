package org.telltale.edits;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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

    /**
     * What it decides, where each class's results stand apart. Two changes meet if a subject of one begins with a subject of
     * the other. A boat's finish is one thing, whichever fields hold it, and so is her code with all that comes with it. A start
     * that is called off decides every code of its classes, because a code that was meant for it must not land on the restart.
     */
    public List<List<String>> subjects() {
        if (path.size() > 4 && Shape.isResults(path.subList(0, 3))) {
            JsonNode result = Shape.blankResult(path.get(3));
            String part = switch (path.get(4)) {
                case "finish", "elapsedSeconds", "place" -> "finish";
                case "ratings" -> "ratings";
                default -> "code";
            };
            return List.of(List.of(
                    "races",
                    path.get(1),
                    "results",
                    result.at("/classes/0").asText(),
                    part,
                    result.get("boat").asText()));
        }
        if (path.size() == 4 && Shape.isList(path.subList(0, 3)) && path.get(2).equals("calledOff")) {
            return (to.isNull() && from != null ? from : to)
                    .path("starts")
                    .propertyStream()
                    .map(start -> List.of("races", path.get(1), "results", start.getKey(), "code"))
                    .toList();
        }
        // Each move of a mark is a new item, but two officers who move it in one race decide the same thing.
        if (path.size() == 4 && Shape.isList(path.subList(0, 3)) && path.get(2).equals("moves")) {
            String race = (to.isNull() && from != null ? from : to).path("race").asText();
            return List.of(path, List.of("marks", path.get(1), "moves", race));
        }
        return List.of(path);
    }

    /** Whether it changes one of these subjects, a part of one, or something that holds one. */
    public boolean meets(Set<List<String>> others) {
        return subjects().stream()
                .anyMatch(own -> others.stream().anyMatch(other -> {
                    int shorter = Math.min(own.size(), other.size());
                    return own.subList(0, shorter).equals(other.subList(0, shorter));
                }));
    }

    public Change reversed() {
        return new Change(path, to, requireNonNull(from), index);
    }

    /** Once it has been checked, what its author saw need not be stored. */
    public Change unchecked() {
        return new Change(path, null, to, index);
    }
}
