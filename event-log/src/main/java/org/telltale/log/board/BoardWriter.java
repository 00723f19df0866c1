package org.telltale.log.board;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.log.EventLog;
import org.telltale.log.Topic;
import org.telltale.notation.Json;
import org.telltale.regatta.Regatta;
import org.telltale.results.AlertsJson;
import org.telltale.results.BoardJson;
import org.telltale.standings.Alert;
import org.telltale.standings.Chart;
import org.telltale.standings.RaceStandings;
import org.telltale.standings.SeriesStandings;

/** Publishes one regatta's live board, leaving out the parts that have not changed. */
public final class BoardWriter {
    private final EventLog log;
    private final String regattaId;
    private final boolean delayed;
    private @Nullable Listing listed;
    private final Map<List<String>, Object> published = new HashMap<>();
    private CompletableFuture<?> sending = CompletableFuture.completedFuture(null);

    public BoardWriter(EventLog log, String regattaId, boolean delayed) {
        this.log = log;
        this.delayed = delayed;
        this.regattaId = regattaId;
    }

    /** Whether the last board is still on its way. */
    public boolean isBusy() {
        return !sending.isDone();
    }

    public boolean hasFailed() {
        return sending.isCompletedExceptionally();
    }

    /** The driven time is null for a regatta on the wall clock. */
    public void publish(
            Regatta regatta,
            Map<RaceStandings, Chart> races,
            List<SeriesStandings> series,
            List<Alert> alerts,
            @Nullable Instant driven,
            BoardPart.Stamp stamp,
            long heardMs) {
        if (hasFailed()) {
            startAgain();
        }
        BoardJson json = new BoardJson(regatta);
        Map<List<String>, JsonNode> changed = new LinkedHashMap<>();
        races.forEach((race, chart) -> {
            List<String> path = List.of("races", race.raceId(), race.classId());
            Chart bare = chart.withBoats(Map.of());
            if (isNew(path, List.of(race, bare, regatta.timeZone()))) {
                List<String> splits = List.of(BoardPart.SPLITS, race.raceId(), race.classId());
                if (isNew(splits, race.splits())) {
                    changed.put(splits, json.splits(race));
                }
                changed.put(path, json.table(race, bare));
            }
            position(json, regatta, race.raceId(), race.classId(), chart.boats(), changed);
        });
        Map<List<String>, JsonNode> small = new LinkedHashMap<>();
        for (SeriesStandings table : series) {
            if (isNew(List.of("series", table.classId()), table)) {
                changed.put(List.of("series", table.classId()), json.series(table));
            }
        }
        small.put(List.of("alerts"), new AlertsJson(regatta.timeZone()).alerts(alerts));
        small.put(List.of("clock"), json.clock(driven));

        small.forEach((path, part) -> {
            if (isNew(path, part)) {
                changed.put(path, part);
            }
        });
        // Last, because a reader shows a regatta once it has this part.
        if (isNew(BoardPart.REGATTA, stamp.committee())) {
            changed.put(BoardPart.REGATTA, json.regatta(stamp.committee()));
        }
        send(changed, stamp, heardMs);
    }

    /** Only where the boats are, by race and class. */
    public void publishPositions(
            Regatta regatta,
            Map<List<String>, Map<String, Chart.Sighting>> races,
            BoardPart.Stamp stamp,
            long heardMs) {
        BoardJson json = new BoardJson(regatta);
        Map<List<String>, JsonNode> changed = new LinkedHashMap<>();
        races.forEach((race, boats) -> position(json, regatta, race.get(0), race.get(1), boats, changed));
        send(changed, stamp, heardMs);
    }

    private void position(
            BoardJson json,
            Regatta regatta,
            String raceId,
            String classId,
            Map<String, Chart.Sighting> boats,
            Map<List<String>, JsonNode> changed) {
        List<String> path = List.of(BoardPart.POSITIONS, raceId, classId);
        if (isNew(path, List.of(boats, regatta.timeZone()))) {
            changed.put(path, json.positions(boats));
        }
    }

    /** It counts as a part of the board that has just been published. */
    public void list(Listing listing) {
        if (!listing.equals(listed)) {
            listed = listing;
            sending = CompletableFuture.allOf(
                    sending, log.append(Topic.CATALOGUE, regattaId, regattaId, listing.encode()));
        }
    }

    /** For a regatta that has been deleted. */
    public void withdraw(BoardPart.Stamp stamp) {
        startAgain();
        send(Map.of(BoardPart.REGATTA, NullNode.getInstance()), stamp, 0);
    }

    private void startAgain() {
        published.clear();
        listed = null;
        sending = CompletableFuture.completedFuture(null);
    }

    private void send(Map<List<String>, JsonNode> parts, BoardPart.Stamp stamp, long heardMs) {
        CompletableFuture<?> sent = CompletableFuture.allOf(parts.entrySet().stream()
                .map(part -> new BoardPart(
                        regattaId,
                        delayed
                                ? Stream.concat(Stream.of(BoardPart.DELAYED), part.getKey().stream())
                                        .toList()
                                : part.getKey(),
                        stamp,
                        heardMs,
                        ByteBuffer.wrap(Json.bytes(part.getValue()))))
                .map(part -> log.append(Topic.STANDINGS, regattaId, part.key(), part.encode()))
                .toArray(CompletableFuture<?>[]::new));
        sending = CompletableFuture.allOf(sending, sent);
    }

    private boolean isNew(List<String> path, Object value) {
        return !value.equals(published.put(path, value));
    }
}
