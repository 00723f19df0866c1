package org.telltale.log;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.kafka.common.TopicPartition;

/** The Kafka topics. A regatta has the same partition in each. */
public enum Topic {
    COMMITTEE,
    TELEMETRY,
    STANDINGS,
    DEVICES,
    ACCESS,
    PULSE,
    CATALOGUE;

    /** Part of the stored format: another number would move regattas away from their records. */
    public static final int PARTITIONS = 6;

    /** Room for a regatta file with thousands of certificates. */
    public static final int LARGEST_RECORD_BYTES = 40 << 20;

    public static final Map<String, String> FOR_EVER =
            Map.of("retention.ms", "-1", "retention.bytes", "-1", "cleanup.policy", "delete");

    public String topicName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** {@link String#hashCode} is fixed by the language, so this never changes. */
    public static int partitionOf(String regattaId) {
        return Math.floorMod(regattaId.hashCode(), PARTITIONS);
    }

    /** Whether it holds what people entered. The others are worked out from those. */
    public boolean isKeptForEver() {
        return this == COMMITTEE || this == TELEMETRY || this == ACCESS;
    }

    TopicPartition partition(int number) {
        return new TopicPartition(topicName(), number);
    }

    public Map<String, String> settings(int replicas) {
        Map<String, String> settings = new HashMap<>(Map.of(
                "max.message.bytes",
                String.valueOf(LARGEST_RECORD_BYTES),
                "min.insync.replicas",
                replicas > 2 ? "2" : "1",
                "unclean.leader.election.enable",
                "false"));
        if (isKeptForEver()) {
            // After a crash the open segment is read again, so a small one makes a quick restart.
            settings.putAll(FOR_EVER);
            settings.put("segment.bytes", String.valueOf(64 << 20));
        } else {
            // Compaction skips the open segment, so segments are small.
            settings.putAll(Map.of(
                    "cleanup.policy", "compact", "segment.bytes", String.valueOf(this == PULSE ? 1 << 20 : 8 << 20)));
        }
        return settings;
    }
}
