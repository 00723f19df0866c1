package org.telltale.log;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.telltale.regatta.BadInput;

/** Counts and logs the records that a log's readers could not use. */
public final class SkippedRecords {
    private static final Logger LOG = LoggerFactory.getLogger(SkippedRecords.class);

    private final Map<Topic, LongAdder> byTopic =
            Arrays.stream(Topic.values()).collect(Collectors.toMap(topic -> topic, topic -> new LongAdder()));

    /** Hands a record to its consumer, and skips it if the consumer throws. */
    public void deliver(LogRecord record, Consumer<LogRecord> consumer) {
        try {
            consumer.accept(record);
        } catch (LogReader.Abandoned e) {
            throw e;
        } catch (RuntimeException e) {
            // A complaint about JSON quotes it, and a regatta's JSON has its trackers' keys.
            add(
                    record.topic(),
                    record.partition(),
                    record.offset(),
                    e instanceof BadInput ? "its content is not valid" : e.toString());
        }
    }

    public void add(Topic topic, int partition, long offset, String cause) {
        requireNonNull(byTopic.get(topic)).increment();
        LOG.warn("Skipped record {} of {}-{}: {}", offset, topic.topicName(), partition, cause);
    }

    public long count(Topic topic) {
        return requireNonNull(byTopic.get(topic)).sum();
    }
}
