package org.telltale.imports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.telltale.notation.Json;
import org.telltale.regatta.Codes;
import org.telltale.words.Phrase;

/** The code, penalties and redress among a boat's written results in one class of one race. */
final class Decisions {
    static final List<String> FINISH = List.of("finish", "elapsedSeconds", "place");

    private static final List<String> OTHER_FIELDS = Stream.concat(
                    FINISH.stream(), Stream.of("boat", "at", "classes", "ratings"))
            .toList();

    /** These only record what was seen on the water, as a finish sheet does. */
    private static final Set<String> SEEN = Set.of(Codes.DNC, Codes.DNS, Codes.DNF);

    private static final Set<String> NOT_ON_A_SHEET = Set.of("redress", "penaltyWhole", "penaltyOfEntries");

    private Decisions() {}

    /** A copy of the one that holds in the end. It is empty if she has none. */
    static ObjectNode of(List<JsonNode> results) {
        return results.isEmpty() ? Json.object() : in(results.get(results.size() - 1));
    }

    static ObjectNode in(JsonNode result) {
        ObjectNode decision = Json.object().setAll((ObjectNode) result);
        return decision.remove(OTHER_FIELDS).deepCopy().removeNulls();
    }

    /** Whether a file may not replace it unasked. */
    static boolean stands(ObjectNode decision) {
        return !decision.isEmpty() && !(decision.size() == 1 && SEEN.contains(code(decision)));
    }

    static String code(ObjectNode decision) {
        return decision.path("code")
                .asText(decision.has("redress") ? Codes.RDG : "")
                .toUpperCase(Locale.ROOT);
    }

    /** Whether a file says the same as the decision, if not all of it. */
    static boolean agree(ObjectNode said, ObjectNode decision) {
        return !said.isEmpty()
                && said.propertyStream()
                        .allMatch(field -> field.getKey().equals("code")
                                ? code(said).equals(code(decision))
                                : Json.isSame(field.getValue(), decision.path(field.getKey())));
    }

    /** Whether it says all of it that a sheet has columns for. */
    static boolean isSame(ObjectNode said, ObjectNode decision) {
        return (said.isEmpty() && decision.isEmpty())
                || (agree(said, decision)
                        && decision.propertyStream()
                                .map(Map.Entry::getKey)
                                .allMatch(field -> said.has(field) || NOT_ON_A_SHEET.contains(field)));
    }

    /** In place of every decision that she had. */
    static void set(List<JsonNode> results, String boatId, ObjectNode decision) {
        results.forEach(result -> ((ObjectNode) result).retain(OTHER_FIELDS));
        first(results, boatId);
        results.forEach(result -> ((ObjectNode) result).setAll(decision.deepCopy()));
        results.removeIf(result -> result.hasNonNull("at")
                && Stream.concat(FINISH.stream(), Stream.of("ratings")).noneMatch(result::hasNonNull));
    }

    /** The result that holds from the beginning, which is made if she has none. */
    static ObjectNode first(List<JsonNode> results, String boatId) {
        if (results.isEmpty() || results.get(0).hasNonNull("at")) {
            results.add(0, Json.object().put("boat", boatId));
        }
        return (ObjectNode) results.get(0);
    }

    /** Tells that a decision stays, and what the file has in its place. */
    static Phrase kept(String boat, String race, ObjectNode decision, ObjectNode said) {
        return said.isEmpty()
                ? Phrase.of("{0} keeps her {1} in {2}, which this file does not mention.", boat, words(decision), race)
                : Phrase.of(
                        "{0} keeps her {1} in {2}, although this file says {3}.",
                        boat, words(decision), race, words(said));
    }

    static Phrase words(ObjectNode decision) {
        List<Phrase> parts = new ArrayList<>();
        if (!code(decision).isEmpty()) {
            parts.add(Phrase.plain(decision.path("code").asText(Codes.RDG)));
        }
        addFigures(decision, parts);
        return parts.isEmpty() ? Phrase.of("no code") : Phrase.joined(" ", parts);
    }

    private static void addFigures(JsonNode decision, List<Phrase> parts) {
        decision.properties().forEach(field -> {
            String value = field.getValue().asText();
            switch (field.getKey()) {
                case "penaltyPercent" -> parts.add(Phrase.plain(value + " %"));
                case "penaltyPoints" -> parts.add(Phrase.of("(penalty points: {0})", value));
                case "penaltySeconds" -> parts.add(Phrase.of("(penalty seconds: {0})", value));
                case "penaltyTimePercent" -> parts.add(Phrase.of("(+{0} % of her time)", value));
                case "points" -> parts.add(Phrase.of("(points: {0})", value));
                case "redress" -> parts.add(Phrase.of("(average points)"));
                case "penalties" ->
                    field.getValue()
                            .forEach(penalty ->
                                    parts.add(Phrase.joined(" ", List.of(Phrase.plain("+"), words(in(penalty))))));
                default -> {}
            }
        });
    }
}
