package org.telltale.log.kafka;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.telltale.log.ScoringGroup;
import org.telltale.log.Topic;

/**
 * Which partitions this process scores. Kafka's consumer group assigns them. Its consumer reads nothing and has a
 * thread to itself, so a long computation is never taken for a dead member.
 */
final class KafkaScoringGroup implements ScoringGroup {
    private static final Logger LOG = LoggerFactory.getLogger(KafkaScoringGroup.class);

    /** The least that a broker allows by default. */
    private static final int SESSION_MS = 6000;

    private final Set<Integer> owned = ConcurrentHashMap.newKeySet();
    private final CompletableFuture<Void> left = new CompletableFuture<>();
    private volatile boolean leaving;

    KafkaScoringGroup(Brokers brokers) {
        new Thread(() -> stayInGroup(brokers), "telltale-group").start();
    }

    @Override
    public Set<Integer> owned() {
        return Set.copyOf(owned);
    }

    private void stayInGroup(Brokers brokers) {
        Map<String, Object> settings = brokers.with(Map.of(
                "group.id",
                "telltale-scoring",
                "group.protocol",
                "classic",
                "partition.assignment.strategy",
                CooperativeStickyAssignor.class.getName(),
                "session.timeout.ms",
                SESSION_MS,
                "heartbeat.interval.ms",
                500,
                "enable.auto.commit",
                false));
        while (!leaving) {
            KafkaConsumer<byte[], byte[]> member =
                    new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
            try {
                member.subscribe(List.of(Topic.COMMITTEE.topicName()), new ConsumerRebalanceListener() {
                    @Override
                    public void onPartitionsAssigned(Collection<TopicPartition> given) {
                        member.pause(given);
                        given.forEach(partition -> owned.add(partition.partition()));
                    }

                    @Override
                    public void onPartitionsRevoked(Collection<TopicPartition> taken) {
                        taken.forEach(partition -> owned.remove(partition.partition()));
                    }
                });
                while (!leaving) {
                    member.poll(Duration.ofMillis(200));
                }
            } catch (KafkaException e) {
                LOG.warn("Lost the scorers' group, and will join it again: {}", e.toString());
                LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
            } finally {
                member.close(CloseOptions.timeout(Duration.ofSeconds(1)));
                owned.clear();
            }
        }
        left.complete(null);
    }

    /** The others take over at once, and do not wait for its session to run out. */
    @Override
    public void close() {
        leaving = true;
        left.completeOnTimeout(null, 3, TimeUnit.SECONDS).join();
    }
}
