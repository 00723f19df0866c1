package org.telltale.log.board;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.log.LogRecord;
import org.telltale.log.StoredFormat;
import org.telltale.notation.Json;
import org.telltale.notation.Times;
import org.telltale.regatta.Regatta;
import org.telltale.standings.RaceStandings;

/**
 * A record of the {@code catalogue} topic: all that a node has to know of a regatta until somebody asks for it.
 *
 * @param summary its line in the list of regattas, and null once it is deleted
 * @param devices those of its trackers' keys
 */
public record Listing(String regattaId, @Nullable JsonNode summary, List<String> devices) {
    private static final int FORMAT = 1;

    /** The races are those that the public sees. */
    public static Listing of(Regatta regatta, Collection<RaceStandings> races, List<String> devices) {
        Set<RaceStandings.Status> states =
                races.stream().map(RaceStandings::status).collect(Collectors.toSet());
        return new Listing(
                regatta.id(),
                Json.object()
                        .put("id", regatta.id())
                        .put("name", regatta.name())
                        .put(
                                "status",
                                states.contains(RaceStandings.Status.RACING)
                                        ? "racing"
                                        : states.equals(Set.of(RaceStandings.Status.FINISHED))
                                                ? "finished"
                                                : "scheduled")
                        .put(
                                "start",
                                races.stream()
                                        .flatMap(race -> Stream.ofNullable(race.start()))
                                        .min(Comparator.naturalOrder())
                                        .map(start -> Times.format(start, regatta.timeZone()))
                                        .orElse(null))
                        .put("unlisted", regatta.privacy().unlisted())
                        .put("boats", regatta.boats().size())
                        .put("races", regatta.races().size()),
                devices);
    }

    byte[] encode() {
        ObjectNode json = Json.object().put("format", FORMAT).set("summary", summary);
        devices.forEach(json.putArray("devices")::add);
        return Json.bytes(json);
    }

    public static Listing decode(LogRecord record) {
        JsonNode json = Json.parse(record.value());
        StoredFormat.require(json.path("format").asInt(), FORMAT);
        return new Listing(
                record.key(),
                json.hasNonNull("summary") ? json.get("summary") : null,
                json.path("devices").valueStream().map(JsonNode::asText).toList());
    }
}
