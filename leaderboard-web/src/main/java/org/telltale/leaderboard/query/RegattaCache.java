package org.telltale.leaderboard.query;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.telltale.engine.RegattaState;

/** The regattas that any archive has open, so that a large one is in memory once. Each stays while one of them holds it. */
public final class RegattaCache {
    private final Map<String, WeakReference<Volume>> volumes = new HashMap<>();

    /** Turns are fair, so the committee waits for one spectator's question at most. */
    record Volume(RegattaState state, Lock turn) {}

    synchronized Volume take(String regattaId, long firstDecision) {
        volumes.values().removeIf(gone -> gone.get() == null);
        Volume volume = Optional.ofNullable(volumes.get(regattaId))
                .map(WeakReference::get)
                .orElseGet(() -> new Volume(new RegattaState(regattaId, firstDecision), new ReentrantLock(true)));
        volumes.put(regattaId, new WeakReference<>(volume));
        return volume;
    }
}
