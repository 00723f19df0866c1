package org.telltale.passings;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.telltale.tracks.Offset;

/** A gate or a finish line is passed where she crosses it. A gate that GPS has her miss is passed like a mark. */
final class LineDetector extends PassingDetector {
    private static final double GATE_AGREEMENT_M = 60;

    private @Nullable Approach crossed;

    /** She has been clearly on the course side, so that a crossing is not GPS noise on her way to a mark beyond the line. */
    private boolean approaching;

    LineDetector(Setting setting, Offset halfLine) {
        super(setting);
        approaching =
                Crossing.pastM(setting.in().times(-1), halfLine, setting.in().unit()) > -2 * GPS_ERROR_M;
    }

    private LineDetector(LineDetector other) {
        super(other);
        crossed = other.crossed;
        approaching = other.approaching;
    }

    @Override
    PassingDetector copy() {
        return new LineDetector(this);
    }

    @Override
    void look(View view) {
        if (crossed != null) {
            watchGateMark(crossed, view);
            return;
        }
        Offset course = setting.in().unit();
        approaching |= isBlind(view) || Crossing.pastM(view.from(), view.halfLine(), course) < -GPS_ERROR_M;
        Crossing crossing = Crossing.of(view.from(), view.to(), view.halfLine(), course);
        if (approaching && crossing != null && crossing.forward()) {
            // The longer the step, the further her real path may lie from it.
            double missM =
                    Math.max(0, crossing.outsideM() - GPS_ERROR_M - view.move().length() / 2);
            Approach approach = Approach.during(view.step(), crossing.share(), missM, crossing.toMarkM());
            if (missM == 0) {
                best = approach;
                crossed = approach;
                sure = true;
                closed = setting.isFinish();
                return;
            }
            consider(approach, view);
        }
        if (!setting.isFinish()) {
            consider(view.closest(), view);
        }
        considerUnseen(view);
        judge(view);
    }

    /** A gate is timed by its line, unless she crosses that far from the mark that she then rounds. */
    private void watchGateMark(Approach crossing, View view) {
        Approach closest = view.closest();
        boolean nearer = closest.nearestM()
                < Math.min(crossing.nearestM() / 2, requireNonNull(best).nearestM());
        if (nearer && Offset.between(crossing.position(), closest.position()).length() > GATE_AGREEMENT_M) {
            best = new Approach(closest.timeMs(), closest.position(), 0, closest.nearestM(), false);
        }
        closed = view.distanceM() > nearM;
    }
}
