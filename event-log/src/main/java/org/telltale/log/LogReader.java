package org.telltale.log;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.telltale.log.kafka.Brokers;
import org.telltale.regatta.BadInput;

/** Reads the log, on one thread. Partitions are assigned directly, so there is no group to wait for. */
public final class LogReader implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(LogReader.class);
    private static final Duration PATIENCE = Duration.ofSeconds(4);
    private static final Duration POLL = Duration.ofMillis(20);
    private static final Pattern DAMAGED =
            Pattern.compile("(?:for partition|next record from) ([a-z]+)-(\\d+)\\b.*(?:is invalid|seek past)");
    private static final Map<String, Topic> TOPICS =
            Arrays.stream(Topic.values()).collect(Collectors.toMap(Topic::topicName, topic -> topic));

    private final KafkaConsumer<String, byte[]> consumer;
    private final Consumer<Topic> skipped;

    /** A fetch that waits for news holds up the next request on its connection. */
    LogReader(Brokers brokers, Duration waitForNews, Consumer<Topic> skipped) {
        this.skipped = skipped;
        consumer = new KafkaConsumer<>(
                brokers.with(Map.of(
                        "enable.auto.commit",
                        false,
                        "allow.auto.create.topics",
                        false,
                        "auto.offset.reset",
                        "earliest",
                        "default.api.timeout.ms",
                        (int) PATIENCE.toMillis(),
                        "request.timeout.ms",
                        (int) PATIENCE.toMillis(),
                        "fetch.max.bytes",
                        4 << 20,
                        "max.poll.records",
                        5000,
                        "fetch.max.wait.ms",
                        (int) waitForNews.toMillis())),
                new StringDeserializer(),
                new ByteArrayDeserializer());
    }

    /** The offset of the next record. */
    public long end(Topic topic, int partition) {
        return consumer.endOffsets(List.of(topic.partition(partition)))
                .values()
                .iterator()
                .next();
    }

    /** Reads one partition from an offset up to what was stored before this call, and returns where to go on from. */
    public long catchUp(Topic topic, int partitionNumber, long fromOffset, Consumer<LogRecord> records) {
        TopicPartition partition = topic.partition(partitionNumber);
        consumer.assign(List.of(partition));
        consumer.seek(partition, fromOffset);
        readToEnd(records);
        return consumer.position(partition);
    }

    /** In place of whatever it followed. Of the boards and the pulses it takes only what is new. */
    void follow(List<Topic> topics) {
        consumer.assign(topics.stream()
                .flatMap(topic -> IntStream.range(0, Topic.PARTITIONS).mapToObj(topic::partition))
                .toList());
        consumer.seekToBeginning(consumer.assignment());
        for (Topic topic : topics) {
            if (topic == Topic.PULSE || topic == Topic.STANDINGS) {
                consumer.seekToEnd(IntStream.range(0, Topic.PARTITIONS)
                        .mapToObj(topic::partition)
                        .toList());
            }
        }
    }

    /** Beside whatever it follows. */
    public void follow(Topic topic, int partition, long fromOffset) {
        consumer.assign(Stream.concat(consumer.assignment().stream(), Stream.of(topic.partition(partition)))
                .distinct()
                .toList());
        consumer.seek(topic.partition(partition), fromOffset);
    }

    /** Stops following this partition of every topic. */
    public void drop(int partition) {
        consumer.assign(consumer.assignment().stream()
                .filter(each -> each.partition() != partition)
                .toList());
    }

    /** How many records wait to be read, as far as it has heard. */
    public long lag() {
        return consumer.assignment().stream()
                .mapToLong(partition -> consumer.currentLag(partition).orElse(0))
                .sum();
    }

    void readToEnd(Consumer<LogRecord> records) {
        Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
        long heardNanos = System.nanoTime();
        while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
            if (poll(records)) {
                heardNanos = System.nanoTime();
            } else if (System.nanoTime() - heardNanos > PATIENCE.toNanos()) {
                throw new Outage(Outage.UNREACHABLE);
            }
        }
    }

    /** Waits a moment for records, and returns whether any came. One that cannot be used stops no other. */
    boolean poll(Consumer<LogRecord> records) {
        if (consumer.assignment().isEmpty()) {
            LockSupport.parkNanos(POLL.toNanos());
            return false;
        }
        ConsumerRecords<String, byte[]> polled;
        try {
            polled = consumer.poll(POLL);
        } catch (KafkaException e) {
            stepOverDamage(e);
            return true;
        }
        for (ConsumerRecord<String, byte[]> record : polled) {
            Topic topic = requireNonNull(TOPICS.get(record.topic()));
            try {
                records.accept(new LogRecord(
                        topic,
                        record.partition(),
                        requireNonNull(record.key(), "no key"),
                        record.offset(),
                        record.timestamp(),
                        ByteBuffer.wrap(record.value())));
            } catch (Abandoned e) {
                throw e;
            } catch (RuntimeException e) {
                // A complaint about JSON quotes it, and a regatta's has its keys.
                report(
                        topic,
                        record.partition(),
                        record.offset(),
                        e instanceof BadInput ? "its content is not valid" : e.toString());
            }
        }
        return !polled.isEmpty();
    }

    /** Thrown by whoever takes the records, when the fault is not the record's. */
    public static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Abandoned(IOException cause) {
            super(cause);
        }
    }

    /** The consumer fails for ever at bytes that do not match their checksum, and names the partition only in words. */
    private void stepOverDamage(KafkaException failure) {
        Matcher damaged = DAMAGED.matcher(String.valueOf(failure.getMessage()));
        if (!damaged.find()) {
            throw failure;
        }
        TopicPartition partition = new TopicPartition(damaged.group(1), Integer.parseInt(damaged.group(2)));
        long offset = consumer.position(partition);
        consumer.seek(partition, offset + 1);
        report(requireNonNull(TOPICS.get(partition.topic())), partition.partition(), offset, "it is damaged on disk");
    }

    private void report(Topic topic, int partition, long offset, String cause) {
        skipped.accept(topic);
        LOG.warn("Skipped record {} of {}-{}: {}", offset, topic.topicName(), partition, cause);
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
}
