package org.telltale.engine;

import java.time.InstantSource;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.telltale.log.EventLog;
import org.telltale.log.LogReader;
import org.telltale.log.LogRecord;
import org.telltale.log.Topic;
import org.telltale.log.board.ScorerCheckpoint;

/** The regattas of one partition. Those at rest are left in the log, until a record or the clock wakes them. */
final class Partition {
    private final int number;
    private final EventLog log;
    private final InstantSource clock;
    private final Function<String, LiveRegatta> wake;
    private final Map<String, LiveRegatta> awake = new ConcurrentHashMap<>();
    private final Map<String, Long> alarmsMs;
    private long nextDecision;
    private long nextTelemetry;
    private long pulseDueNanos = System.nanoTime();
    private CompletableFuture<?> pulsing = CompletableFuture.completedFuture(null);

    /** Goes on from the last scorer's pulse. */
    Partition(
            int number, ScorerCheckpoint last, EventLog log, InstantSource clock, Function<String, LiveRegatta> wake) {
        this.number = number;
        this.log = log;
        this.clock = clock;
        this.wake = wake;
        nextDecision = last.nextDecision();
        nextTelemetry = last.nextTelemetry();
        alarmsMs = new HashMap<>(last.due());
        last.failed().forEach(id -> alarmsMs.put(id, 0L));
    }

    /** Any thread may ask. */
    Collection<LiveRegatta> awake() {
        return awake.values();
    }

    void add(LogRecord record) {
        if (record.topic() == Topic.COMMITTEE) {
            nextDecision = record.offset() + 1;
        } else {
            nextTelemetry = record.offset() + 1;
        }
        awake.computeIfAbsent(record.key(), wake).add(record);
    }

    /** @param caughtUp whether no record waits that would wake a regatta again at once */
    void tick(LogReader archive, boolean caughtUp) {
        long nowMs = clock.millis();
        alarmsMs.forEach((id, dueMs) -> {
            if (dueMs <= nowMs) {
                awake.computeIfAbsent(id, wake);
            }
        });
        alarmsMs.keySet().removeAll(awake.keySet());
        awake.values().forEach(regatta -> regatta.tick(archive));
        // A partition that never had a regatta has no board to vouch for.
        if (nextDecision > 0 && pulsing.isDone() && System.nanoTime() - pulseDueNanos >= 0) {
            pulseDueNanos = System.nanoTime() + ScorerCheckpoint.EVERY.toNanos();
            pulse(caughtUp);
        }
    }

    private void pulse(boolean mayRest) {
        Map<String, Long> due = new HashMap<>(alarmsMs);
        Set<String> failed = new HashSet<>();
        awake.forEach((id, regatta) -> {
            long dueMs = regatta.dueMs();
            due.put(id, dueMs);
            if (regatta.hasFailed()) {
                failed.add(id);
            } else if (mayRest && regatta.isAtRest()) {
                awake.remove(id);
                alarmsMs.put(id, dueMs);
            }
        });
        Stream.of(due, alarmsMs).forEach(times -> times.values().removeIf(timeMs -> timeMs == LiveRegatta.NEVER));
        pulsing = log.append(
                Topic.PULSE,
                number,
                String.valueOf(number),
                new ScorerCheckpoint(nextDecision, nextTelemetry, due, failed).encode());
    }
}
