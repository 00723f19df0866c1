package org.telltale.scoring.race;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.telltale.passings.Follower;
import org.telltale.tracks.Logbook;
import org.telltale.tracks.Track;

/** Finds the boats that sat a race out and sailed the class's next, whose tracks would otherwise finish both. */
final class NextRace {
    /** A boat that is first heard of this near the next gun came for that race. */
    private static final long SEQUENCE_MS = 600_000;

    private static final long EARLY_START_MS = 120_000;

    private NextRace() {}

    /**
     * By boat, the moment from which her track is no part of this race.
     *
     * @param movedOn the boats that have completed a leg of the next race
     */
    static Map<String, Long> leftMs(ClassRace classRace, List<Competitor> boats, Set<String> movedOn, Logbook logbook) {
        Instant start = classRace.start();
        Instant next = classRace.nextStart();
        if (start == null || next == null || movedOn.isEmpty()) {
            return Map.of();
        }
        long beforeMs = start.toEpochMilli() - Follower.LEAD_MS - 1;
        long nextMs = next.toEpochMilli();
        OptionalLong firstFinishMs = boats.stream()
                .filter(boat -> boat.entered().hasFinish()
                        || isHeard(logbook.track(boat.id()), beforeMs, start.toEpochMilli() + SEQUENCE_MS))
                .flatMap(boat -> Stream.ofNullable(boat.elapsedSeconds()))
                .mapToLong(seconds -> start.plusSeconds(seconds).toEpochMilli())
                .filter(finishMs -> finishMs <= nextMs)
                .min();
        boolean wasSailed = firstFinishMs.isPresent()
                || boats.stream().anyMatch(boat -> boat.entered().place() != null);
        long cameByMs = firstFinishMs.orElse(Math.max(start.toEpochMilli() + SEQUENCE_MS, nextMs - SEQUENCE_MS));
        Map<String, Long> left = new HashMap<>();
        for (Competitor boat : boats) {
            if (!movedOn.contains(boat.id())
                    || boat.entered().hasFinish()
                    || boat.passings().size() < 2) {
                continue;
            }
            Instant started = boat.passings().get(0);
            Instant rounded = boat.passings().get(1);
            if (!isHeard(logbook.track(boat.id()), beforeMs, cameByMs)) {
                left.put(boat.id(), beforeMs);
            } else if ((rounded == null || rounded.isAfter(next))
                    && (wasSailed || (started != null && started.toEpochMilli() >= nextMs - EARLY_START_MS))) {
                left.put(boat.id(), nextMs - EARLY_START_MS);
            }
        }
        return left;
    }

    private static boolean isHeard(Track track, long afterMs, long untilMs) {
        return track.countUntil(untilMs) > track.countUntil(afterMs);
    }
}
