package org.telltale.log.committee;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.telltale.edits.Change;
import org.telltale.log.StoredFormat;
import org.telltale.notation.Field;
import org.telltale.notation.Json;
import org.telltale.notation.PhraseJson;
import org.telltale.words.Phrase;

/**
 * A record of the {@code committee} topic. Kafka has no conditional append, so each carries the version that it was
 * based on, and counts only if that is still the regatta's version where the log puts it.
 *
 * @param time when it was entered
 * @param telemetryFrom of one that makes a regatta: the offset in {@code telemetry} before which nothing is that regatta's
 */
public record Decision(long basedOn, Instant time, Label label, Act act, long telemetryFrom) {
    /** The version of a regatta that does not exist. */
    public static final long NO_VERSION = -1;

    private static final int FORMAT = 1;

    /**
     * Who made it, and what it was. Either may be empty.
     *
     * @param summaryPhrase the summary as its key and arguments, if it has any
     * @param id its author's name for it, so that one which is sent again is stored once
     * @param undoes the version of the decision that it takes back
     */
    public record Label(
            String author,
            String summary,
            @Nullable Phrase summaryPhrase,
            @Nullable String id,
            @Nullable Long undoes) {
        public Label(String author, String summary, @Nullable String id, @Nullable Long undoes) {
            this(author, summary, null, id, undoes);
        }

        public Phrase phrase() {
            return summaryPhrase != null ? summaryPhrase : Phrase.plain(summary);
        }

        public Label withId(@Nullable String changed) {
            return new Label(author, summary, summaryPhrase, changed, undoes);
        }

        public Label undoing(@Nullable Long version) {
            return new Label(author, summary, summaryPhrase, id, version);
        }
    }

    public sealed interface Act {}

    /** Single values of the regatta file. */
    public record Edited(List<Change> changes) implements Act {}

    /** A whole regatta file, and by race the boats whose results in it came from a finish sheet. */
    public record Stored(JsonNode document, Map<String, Set<String>> fromSheet) implements Act {
        public Stored(JsonNode document) {
            this(document, Map.of());
        }
    }

    public record Results(String raceId, JsonNode results) implements Act {}

    /** The regatta is gone, and its id is free. */
    public record Deleted() implements Act {}

    public byte[] encode() {
        ObjectNode json =
                Json.object().put("format", FORMAT).put("basedOn", basedOn).put("time", time.toString());
        if (act instanceof Stored stored) {
            json.put("type", "regatta").set("regatta", stored.document);
            stored.fromSheet.forEach((race, boats) ->
                    boats.forEach(json.withObjectProperty("fromSheet").putArray(race)::add));
        } else if (act instanceof Results entered) {
            json.put("type", "results").put("race", entered.raceId).set("results", entered.results);
        } else if (act instanceof Edited edited) {
            json.put("type", "edit")
                    .putArray("changes")
                    .addAll(edited.changes.stream().map(Change::json).toList());
        } else {
            json.put("type", "deletion");
        }
        json.put("telemetryFrom", telemetryFrom == 0 ? null : Long.valueOf(telemetryFrom))
                .put("author", label.author.isEmpty() ? null : label.author)
                .put("summary", label.summary.isEmpty() ? null : label.summary)
                .<ObjectNode>set(
                        "summaryPhrase", label.summaryPhrase == null ? null : PhraseJson.write(label.summaryPhrase))
                .put("id", label.id)
                .put("undoes", label.undoes)
                .removeNulls();
        return Json.bytes(json);
    }

    public static Decision decode(ByteBuffer value) {
        JsonNode json = Json.parse(value);
        StoredFormat.require(json.path("format").asInt(), FORMAT);
        Act act = switch (json.path("type").asText()) {
            case "regatta" ->
                new Stored(
                        json.required("regatta"),
                        json.path("fromSheet")
                                .propertyStream()
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey,
                                        race -> race.getValue()
                                                .valueStream()
                                                .map(JsonNode::asText)
                                                .collect(Collectors.toSet()))));
            case "results" -> new Results(json.required("race").asText(), json.required("results"));
            case "edit" -> new Edited(Field.root(json).get("changes").list(Change::read));
            case "deletion" -> new Deleted();
            default -> throw new IllegalArgumentException("unknown type of decision");
        };
        return new Decision(
                json.required("basedOn").asLong(),
                Instant.parse(json.required("time").asText()),
                new Label(
                        json.path("author").asText(""),
                        json.path("summary").asText(""),
                        Field.root(json).get("summaryPhrase").orNull(PhraseJson::read),
                        json.path("id").textValue(),
                        json.has("undoes") ? Long.valueOf(json.get("undoes").asLong()) : null),
                act,
                json.path("telemetryFrom").asLong());
    }
}
