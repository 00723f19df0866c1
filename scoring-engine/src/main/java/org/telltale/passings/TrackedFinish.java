package org.telltale.passings;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.telltale.tracks.Offset;
import org.telltale.tracks.Track;

/** Looks at a boat's track around the finish that it gave her, for what an officer on the line would have seen. */
public final class TrackedFinish {
    /** Time enough for two penalty turns. A boat that crosses later is on her way home. */
    private static final long PENALTY_MS = 180_000;

    private static final long ROUNDING_MS = 1000;
    private static final long LONGEST_GAP_MS = 120_000;

    /** She has to be this far back on the course side for a second crossing to be more than GPS noise. */
    private static final double CLEAR_M = 10;

    private final Route route;
    private final long finishMs;
    private final List<Step> steps = new ArrayList<>();

    /** Reads no fix later than {@code untilMs}. */
    public TrackedFinish(Track track, Route route, Instant finish, long untilMs) {
        this.route = route;
        finishMs = finish.toEpochMilli();
        int known = track.countUntil(untilMs);
        int before = -1;
        for (int i = Math.max(0, track.countBefore(finishMs - ROUNDING_MS) - Track.WITNESSES);
                i < known && (before < 0 || track.timeMs(before) < finishMs + PENALTY_MS);
                i++) {
            if (!track.isWild(i, known)) {
                if (before >= 0) {
                    steps.add(
                            new Step(track.timeMs(before), track.position(before), track.timeMs(i), track.position(i)));
                }
                before = i;
            }
        }
    }

    /** How far outside the nearer end of the line she passed, if that is more than GPS explains. */
    public OptionalLong missedByM() {
        for (Step step : steps) {
            Crossing crossing = forwardCrossing(step);
            if (crossing != null && Math.abs(step.timeAt(crossing.share()) - finishMs) <= ROUNDING_MS) {
                return isBetweenTheMarks(crossing, step)
                        ? OptionalLong.empty()
                        : OptionalLong.of(Math.round(crossing.outsideM()));
            }
        }
        return OptionalLong.empty();
    }

    /** When she crossed again from the course side, as a boat does that takes a penalty after the line (RRS 44.2). */
    public Optional<Instant> crossedAgain() {
        boolean wentBack = false;
        for (Step step : steps) {
            if (step.fromMs() > finishMs) {
                wentBack |= Crossing.pastM(
                                Offset.between(route.middle(line(), step.toMs()), step.from()), half(step), course())
                        < -CLEAR_M;
                Crossing crossing = forwardCrossing(step);
                if (wentBack && crossing != null && isBetweenTheMarks(crossing, step)) {
                    return Optional.of(Instant.ofEpochSecond(Math.floorDiv(step.timeAt(crossing.share()) + 500, 1000)));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether her finish lies in a gap in her track, so that its time is an estimate. */
    public boolean isEstimated() {
        return steps.stream()
                .anyMatch(step -> step.fromMs() < finishMs - ROUNDING_MS
                        && step.toMs() > finishMs + ROUNDING_MS
                        && step.toMs() - step.fromMs() > LONGEST_GAP_MS);
    }

    private static boolean isBetweenTheMarks(Crossing crossing, Step step) {
        return crossing.outsideM() <= PassingDetector.GPS_ERROR_M + step.metres() / 2;
    }

    /** A finish that is known by one point has no ends to miss and no side to come back to. */
    private @Nullable Crossing forwardCrossing(Step step) {
        Crossing crossing = Crossing.of(
                Offset.between(route.middle(line(), step.toMs()), step.from()),
                Offset.between(route.middle(line(), step.toMs()), step.to()),
                half(step),
                course());
        return half(step).length() > 0 && crossing != null && crossing.forward() ? crossing : null;
    }

    private int line() {
        return route.size() - 1;
    }

    private Offset half(Step step) {
        return route.halfLine(line(), step.toMs());
    }

    private Offset course() {
        return route.legTo(line(), finishMs).unit();
    }
}
