package org.telltale.log.committee;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.telltale.edits.Change;
import org.telltale.log.LogReader;
import org.telltale.log.Topic;

/** One regatta's decisions that counted, each with what it changed. */
public final class History {
    private final String regattaId;
    private final List<Entry> entries = new ArrayList<>();
    private @Nullable StoredRegatta stored;
    private long nextOffset;

    /** Its version is the one that it gave the regatta. The first has no changes, as there is nothing to go back to. */
    public record Entry(long version, Instant time, Decision.Label label, List<Change> changes) {}

    public History(String regattaId) {
        this.regattaId = regattaId;
    }

    /** Reads what has been stored since the last call. The oldest is first. */
    public List<Entry> entries(LogReader reader) {
        return entries(reader, (before, after) -> {});
    }

    /** It also shows the caller the regatta before and after each decision that it reads, but for the first. */
    public List<Entry> entries(LogReader reader, BiConsumer<StoredRegatta, StoredRegatta> each) {
        nextOffset = reader.catchUp(Topic.COMMITTEE, Topic.partitionOf(regattaId), nextOffset, record -> {
            if (record.key().equals(regattaId)) {
                StoredRegatta before = stored;
                StoredRegatta after = StoredRegatta.evolve(before, record);
                if (after == null) {
                    entries.clear();
                } else if (after.version() != StoredRegatta.versionOf(before)) {
                    Decision decision = Decision.decode(record.value());
                    entries.add(new Entry(
                            after.version(),
                            decision.time(),
                            decision.label(),
                            before == null ? List.of() : before.file().changesTo(after.file())));
                    if (before != null) {
                        each.accept(before, after);
                    }
                }
                stored = after;
            }
        });
        return List.copyOf(entries);
    }

    /** By version, the decision that took each back. One that was itself undone takes nothing back. */
    public static Map<Long, Long> undone(List<Entry> entries) {
        Map<Long, Long> undone = new HashMap<>();
        for (int i = entries.size() - 1; i >= 0; i--) {
            Entry entry = entries.get(i);
            if (entry.label.undoes() != null && !undone.containsKey(entry.version)) {
                undone.putIfAbsent(entry.label.undoes(), entry.version);
            }
        }
        return undone;
    }
}
