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

/** The regattas of one partition. Idle ones are left in the log, and loaded when a record comes or their time is due. */
final class Partition {
    private final int number;
    private final EventLog log;
    private final InstantSource clock;
    private final Function<String, LiveRegatta> load;
    private final Map<String, LiveRegatta> loaded = new ConcurrentHashMap<>();
    private final Map<String, Long> unloadedDueMs;
    private long nextDecision;
    private long nextTelemetry;
    private long checkpointDueNanos = System.nanoTime();
    private CompletableFuture<?> checkpointing = CompletableFuture.completedFuture(null);

    /** Goes on from the last scorer's checkpoint. */
    Partition(
            int number, ScorerCheckpoint last, EventLog log, InstantSource clock, Function<String, LiveRegatta> load) {
        this.number = number;
        this.log = log;
        this.clock = clock;
        this.load = load;
        nextDecision = last.nextDecision();
        nextTelemetry = last.nextTelemetry();
        unloadedDueMs = new HashMap<>(last.due());
        last.failed().forEach(id -> unloadedDueMs.put(id, 0L));
    }

    /** Any thread may ask. */
    Collection<LiveRegatta> loaded() {
        return loaded.values();
    }

    void add(LogRecord record) {
        if (record.topic() == Topic.COMMITTEE) {
            nextDecision = record.offset() + 1;
        } else {
            nextTelemetry = record.offset() + 1;
        }
        loaded.computeIfAbsent(record.key(), load).add(record);
    }

    /** @param caughtUp whether no record waits that would load a regatta again at once */
    void tick(LogReader history, boolean caughtUp) {
        long nowMs = clock.millis();
        unloadedDueMs.forEach((id, dueMs) -> {
            if (dueMs <= nowMs) {
                loaded.computeIfAbsent(id, load);
            }
        });
        unloadedDueMs.keySet().removeAll(loaded.keySet());
        loaded.values().forEach(regatta -> regatta.tick(history));
        // A partition that never had a regatta needs no checkpoint.
        if (nextDecision > 0 && checkpointing.isDone() && System.nanoTime() - checkpointDueNanos >= 0) {
            checkpointDueNanos = System.nanoTime() + ScorerCheckpoint.EVERY.toNanos();
            checkpoint(caughtUp);
        }
    }

    private void checkpoint(boolean mayUnload) {
        Map<String, Long> due = new HashMap<>(unloadedDueMs);
        Set<String> failed = new HashSet<>();
        loaded.forEach((id, regatta) -> {
            long dueMs = regatta.dueMs();
            due.put(id, dueMs);
            if (regatta.hasFailed()) {
                failed.add(id);
            } else if (mayUnload && regatta.isIdle()) {
                loaded.remove(id);
                unloadedDueMs.put(id, dueMs);
            }
        });
        Stream.of(due, unloadedDueMs).forEach(times -> times.values().removeIf(timeMs -> timeMs == LiveRegatta.NEVER));
        checkpointing = log.append(
                Topic.PULSE,
                number,
                String.valueOf(number),
                new ScorerCheckpoint(nextDecision, nextTelemetry, due, failed).encode());
    }
}
