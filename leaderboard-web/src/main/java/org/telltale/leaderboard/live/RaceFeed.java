package org.telltale.leaderboard.live;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.telltale.leaderboard.board.Figures;
import org.telltale.leaderboard.board.MergePatch;
import org.telltale.leaderboard.board.RaceView;
import org.telltale.leaderboard.socket.SharedFrame;
import org.telltale.leaderboard.socket.Subscribers;
import org.telltale.notation.Json;

/** The pages that watch one class's race. Positions go out as they come, and the table once a second, which is all that an eye can read. */
final class RaceFeed {
    private static final long TABLE_NANOS = Duration.ofMillis(850).toNanos();

    /** A write to every socket is most of a message's cost, so while positions flow, the rest rides with them. */
    private static final long FLOWING_NANOS = Duration.ofMillis(500).toNanos();

    private final RaceView view;
    private final Subscribers audience = new Subscribers(this::snapshot);
    private final Figures positions = Figures.positions();
    private final Figures rows = Figures.rows();
    private List<String> roster = List.of();
    private @Nullable JsonNode frame;
    private JsonNode seenRows = Json.object();

    private JsonNode headlines = Json.object();

    /** A board whose table has not been sent. */
    private @Nullable JsonNode held;

    private long tableDueNanos = System.nanoTime();
    private long quietNanos = System.nanoTime();

    RaceFeed(RaceView view) {
        this.view = view;
    }

    Subscribers audience() {
        return audience;
    }

    void show(JsonNode board) {
        JsonNode race = view.race(board);
        JsonNode lines = RaceView.NONE.lean(board);
        boolean sameTable = isSame(race.path("rows"), seenRows) && headlines.equals(lines);
        seenRows = race.path("rows");

        headlines = lines;
        List<String> boats = sameTable
                ? roster
                : race.path("rows")
                        .propertyStream()
                        .map(Map.Entry::getKey)
                        .sorted()
                        .toList();
        if (frame == null || !boats.equals(roster)) {
            roster = boats;
            held = null;
            frame = frameOf(board);
            positions.advance(race, roster);
            rows.advance(race, roster);
            audience.startAgain();
            return;
        }
        held = sameTable && held == null ? null : board;
        ObjectNode change = Json.object();
        put(change, positions, race);
        send(change);
    }

    @SuppressWarnings("ReferenceEquality") // A part that has not come again is the very same node.
    private static boolean isSame(JsonNode one, JsonNode other) {
        return one == other;
    }

    /** Sends a table that was held back, once it is due. */
    void tick() {
        send(Json.object());
    }

    void heartbeat(SharedFrame message) {
        if (isQuiet()) {
            audience.send(message);
        }
    }

    private boolean isQuiet() {
        return System.nanoTime() - quietNanos >= 0;
    }

    private void send(ObjectNode change) {
        if (!change.isEmpty()) {
            quietNanos = System.nanoTime() + FLOWING_NANOS;
        } else if (!isQuiet()) {
            return;
        }
        if (held != null && System.nanoTime() - tableDueNanos >= 0) {
            JsonNode next = frameOf(held);
            ObjectNode patch = MergePatch.between(requireNonNull(frame), next);
            if (!patch.isEmpty()) {
                change.set("patch", patch);
            }
            put(change, rows, view.race(held));
            frame = next;
            held = null;
            tableDueNanos = System.nanoTime() + TABLE_NANOS;
        }
        if (!change.isEmpty()) {
            audience.change(() -> Json.text(change));
        }
    }

    private void put(ObjectNode change, Figures figures, JsonNode race) {
        String changed = figures.advance(race, roster);
        if (!changed.isEmpty()) {
            change.put(figures.part(), changed);
        }
    }

    private JsonNode frameOf(JsonNode board) {
        ObjectNode lean = view.lean(board);
        if (view.race(lean) instanceof ObjectNode race) {
            rows.strip(race);
            race.putObject(positions.part());
        }
        return lean;
    }

    private Optional<String> snapshot() {
        return Optional.ofNullable(frame).map(board -> {
            ObjectNode message = Json.object()
                    .put("race", view.raceId())
                    .put("class", view.classId())
                    .set("board", board);
            roster.forEach(message.putArray("roster")::add);
            for (Figures figures : List.of(positions, rows)) {
                message.put(figures.part(), figures.whole())
                        .withObjectProperty("columns")
                        .set(figures.part(), figures.describe());
            }
            return Json.text(message);
        });
    }
}
