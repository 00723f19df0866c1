package org.telltale.log;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.LongAdder;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.common.KafkaException;
import org.telltale.log.kafka.Appender;
import org.telltale.log.kafka.Brokers;
import org.telltale.log.kafka.EmbeddedBroker;
import org.telltale.log.kafka.Topics;
import org.telltale.regatta.BadInput;

/** A connection to the log: it appends to the topics and opens readers. */
public final class EventLog implements AutoCloseable {
    private static final int TIMEOUT_MS = 10_000;

    private final Brokers brokers;
    private final Admin admin;
    private final Appender appender;
    private final LongAdder failures = new LongAdder();
    private final Map<Topic, LongAdder> unreadable = new EnumMap<>(Topic.class);

    /** @throws BadInput if no broker answers there, or its log is not one for this Telltale */
    public EventLog(Brokers brokers) throws InterruptedException {
        this.brokers = brokers;
        Arrays.stream(Topic.values()).forEach(topic -> unreadable.put(topic, new LongAdder()));
        try {
            admin = Admin.create(
                    brokers.with(Map.of("default.api.timeout.ms", TIMEOUT_MS, "request.timeout.ms", TIMEOUT_MS / 2)));
        } catch (KafkaException e) {
            throw brokers.refusal(e);
        }
        try {
            Topics.prepare(admin, brokers);
        } catch (ExecutionException | BadInput e) {
            admin.close(Duration.ZERO);
            throw e instanceof BadInput bad ? bad : brokers.refusal(e);
        }
        appender = new Appender(brokers);
    }

    /** Whether other processes may be using it too. */
    public boolean isShared() {
        return brokers.own() == null;
    }

    /** Completes with the record's offset once it is stored. One that fails may still be stored a little later. */
    public CompletableFuture<Long> append(Topic topic, String regattaId, String key, byte[] value) {
        return append(topic, Topic.partitionOf(regattaId), key, value);
    }

    public CompletableFuture<Long> append(Topic topic, int partition, String key, byte[] value) {
        EmbeddedBroker own = brokers.own();
        CompletableFuture<Long> stored = own != null && own.isFull()
                ? CompletableFuture.failedFuture(new Outage(Outage.FULL))
                : appender.append(topic.partition(partition), key, value);
        return stored.whenComplete((offset, failure) -> failures.add(failure == null ? 0 : 1));
    }

    /** The offset of the next record. It blocks. */
    public long end(Topic topic, String regattaId) {
        try (LogReader reader = reader()) {
            return reader.end(topic, Topic.partitionOf(regattaId));
        }
    }

    /** For reading what is there already. */
    public LogReader reader() {
        return reader(Duration.ZERO);
    }

    LogReader reader(Duration waitForNews) {
        return new LogReader(
                brokers,
                waitForNews,
                topic -> requireNonNull(unreadable.get(topic)).increment());
    }

    public ScoringGroup joinScorers() {
        return new ScoringGroup(brokers);
    }

    public long failures() {
        return failures.sum();
    }

    /** How often a record of a topic was skipped. */
    public long unreadable(Topic topic) {
        return requireNonNull(unreadable.get(topic)).sum();
    }

    /** Fails if the broker does not answer soon. */
    public CompletionStage<?> ping() {
        EmbeddedBroker own = brokers.own();
        return own != null && own.isFull()
                ? CompletableFuture.failedFuture(new Outage(Outage.FULL))
                : admin.describeCluster(new DescribeClusterOptions().timeoutMs(2000))
                        .clusterId()
                        .toCompletionStage();
    }

    @Override
    public void close() {
        appender.close();
        admin.close(Duration.ZERO);
    }
}
