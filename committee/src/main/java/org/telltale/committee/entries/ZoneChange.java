package org.telltale.committee.entries;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.notation.Field;
import org.telltale.notation.Json;
import org.telltale.notation.Times;
import org.telltale.regatta.BadInput;

/** Rewrites the times of a regatta file for a new time zone, so that those with an offset and those without behave alike. */
record ZoneChange(ZoneId was, ZoneId is, boolean keepClockTimes) {
    private static final Set<String> TIMES = Set.of("start", "finish", "at", "time", "watchedFrom", "from", "until");

    void rewrite(ObjectNode file) {
        Stream.of("races", "marks", "boats", "windSensors", "acknowledged")
                .forEach(list -> visit(file.path(list), list, false));
    }

    /** With {@code all}, even a time that would mean the same as it stands is rewritten. */
    private void visit(JsonNode node, String name, boolean all) {
        if (node.isArray()) {
            // A boat's later results are known by their times, so they keep their order only if they are rewritten
            // together.
            boolean together = name.equals("results")
                    && node.valueStream()
                            .anyMatch(result ->
                                    !rewritten(result.path("at"), false).equals(result.path("at")));
            node.forEach(item -> visit(item, name, together));
        } else if (node instanceof ObjectNode object && !name.equals("ratings")) {
            // A tracker's spell belongs with its fixes, and an alert with its readings. No time zone moves those.
            ZoneChange change =
                    Set.of("trackers", "acknowledged").contains(name) ? new ZoneChange(was, is, false) : this;
            for (Map.Entry<String, JsonNode> field : object.properties()) {
                if (field.getValue().isValueNode() && (name.equals("starts") || TIMES.contains(field.getKey()))) {
                    field.setValue(change.rewritten(
                            field.getValue(), all && field.getKey().equals("at")));
                } else {
                    visit(field.getValue(), field.getKey(), false);
                }
            }
        }
    }

    private JsonNode rewritten(JsonNode written, boolean always) {
        Instant old = moment(written, was);
        if (old == null) {
            return written;
        }
        Instant time = keepClockTimes ? Times.inZone(LocalDateTime.ofInstant(old, was), is) : old;
        return !always && time.equals(moment(written, is)) && time.equals(old)
                ? written
                : Json.object().textNode(Times.format(time, is));
    }

    /** Null for what is no time there, such as a field of the user's own. */
    private static @Nullable Instant moment(JsonNode written, ZoneId zone) {
        try {
            return Field.root(written).time(zone);
        } catch (BadInput e) {
            return null;
        }
    }
}
