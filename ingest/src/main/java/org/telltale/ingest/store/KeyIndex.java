package org.telltale.ingest.store;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.log.committee.StoredRegatta;
import org.telltale.regatta.Tracker;

/** Which regattas have each tracker's key. One thread changes it, and any may ask. */
final class KeyIndex {
    private final Map<String, List<KeyHolder>> byKey = new ConcurrentHashMap<>();

    /** A boat may keep one key from regatta to regatta. */
    List<KeyHolder> holders(String key) {
        // A phone's keyboard makes the first letter a capital.
        List<KeyHolder> exact = byKey.get(key);
        return exact != null ? exact : byKey.getOrDefault(key.toLowerCase(Locale.ROOT), List.of());
    }

    /** A key that stays is never missing, even for a moment. */
    void update(String regattaId, @Nullable StoredRegatta before, @Nullable StoredRegatta after) {
        if (before != null
                && after != null
                && before.regatta().tracking().equals(after.regatta().tracking())) {
            return;
        }
        Map<String, KeyHolder> held = new HashMap<>();
        if (after != null) {
            after.regatta()
                    .tracking()
                    .byDevice()
                    .forEach((device, spells) -> held.put(
                            spells.get(0).key(),
                            new KeyHolder(
                                    regattaId, device, spells, spells.stream().anyMatch(Tracker::revoked))));
        }
        Stream.concat(Stream.ofNullable(before), Stream.ofNullable(after))
                .flatMap(stored -> stored.regatta().tracking().trackers().stream())
                .forEach(tracker -> byKey.compute(tracker.key(), (key, old) -> {
                    List<KeyHolder> all = Stream.concat(
                                    Stream.ofNullable(old)
                                            .flatMap(List::stream)
                                            .filter(holder ->
                                                    !holder.regattaId().equals(regattaId)),
                                    Stream.ofNullable(held.get(key)))
                            .toList();
                    return all.isEmpty() ? null : all;
                }));
    }
}
