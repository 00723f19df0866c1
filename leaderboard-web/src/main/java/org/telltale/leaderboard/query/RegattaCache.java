package org.telltale.leaderboard.query;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.telltale.engine.RegattaState;

/** The regattas that any loader has open, so that a large one is in memory once. Each stays while one of them holds it. */
final class RegattaCache {
    private final Map<String, WeakReference<Entry>> entries = new HashMap<>();

    /** The lock is fair, so the committee waits for one spectator's question at most. */
    record Entry(RegattaState state, Lock lock) {}

    synchronized Entry take(String regattaId, long firstDecision) {
        entries.values().removeIf(gone -> gone.get() == null);
        Entry entry = Optional.ofNullable(entries.get(regattaId))
                .map(WeakReference::get)
                .orElseGet(() -> new Entry(new RegattaState(regattaId, firstDecision), new ReentrantLock(true)));
        entries.put(regattaId, new WeakReference<>(entry));
        return entry;
    }
}
