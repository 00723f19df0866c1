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
    private final Set<String> unloaded = ConcurrentHashMap.newKeySet();
    private final Set<String> wanted = ConcurrentHashMap.newKeySet();
    private final Map<String, List<String>> byDevice = new ConcurrentHashMap<>();

    /** By partition, how far the node has followed the committees. */
    private final long[] nextOffsets = new long[Topic.PARTITIONS];

    /** The catalogue is up to date as far as the last checkpoint, but for the regattas which that names. */
    void start(LogReader history, LogReader follower) {
        for (int partition = 0; partition < Topic.PARTITIONS; partition++) {
            ScorerCheckpoint checkpoint = ScorerCheckpoint.last(history, partition);
            nextOffsets[partition] = checkpoint.nextDecision();
            follower.follow(Topic.COMMITTEE, partition, checkpoint.nextDecision());
            if (checkpoint.nextDecision() > 0) {
                Map<String, Listing> listings = new HashMap<>();
                history.catchUp(
                        Topic.CATALOGUE, partition, 0, record -> listings.put(record.key(), Listing.decode(record)));
                listings.values().stream()
                        .filter(listing -> listing.summary() != null)
                        .forEach(this::add);
                Stream.concat(checkpoint.failed().stream(), checkpoint.due().keySet().stream())
                        .forEach(id -> {
                            unloaded.add(id);
                            wanted.add(id);
                        });
            }
        }
    }

    private void add(Listing listing) {
        unloaded.add(listing.regattaId());
        List<String> regatta = List.of(listing.regattaId());
        listing.devices()
                .forEach(device -> byDevice.merge(
                        device,
                        regatta,
                        (one, other) ->
                                Stream.concat(one.stream(), other.stream()).toList()));
    }

    /** Whether the regatta is unloaded. If so, it is loaded at the next pause. */
    boolean want(String regattaId) {
        boolean isUnloaded = unloaded.contains(regattaId);
        if (isUnloaded) {
            wanted.add(regattaId);
        }
        return isUnloaded;
    }

    /** The same for every regatta that has this key. */
    boolean wantRegattasOf(String key) {
        boolean any = false;
        if (!unloaded.isEmpty()) {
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

    void load(LogReader history, BiConsumer<String, @Nullable StoredRegatta> loaded) {
        for (String id : List.copyOf(wanted)) {
            int partition = Topic.partitionOf(id);
            if (unloaded.contains(id)) {
                AtomicReference<@Nullable StoredRegatta> stored = new AtomicReference<>();
                history.catchUp(Topic.COMMITTEE, partition, 0, record -> {
                    if (record.key().equals(id) && record.offset() < nextOffsets[partition]) {
                        stored.set(StoredRegatta.evolve(stored.get(), record));
                    }
                });
                loaded.accept(id, stored.get());
                unloaded.remove(id);
            }
            wanted.remove(id);
        }
    }
}
