package org.telltale.log.memory;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.telltale.log.EventLog;
import org.telltale.log.LogReader;
import org.telltale.log.LogRecord;
import org.telltale.log.Outage;
import org.telltale.log.ScoringGroup;
import org.telltale.log.SkippedRecords;
import org.telltale.log.Topic;

/** A log that keeps every record on the heap, for the modules' own tests. No command uses it. */
public final class InMemoryLog implements EventLog {
    private final Map<PartitionId, List<LogRecord>> partitions = new HashMap<>();
    private final SkippedRecords skipped = new SkippedRecords();
    private long failures;
    private boolean reachable = true;

    record PartitionId(Topic topic, int number) {}

    /** While it is not reachable, appends and reads fail as they do with no broker. */
    public synchronized void setReachable(boolean changed) {
        reachable = changed;
    }

    @Override
    public synchronized CompletableFuture<Long> append(Topic topic, int partition, String key, byte[] value) {
        if (!reachable || value.length > Topic.LARGEST_RECORD_BYTES) {
            failures++;
            return CompletableFuture.failedFuture(new Outage(Outage.UNREACHABLE));
        }
        List<LogRecord> records = stored(new PartitionId(topic, partition));
        long offset = records.size();
        records.add(new LogRecord(
                topic, partition, key, offset, System.currentTimeMillis(), ByteBuffer.wrap(value.clone())));
        notifyAll();
        return CompletableFuture.completedFuture(offset);
    }

    private List<LogRecord> stored(PartitionId partition) {
        if (!reachable) {
            throw new Outage(Outage.UNREACHABLE);
        }
        return partitions.computeIfAbsent(partition, first -> new ArrayList<>());
    }

    synchronized long end(PartitionId partition) {
        return stored(partition).size();
    }

    /** The records from these offsets on. If there are none, it waits a moment for the next append. */
    @SuppressWarnings("WaitNotInLoop") // The caller asks again.
    synchronized List<LogRecord> from(Map<PartitionId, Long> offsets, long waitMs) throws InterruptedException {
        if (waitMs > 0 && offsets.entrySet().stream().allMatch(next -> next.getValue() >= end(next.getKey()))) {
            wait(waitMs);
        }
        return offsets.entrySet().stream()
                .flatMap(next -> {
                    List<LogRecord> records = stored(next.getKey());
                    return records.subList((int) Math.min(next.getValue(), records.size()), records.size()).stream();
                })
                .toList();
    }

    @Override
    public LogReader reader() {
        return new InMemoryReader(this, skipped);
    }

    @Override
    public LogReader follower() {
        return reader();
    }

    @Override
    public ScoringGroup joinScorers() {
        return ScoringGroup.alone();
    }

    @Override
    public boolean isShared() {
        return false;
    }

    @Override
    public synchronized CompletionStage<?> ping() {
        return reachable
                ? CompletableFuture.completedFuture(null)
                : CompletableFuture.failedFuture(new Outage(Outage.UNREACHABLE));
    }

    @Override
    public synchronized long failures() {
        return failures;
    }

    @Override
    public long unreadable(Topic topic) {
        return skipped.count(topic);
    }

    /** The records stay, so a test can start a role again on the same log. */
    @Override
    public void close() {}
}
