package org.telltale.committee.action;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.telltale.notation.Field;
import org.telltale.words.Phrase;

/**
 * The JSON of one action, for its class to read.
 *
 * @param now stands in for an {@code at} that is left out
 */
public record ActionFields(Field json, ZoneId zone, Instant now) {
    /** Every action may have these. */
    private static final List<String> COMMON = List.of("id", "action", "seen", "follows", "confirmed");

    /** Refuses any other field, which would be meant to change something. */
    public ActionFields only(String... names) {
        return only(List.of(names), List.of());
    }

    public ActionFields only(List<String> names, List<String> more) {
        json.only(Stream.of(COMMON, names, more).flatMap(List::stream).toArray(String[]::new));
        return this;
    }

    public Field get(String name) {
        return json.get(name);
    }

    /** Whether the field was sent, if only as null. A form sends null for a value that its user emptied. */
    public boolean has(String name) {
        return json.node().has(name);
    }

    /** A copy of those of these fields that were sent. */
    public ObjectNode given(List<String> names) {
        return json.node().<ObjectNode>deepCopy().retain(names);
    }

    /** An empty list of classes is refused, so that a form with nothing ticked is never taken to mean all. */
    public Scope scope() {
        Field classes = get("classes");
        List<String> ids = classes.list(Field::id);
        if (ids.isEmpty() && !classes.isAbsent()) {
            throw classes.fault(Phrase.of("choose at least one class"));
        }
        return new Scope(get("race").id(), new LinkedHashSet<>(ids));
    }

    public Instant time(String name) {
        return get(name).time(zone);
    }

    /** When it happened on the water. An action that waited for a connection brings its own time. */
    public Instant at() {
        return get("at").or(now.truncatedTo(ChronoUnit.SECONDS), at -> at.time(zone));
    }

    /** An id for what the action makes, which no other action has. */
    public String actionId() {
        return get("id").or(Long.toString(now.toEpochMilli(), Character.MAX_RADIX), Field::id);
    }
}
