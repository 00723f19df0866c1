package org.telltale.passings;

import org.telltale.regatta.Compass;
import org.telltale.tracks.Offset;

/** A mark is passed at her closest approach. */
final class MarkDetector extends PassingDetector {
    private static final double SLIGHT_TURN_DEG = 60;

    MarkDetector(Setting setting) {
        super(setting);
    }

    private MarkDetector(MarkDetector other) {
        super(other);
    }

    @Override
    PassingDetector copy() {
        return new MarkDetector(this);
    }

    @Override
    void look(View view) {
        wentBy |= goesRound(view);
        consider(view.closest(), view);
        considerUnseen(view);
        judge(view);
    }

    /** Whether she passes outside the turn. On a slight turn either side will do. */
    private boolean goesRound(View view) {
        Offset in = setting.in().unit();
        Offset out = setting.out().unit();
        boolean slight = in.dot(out) > Compass.cos(SLIGHT_TURN_DEG);
        Offset outward = slight ? in.plus(out).unit().square() : in.minus(out).unit();
        double before = view.from().dot(outward.square());
        double after = view.to().dot(outward.square());
        if ((before < 0) == (after < 0)) {
            return false;
        }
        double wideM =
                view.from().plus(view.move().times(before / (before - after))).dot(outward);
        return (slight || wideM >= 0)
                && Math.abs(wideM) <= Math.max(nearM, setting.in().length() / 2);
    }
}
