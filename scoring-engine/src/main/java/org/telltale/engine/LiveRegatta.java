package org.telltale.engine;

import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.telltale.log.EventLog;
import org.telltale.log.LogReader;
import org.telltale.log.LogRecord;
import org.telltale.log.Topic;
import org.telltale.log.board.BoardPart;
import org.telltale.log.board.BoardWriter;
import org.telltale.log.board.Listing;
import org.telltale.log.committee.StoredRegatta;
import org.telltale.passings.Follower;
import org.telltale.regatta.Regatta;
import org.telltale.scoring.Moment;
import org.telltale.scoring.Scoreboard;
import org.telltale.scoring.ScoredRace;
import org.telltale.standings.Alert;
import org.telltale.standings.Chart;
import org.telltale.standings.RaceStandings;
import org.telltale.telemetry.Contact;
import org.telltale.telemetry.Rejection;

/** A regatta in the scorer's memory, which keeps its board up to date. The scoring thread owns it. */
final class LiveRegatta {
    static final long NEVER = Long.MAX_VALUE;

    private static final Logger LOG = LoggerFactory.getLogger(LiveRegatta.class);

    /** Fixes that come closer together than this share one set of positions. */
    private static final long TICK_NANOS = Duration.ofMillis(250).toNanos();

    /** The table is worked out this often, which is all that an eye can read. With no input it still changes: a gun fires, a tracker goes silent. */
    private static final long TABLE_NANOS = Duration.ofSeconds(1).toNanos();

    private static final long COUNT_NANOS = Duration.ofSeconds(5).toNanos();
    private static final long IDLE_MS = Duration.ofHours(1).toMillis();

    private final String id;
    private final InstantSource clock;
    private final Timer scoring;
    private final RegattaState state;
    private final BoardWriter board;
    private final BoardWriter delayedBoard;
    private volatile Map<Rejection, Long> ignored = Map.of();
    private volatile List<Alert> alerts = List.of();
    private long countedNanos = System.nanoTime();
    private long pausedUntilNanos = System.nanoTime();
    private long delayedDueNanos = System.nanoTime();
    private boolean uncounted = true;
    private boolean changed = true;
    private boolean moved;
    private long tableDueNanos = System.nanoTime();
    private BoardPart.@Nullable Stamp scored;
    private @Nullable Instant scoredClock;
    private List<String> devices = List.of();
    private List<RaceStandings> publicRaces = List.of();
    private boolean failed;
    private long heardMs;
    private long dueMs = NEVER;

    /** Until when the delayed board has something to catch up with. */
    private long delayedUntilMs;

    LiveRegatta(String id, EventLog log, InstantSource clock, Timer scoring) {
        this.id = id;
        this.clock = clock;
        this.scoring = scoring;
        state = new RegattaState(id, 0);
        board = new BoardWriter(log, id, false);
        delayedBoard = new BoardWriter(log, id, true);
    }

    void add(LogRecord record) {
        changed = true;
        moved = true;
        uncounted = true;
        if (heardMs == 0 && record.topic() == Topic.TELEMETRY && !state.isBehind()) {
            heardMs = record.storedMs();
        }
        state.follow(record);
    }

    /** When its board has to be worked out again, even if nothing more comes. */
    long dueMs() {
        return changed
                        || Stream.of(board, delayedBoard).anyMatch(each -> each.isBusy() || each.hasFailed())
                        || clock.millis() < delayedUntilMs
                ? 0
                : dueMs;
    }

    boolean hasFailed() {
        return failed;
    }

    /** Whether it may leave the memory. */
    boolean isIdle() {
        return !failed && dueMs() - clock.millis() > IDLE_MS && clock.millis() - state.lastStoredMs() > IDLE_MS;
    }

    void tick(LogReader history) {
        if (state.isBehind()) {
            state.readDecisions(history);
            state.readTelemetry(history);
        }
        long beganNanos = System.nanoTime();

        if (uncounted && beganNanos - countedNanos > COUNT_NANOS) {
            count(beganNanos);
        }
        if (beganNanos - pausedUntilNanos < 0 || board.isBusy() || delayedBoard.isBusy() || clock.millis() < dueMs()) {
            return;
        }
        // A committee's decision shows at once, and so does each step of a driven clock.
        boolean sameDecisions = scored != null
                && scored.committee() == state.stamp().committee()
                && Objects.equals(scoredClock, state.driven());
        boolean table = !sameDecisions || beganNanos - tableDueNanos >= 0;
        boolean positions = moved && sameDecisions && !failed && !board.hasFailed() && state.stored() != null;
        if (!table && !positions) {
            return;
        }
        try {
            scoring.record(() -> {
                // They take a fraction of the table's time, and do not wait for it.
                if (positions) {
                    publishPositions();
                }
                if (table) {
                    publish();
                }
            });
            failed = false;
        } catch (RuntimeException e) {
            failed = true;
            dueMs = NEVER;
            delayedUntilMs = 0;
            LOG.error("Could not score the regatta {}", id, e);
        }
        moved = false;
        heardMs = 0;
        // A large regatta pauses for longer, so that it leaves time for the others.
        long workedNanos = System.nanoTime() - beganNanos;
        pausedUntilNanos = beganNanos + Math.max(TICK_NANOS, (table ? 1 : 2) * workedNanos);
        if (table) {
            changed = false;
            scored = state.stamp();
            scoredClock = state.driven();
            tableDueNanos = beganNanos + Math.max(TABLE_NANOS - TICK_NANOS / 2, 3 * workedNanos);
        }
    }

    private void publishPositions() {
        board.publishPositions(
                state.scorer().regatta(),
                state.scorer().newSightings(state.now(clock.instant())),
                state.stamp(),
                heardMs);
    }

    private void count(long nowNanos) {
        uncounted = false;
        countedNanos = nowNanos;
        ignored = state.logbook().spoilt().values().stream()
                .reduce(Contact.NONE, Contact::then)
                .rejections();
    }

    private void publish() {
        StoredRegatta stored = state.stored();
        if (stored == null) {
            board.withdraw(state.stamp());
            delayedBoard.withdraw(state.stamp());
            board.list(new Listing(id, null, List.of()));
            alerts = List.of();
            dueMs = NEVER;
            return;
        }
        Regatta regatta = stored.regatta();
        Instant wallClock = clock.instant();
        Moment now = state.now(wallClock);
        Scoreboard scores = state.score(now);
        board.publish(
                regatta,
                charts(scores.races().stream()),
                scores.series(),
                scores.alerts(),
                state.driven(),
                state.stamp(),
                heardMs);
        alerts = scores.alerts();
        boolean hasNews = changed || dueMs <= wallClock.toEpochMilli();
        dueMs = state.driven() != null
                ? NEVER
                : scores.races().stream().anyMatch(race -> canChange(race.standings(), now.timeMs()))
                        ? 0
                        : scores.watchedFromMs();
        if (regatta.privacy().isDelayed() || delayedBoard.hasFailed()) {
            if (hasNews) {
                long lagMs = state.driven() == null ? regatta.privacy().delay().toMillis() : 0;
                delayedUntilMs = wallClock.toEpochMilli() + lagMs + 3 * TABLE_NANOS / 1_000_000;
            }
            publishDelayed(regatta, state.forPublic(now, wallClock));
        } else {
            publicRaces = scores.standings().races();
        }
        if (scored == null || scored.committee() != state.stamp().committee()) {
            devices = List.copyOf(regatta.tracking().byDevice().keySet());
        }
        board.list(Listing.of(regatta, publicRaces, devices));
    }

    /** Once a second, since it goes back to the tracks' checkpoints each time. */
    private void publishDelayed(Regatta regatta, Moment then) {
        if (System.nanoTime() - delayedDueNanos >= 0) {
            delayedDueNanos = System.nanoTime() + TABLE_NANOS - TICK_NANOS;
            Scoreboard scores = state.score(then);
            publicRaces = scores.standings().races();
            delayedBoard.publish(
                    regatta,
                    charts(scores.races().stream().map(state.scorer()::inHindsight)),
                    scores.series(),
                    scores.alerts(),
                    state.driven() == null ? null : Instant.ofEpochMilli(then.timeMs()),
                    state.stamp(),
                    0);
        }
    }

    private static Map<RaceStandings, Chart> charts(Stream<ScoredRace> races) {
        Map<RaceStandings, Chart> charts = new LinkedHashMap<>();
        races.forEachOrdered(race -> charts.put(race.standings(), race.chart()));
        return charts;
    }

    private boolean canChange(RaceStandings race, long nowMs) {
        boolean gunToCome = race.start() != null && race.start().toEpochMilli() > nowMs;
        return race.status() == RaceStandings.Status.RACING
                || state.logbook().latestMs() > nowMs
                || (gunToCome && state.logbook().latestMs() > nowMs - Follower.LEAD_MS);
    }

    /** Any thread may ask. */
    List<Alert> alerts() {
        return alerts;
    }

    /** Any thread may ask. */
    long ignored(Rejection reason) {
        return ignored.getOrDefault(reason, 0L);
    }
}
