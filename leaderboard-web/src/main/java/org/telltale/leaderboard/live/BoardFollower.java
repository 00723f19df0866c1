package org.telltale.leaderboard.live;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.telltale.leaderboard.board.MergePatch;
import org.telltale.log.EventLog;
import org.telltale.log.LogReader;
import org.telltale.log.LogRecord;
import org.telltale.log.Subscription;
import org.telltale.log.Topic;
import org.telltale.log.board.BoardPart;
import org.telltale.log.board.Listing;
import org.telltale.log.board.ScorerCheckpoint;
import org.telltale.notation.Json;
import org.telltale.regatta.BadInput;

/** Follows {@code standings}, puts each regatta's parts together as one board, and works out what changed. */
public final class BoardFollower implements Subscription.Listener {
    private static final Logger LOG = LoggerFactory.getLogger(BoardFollower.class);

    /** Three pulses have been missed. */
    private static final long STALE_NANOS =
            ScorerCheckpoint.EVERY.multipliedBy(3).toNanos();

    private final Map<Name, Parts> boards = new HashMap<>();
    private final Map<Integer, Heard> pulses = new HashMap<>();
    private final Consumer<Update> updates;
    private final LogReader archive;
    private final Map<String, JsonNode> summaries = new ConcurrentSkipListMap<>();
    private final Set<String> wanted = ConcurrentHashMap.newKeySet();

    /** For each regatta that has been read, how far that was. The others cost nothing until they are watched or change. */
    private final Map<String, Long> readUntil = new HashMap<>();

    private long startedNanos;
    private volatile int staleBoards;

    public record Name(String regattaId, boolean delayed) {}

    /**
     * @param board never changed once it is handed over, and null if the regatta has been deleted
     * @param before the board that it follows
     * @param heardMs when the oldest fix that is new in it was stored, or zero
     */
    public record Update(Name name, @Nullable JsonNode board, JsonNode before, long heardMs) {
        Update then(Update later) {
            return new Update(name, later.board, before, heardMs == 0 ? later.heardMs : heardMs);
        }

        /** The message that brings a spectator here from the board before. */
        String change() {
            return Json.text(Json.object()
                    .put("type", "change")
                    .set("patch", MergePatch.between(before, requireNonNull(board))));
        }
    }

    private record Heard(long nanos, Set<String> failed) {}

    private static final class Parts {
        final Map<List<String>, BoardPart.Stamp> stamps = new HashMap<>();
        final Map<List<String>, BoardPart> unread = new HashMap<>();
        final Map<List<String>, JsonNode> read = new HashMap<>();
        JsonNode board = Json.object();
        long heardMs;
        boolean stale;
    }

    public BoardFollower(EventLog log, Consumer<Update> updates) {
        this.updates = updates;
        archive = log.reader();
    }

    /** Its board is read from the log, if that has not been done. Any thread may ask. */
    public void want(String regattaId) {
        wanted.add(regattaId);
    }

    /** By id, each regatta's line in the list. Any thread may ask. */
    public Map<String, JsonNode> summaries() {
        return summaries;
    }

    public void close() {
        archive.close();
    }

    @Override
    public void onRecord(LogRecord record) {
        if (record.topic() == Topic.PULSE) {
            pulses.put(
                    record.partition(),
                    new Heard(
                            System.nanoTime(),
                            ScorerCheckpoint.decode(record.value()).failed()));
        } else if (record.topic() == Topic.CATALOGUE) {
            Listing listing = Listing.decode(record);
            summaries.compute(listing.regattaId(), (id, before) -> listing.summary());
        } else {
            BoardPart part = BoardPart.decode(record);
            // Its first board comes before a partition's first pulse.
            pulses.putIfAbsent(record.partition(), new Heard(System.nanoTime(), Set.of()));
            Long from = readUntil.get(part.regattaId());
            if (from == null) {
                want(part.regattaId());
            } else if (record.offset() >= from) {
                take(part, part.heardMs());
            }
        }
    }

    private void read(String regattaId) {
        String prefix = BoardPart.keyPrefix(regattaId);
        readUntil.put(regattaId, archive.catchUp(Topic.STANDINGS, Topic.partitionOf(regattaId), 0, record -> {
            if (record.key().startsWith(prefix)) {
                take(BoardPart.decode(record), 0);
            }
        }));
    }

    private void take(BoardPart part, long heardMs) {
        boolean delayed = part.path().get(0).equals(BoardPart.DELAYED);
        List<String> path = part.path().subList(delayed ? 1 : 0, part.path().size());
        Parts parts = boards.computeIfAbsent(new Name(part.regattaId(), delayed), name -> new Parts());
        if (!part.stamp().isOlderThan(parts.stamps.getOrDefault(path, part.stamp()))) {
            parts.stamps.put(path, part.stamp());
            parts.unread.put(path, part);
            parts.heardMs = parts.heardMs == 0 ? heardMs : parts.heardMs;
        }
    }

    @Override
    public void onPause(LogReader reader) {
        try {
            for (String id : List.copyOf(wanted)) {
                if (!readUntil.containsKey(id)) {
                    read(id);
                }
                wanted.remove(id);
            }
        } finally {
            // BoardFollower still have to turn stale while the log is out of reach.
            handOver();
        }
    }

    private void handOver() {
        long nowNanos = System.nanoTime();
        startedNanos = startedNanos == 0 ? nowNanos : startedNanos;
        boards.forEach((name, parts) -> {
            Heard pulse = pulses.getOrDefault(Topic.partitionOf(name.regattaId), new Heard(startedNanos, Set.of()));
            boolean stale = pulse.failed.contains(name.regattaId) || nowNanos - pulse.nanos > STALE_NANOS;
            if ((!parts.unread.isEmpty() || stale != parts.stale)
                    && parts.stamps.containsKey(BoardPart.REGATTA)
                    && readUntil.containsKey(name.regattaId)) {
                parts.stale = stale;
                hand(name, parts);
            }
        });
        staleBoards = (int) boards.entrySet().stream()
                .filter(each -> !each.getKey().delayed && each.getValue().board.has("stale"))
                .count();
    }

    private void hand(Name name, Parts parts) {
        parts.unread.forEach((path, part) -> {
            try {
                parts.read.put(path, MergePatch.withoutNulls(part.parse()));
            } catch (BadInput e) {
                LOG.warn("Skipped a part of the board of {}: {}", name.regattaId, e.getMessage());
            }
        });
        parts.unread.keySet().stream()
                .filter(path -> Set.of("races", BoardPart.SPLITS).contains(path.get(0)))
                .map(path -> path.subList(1, path.size()))
                .distinct()
                .forEach(race -> joinSplits(parts.read, race.get(0), race.get(1)));
        parts.unread.clear();
        if (!parts.read.getOrDefault(BoardPart.REGATTA, Json.array()).isObject()) {
            if (!parts.board.isEmpty()) {
                updates.accept(new Update(name, null, parts.board, 0));
            }
            parts.board = Json.object();
            return;
        }
        JsonNode board = assemble(parts.read).setAll(parts.stale ? Map.of("stale", BooleanNode.TRUE) : Map.of());
        if (!board.equals(parts.board)) {
            updates.accept(new Update(name, board, parts.board, parts.heardMs));
        }
        parts.board = board;
        parts.heardMs = 0;
    }

    /** Puts them back into a copy of the table's rows. */
    private static void joinSplits(Map<List<String>, JsonNode> parts, String raceId, String classId) {
        JsonNode splits = parts.getOrDefault(List.of(BoardPart.SPLITS, raceId, classId), Json.object());
        parts.computeIfPresent(List.of("races", raceId, classId), (path, table) -> {
            if (!(table instanceof ObjectNode whole)) {
                return table;
            }
            ObjectNode race = Json.object().setAll(whole);
            ObjectNode rows = race.putObject("rows");
            table.path("rows").forEachEntry((boat, row) -> {
                ObjectNode joined = rows.putObject(boat);
                row.forEachEntry(joined::set);
                splits.path(boat).forEachEntry(joined::set);
            });
            return race;
        });
    }

    /** Any thread may ask. */
    public int staleBoards() {
        return staleBoards;
    }
    /** The topic keeps the parts of races and classes that have been removed, so only those that the regatta lists are taken. */
    private static ObjectNode assemble(Map<List<String>, JsonNode> parts) {
        JsonNode regatta = requireNonNull(parts.get(BoardPart.REGATTA));
        ObjectNode board = Json.object().set("regatta", regatta);
        board.set("clock", parts.getOrDefault(List.of("clock"), Json.object()));
        board.set("alerts", parts.getOrDefault(List.of("alerts"), Json.array()));
        ObjectNode races = board.putObject("races");
        for (JsonNode race : regatta.path("races")) {
            String raceId = race.path("id").asText();
            ObjectNode classes = races.putObject(raceId);
            for (JsonNode id : race.path("classes")) {
                if (parts.get(List.of("races", raceId, id.asText())) instanceof ObjectNode table) {
                    classes.putObject(id.asText())
                            .<ObjectNode>setAll(table)
                            .set(
                                    "positions",
                                    parts.getOrDefault(
                                            List.of(BoardPart.POSITIONS, raceId, id.asText()), Json.object()));
                }
            }
        }
        ObjectNode series = board.putObject("series");
        regatta.path("classes")
                .forEach(raceClass ->
                        copy(parts, List.of("series", raceClass.path("id").asText()), series));
        return board;
    }

    private static void copy(Map<List<String>, JsonNode> parts, List<String> path, ObjectNode parent) {
        Optional.ofNullable(parts.get(path)).ifPresent(part -> parent.set(path.get(path.size() - 1), part));
    }
}
