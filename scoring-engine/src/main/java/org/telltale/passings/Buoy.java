package org.telltale.passings;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.telltale.regatta.Mark;
import org.telltale.regatta.Position;
import org.telltale.tracks.Offset;
import org.telltale.tracks.Track;

/**
 * The mark that one class rounds at one waypoint. After a change of course (RRS 33) the old mark and the new one may both
 * lie on the water, so the leg decides between them, and not the time.
 *
 * @param mark with only the moves that hold for this rounding
 * @param laid the last move that was signalled for this leg or an earlier one
 * @param untilMs when it was next moved for other legs, after which its tracker may be on the other mark
 */
record Buoy(Mark mark, Mark.@Nullable Move laid, long untilMs) {
    /** A mark boat at 30 kt. */
    private static final double FASTEST_MARK_MPS = 15;

    private static final double JITTER_M = 30;
    private static final double FURTHEST_FROM_CHART_M = 20_000;

    /** A mark swings no further than this on its anchor. */
    private static final double SWING_M = 100;

    static Buoy lastLaid(Mark mark) {
        return new Buoy(mark, null, Long.MAX_VALUE);
    }

    static Buoy at(int waypoint, Mark mark) {
        List<Mark.Move> moves = new ArrayList<>();
        Mark.Move laid = null;
        long untilMs = Long.MAX_VALUE;
        for (Mark.Move move : mark.moves()) {
            Integer firstLeg = move.firstLeg();
            if (firstLeg != null && !Mark.Move.reaches(firstLeg, waypoint)) {
                untilMs = Math.min(untilMs, move.atMs());
            } else {
                moves.add(move);
                laid = firstLeg == null ? laid : move;
                untilMs = Long.MAX_VALUE;
            }
        }
        return new Buoy(new Mark(mark.id(), mark.name(), mark.position(), moves), laid, untilMs);
    }

    /** The later of the committee's word and the tracker's holds. */
    Position position(Track track, long askedMs) {
        long timeMs = Math.min(untilMs, laid == null ? askedMs : Math.max(askedMs, laid.atMs()));
        int last = track.countUntil(timeMs) - 1;
        Mark.Move moved = mark.lastMove(timeMs);
        Position onChart = moved == null ? mark.position() : moved.position();
        if (last >= 0 && isWild(track, last, onChart)) {
            last--;
        }
        return last < 0 || (moved != null && moved.atMs() > track.timeMs(last)) || isOnTheOldMark(track, last)
                ? onChart
                : track.position(last);
    }

    /** A tracker that stays where it lay before a change of course was left on the old mark. */
    private boolean isOnTheOldMark(Track track, int index) {
        if (laid == null) {
            return false;
        }
        int before = track.countUntil(laid.atMs()) - 1;
        return before >= 0
                && Offset.between(track.position(before), track.position(index)).length() <= SWING_M
                && Offset.between(track.position(before), laid.position()).length() > 2 * SWING_M;
    }

    /** A fix is wild if it agrees with neither of the two before it. The chart stands in for those that are missing. */
    private static boolean isWild(Track track, int index, Position onChart) {
        for (int earlier = index - 1; earlier >= index - 2; earlier--) {
            double reachM = earlier < 0
                    ? FURTHEST_FROM_CHART_M
                    : JITTER_M + FASTEST_MARK_MPS * (track.timeMs(index) - track.timeMs(earlier)) / 1000.0;
            if (Offset.between(earlier < 0 ? onChart : track.position(earlier), track.position(index))
                            .length()
                    <= Math.min(reachM, FURTHEST_FROM_CHART_M)) {
                return false;
            }
        }
        return true;
    }
}
