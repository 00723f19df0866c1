package org.telltale.ingest.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.log.LogReader;
import org.telltale.log.LogRecord;
import org.telltale.log.Topic;
import org.telltale.log.board.Listing;
import org.telltale.log.board.ScorerCheckpoint;
import org.telltale.log.committee.StoredRegatta;
import org.telltale.regatta.Tracker;

/**
 * The regattas that this node has not read, as nobody has written to them since it started. So a club's finished seasons
 * cost it neither time nor memory.
 */
final class UnloadedRegattas {
    private final Set<String> asleep = ConcurrentHashMap.newKeySet();
    private final Set<String> wanted = ConcurrentHashMap.newKeySet();
    private final Map<String, List<String>> byDevice = new ConcurrentHashMap<>();

    /** By partition, how far the node has followed the committees. */
    private final long[] nextOffsets = new long[Topic.PARTITIONS];

    /** The catalogue is up to date as far as the last pulse, but for the regattas which that names. */
    void start(LogReader archive, LogReader follower) {
        for (int partition = 0; partition < Topic.PARTITIONS; partition++) {
            ScorerCheckpoint pulse = ScorerCheckpoint.last(archive, partition);
            nextOffsets[partition] = pulse.nextDecision();
            follower.follow(Topic.COMMITTEE, partition, pulse.nextDecision());
            if (pulse.nextDecision() > 0) {
                Map<String, Listing> listings = new HashMap<>();
                archive.catchUp(
                        Topic.CATALOGUE, partition, 0, record -> listings.put(record.key(), Listing.decode(record)));
                listings.values().stream()
                        .filter(listing -> listing.summary() != null)
                        .forEach(this::add);
                Stream.concat(pulse.failed().stream(), pulse.due().keySet().stream())
                        .forEach(id -> {
                            asleep.add(id);
                            wanted.add(id);
                        });
            }
        }
    }

    private void add(Listing listing) {
        asleep.add(listing.regattaId());
        List<String> regatta = List.of(listing.regattaId());
        listing.devices()
                .forEach(device -> byDevice.merge(
                        device,
                        regatta,
                        (one, other) ->
                                Stream.concat(one.stream(), other.stream()).toList()));
    }

    /** Whether the regatta is asleep. If so, it is woken at the next pause. */
    boolean want(String regattaId) {
        boolean sleeps = asleep.contains(regattaId);
        if (sleeps) {
            wanted.add(regattaId);
        }
        return sleeps;
    }

    /** The same for every regatta that has this key. */
    boolean wantHoldersOf(String key) {
        boolean any = false;
        if (!asleep.isEmpty()) {
            for (String id : byDevice.getOrDefault(Tracker.deviceOf(key), List.of())) {
                any |= want(id);
            }
        }
        return any;
    }

    /** Whether a decision has to wait, and will come with the rest of its regatta's. */
    boolean holdBack(LogRecord record) {
        nextOffsets[record.partition()] = record.offset() + 1;
        return want(record.key());
    }

    void wake(LogReader archive, BiConsumer<String, @Nullable StoredRegatta> woken) {
        for (String id : List.copyOf(wanted)) {
            int partition = Topic.partitionOf(id);
            if (asleep.contains(id)) {
                AtomicReference<@Nullable StoredRegatta> notice = new AtomicReference<>();
                archive.catchUp(Topic.COMMITTEE, partition, 0, record -> {
                    if (record.key().equals(id) && record.offset() < nextOffsets[partition]) {
                        notice.set(StoredRegatta.evolve(notice.get(), record));
                    }
                });
                woken.accept(id, notice.get());
                asleep.remove(id);
            }
            wanted.remove(id);
        }
    }
}
