package org.telltale.log.kafka;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;
import org.telltale.log.Outage;
import org.telltale.log.Topic;

/** Appends records. While a partition takes none, callers hear so at once, and nothing piles up. */
public final class Appender implements AutoCloseable {
    /** Longer than a cluster takes to replace a dead broker. */
    private static final long PATIENCE_MS = 4000;

    /** For the one append at a time that finds out whether a partition is back. */
    private static final long PROBE_MS = 500;

    /** A megabyte may take this much longer. */
    private static final long MS_PER_MB = 250;

    private static final long MOST_BYTES_UNDER_WAY = Topic.LARGEST_RECORD_BYTES + (8 << 20);
    private static final int BYTES_OF_BOOKKEEPING = 500;

    private final Map<TopicPartition, Lane> lanes = new ConcurrentHashMap<>();

    private final AtomicLong bytesUnderWay = new AtomicLong();
    private final KafkaProducer<String, byte[]> producer;

    /** A send can block, for metadata or for buffer space, and callers are event loops. */
    private final ExecutorService sender =
            Executors.newSingleThreadExecutor(task -> new Thread(task, "telltale-append"));

    private static final class Lane {
        final AtomicBoolean probing = new AtomicBoolean();
        volatile boolean stuck;
    }

    private record Append(
            ProducerRecord<String, byte[]> record, Lane lane, boolean isProbe, CompletableFuture<Long> stored) {
        long bytes() {
            return (long) record.value().length + BYTES_OF_BOOKKEEPING;
        }
    }

    public Appender(Brokers brokers) {
        producer = new KafkaProducer<>(
                brokers.with(Map.of(
                        "acks",
                        "all",
                        "enable.idempotence",
                        true,
                        "linger.ms",
                        1,
                        "batch.size",
                        64 << 10,
                        "compression.type",
                        "lz4",
                        "max.request.size",
                        Topic.LARGEST_RECORD_BYTES,
                        "buffer.memory",
                        MOST_BYTES_UNDER_WAY + (16 << 20),
                        "max.block.ms",
                        PATIENCE_MS / 2,
                        "request.timeout.ms",
                        5000,
                        "delivery.timeout.ms",
                        15_000)),
                new StringSerializer(),
                new ByteArraySerializer());
    }

    public CompletableFuture<Long> append(TopicPartition to, String key, byte[] value) {
        Lane lane = lanes.computeIfAbsent(to, first -> new Lane());
        Append append = new Append(
                new ProducerRecord<>(to.topic(), to.partition(), key, value),
                lane,
                lane.stuck,
                new CompletableFuture<>());
        if (bytesUnderWay.get() + append.bytes() > MOST_BYTES_UNDER_WAY) {
            return CompletableFuture.failedFuture(new Outage("the log cannot keep up"));
        }
        if (append.isProbe && !lane.probing.compareAndSet(false, true)) {
            return CompletableFuture.failedFuture(new Outage(Outage.UNREACHABLE));
        }
        long queuedMb = bytesUnderWay.addAndGet(append.bytes()) >> 20;
        sender.execute(() -> send(append));
        return append.stored
                .orTimeout(append.isProbe ? PROBE_MS : PATIENCE_MS + MS_PER_MB * queuedMb, TimeUnit.MILLISECONDS)
                .whenComplete((offset, failure) -> {
                    if (failure instanceof TimeoutException) {
                        lane.stuck = true;
                    }
                });
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback carries the outcome.
    private void send(Append append) {
        try {
            if (append.stored.isDone()) {
                throw new Outage(Outage.UNREACHABLE);
            }
            producer.send(
                    append.record,
                    (metadata, failure) -> settle(append, failure == null ? metadata.offset() : -1, failure));
        } catch (RuntimeException e) {
            settle(append, -1, e);
        }
    }

    private void settle(Append append, long offset, @Nullable Exception failure) {

        bytesUnderWay.addAndGet(-append.bytes());
        if (append.isProbe) {
            append.lane.probing.set(false);
        }
        if (failure == null) {
            append.lane.stuck = false;
            append.stored.complete(offset);
        } else {
            append.stored.completeExceptionally(failure);
        }
    }

    @Override
    public void close() {
        sender.shutdown();
        producer.close(Duration.ofSeconds(2));
    }
}
