package org.telltale.regatta;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A buoy, a committee boat or a route point.
 *
 * @param position where it lies until its first fix or move
 */
public record Mark(String id, String name, Position position, List<Move> moves) {
    /**
     * The committee has laid it again.
     *
     * @param raceId null for every race
     * @param atMs in Unix milliseconds; the least of all for where it lies from the beginning
     * @param id what a class's ruling calls it
     * @param firstLeg the first leg that it changes for one class (RRS 33), or null where it holds by its time alone
     */
    public record Move(
            @Nullable String raceId,
            long atMs,
            Position position,
            String id,
            @Nullable Integer firstLeg) {
        public Move(@Nullable String raceId, long atMs, Position position) {
            this(raceId, atMs, position, "", null);
        }

        /** Leg n ends at waypoint n, and begins where the leg before it ended. Only the first leg takes its start with it. */
        public static boolean reaches(int firstLeg, int waypoint) {
            return firstLeg <= Math.max(1, waypoint);
        }
    }

    /** With the moves that hold in one race, the latest last. */
    public Mark in(Race race) {
        return new Mark(
                id,
                name,
                position,
                moves.stream()
                        .filter(move -> move.raceId == null || move.raceId.equals(race.id()))
                        .sorted(Comparator.comparingLong(Move::atMs))
                        .toList());
    }

    /** The same, with the first leg that each move changes for one class. */
    public Mark in(Race race, RaceClass raceClass) {
        Map<String, Integer> firstLegs = race.conduct().ruling(raceClass).firstLegs();
        return new Mark(
                id,
                name,
                position,
                in(race).moves.stream()
                        .map(move -> new Move(move.raceId, move.atMs, move.position, move.id, firstLegs.get(move.id)))
                        .toList());
    }

    /** Of one race's moves, the last before a moment. */
    public @Nullable Move lastMove(long timeMs) {
        for (int i = moves.size() - 1; i >= 0; i--) {
            if (moves.get(i).atMs <= timeMs) {
                return moves.get(i);
            }
        }
        return null;
    }
}
