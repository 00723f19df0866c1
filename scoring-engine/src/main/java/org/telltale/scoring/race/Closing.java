package org.telltale.scoring.race;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** When tracks stop counting for a race, so that no boat finishes it by sailing the next, or races for ever at her mooring. */
final class Closing {
    private static final long LEAST_WAIT_SECONDS = 3600;
    private static final int SLOWEST_TO_LATEST = 3;

    private Closing() {}

    /**
     * Never, until a boat has finished.
     *
     * @param movedOn the boats that have completed a leg of the class's next race
     */
    static long timeMs(ClassRace classRace, List<Competitor> boats, Set<String> movedOn) {
        Instant start = classRace.start();
        if (start == null) {
            return Long.MAX_VALUE;
        }
        long closeMs = Long.MAX_VALUE;
        long nextGunMs = classRace.nextStart() == null
                ? Long.MAX_VALUE
                : classRace.nextStart().toEpochMilli();
        boolean nextHasBegun = false;
        List<Competitor> finishers = boats.stream()
                .filter(boat -> boat.elapsedSeconds() != null)
                .sorted(Comparator.comparing(boat -> requireNonNull(boat.elapsedSeconds())))
                .toList();
        for (Competitor boat : finishers) {
            long seconds = requireNonNull(boat.elapsedSeconds());
            long finishMs = start.plusSeconds(seconds).toEpochMilli();
            if (finishMs <= closeMs || boat.result().hasFinish()) {
                closeMs = start.plusSeconds(Math.max(seconds * SLOWEST_TO_LATEST, seconds + LEAST_WAIT_SECONDS))
                        .toEpochMilli();
                // A scheduled gun proves nothing, as races are often postponed.
                nextHasBegun |= finishMs <= nextGunMs && movedOn.contains(boat.id());
            }
        }
        return nextHasBegun ? Math.min(closeMs, nextGunMs) : closeMs;
    }
}
