package org.telltale.passings;

import static java.util.Objects.requireNonNull;

/** A finish known by one point only: her closest approach as she first brings it abeam. */
final class FinishMarkDetector extends PassingDetector {
    FinishMarkDetector(Setting setting) {
        super(setting);
    }

    private FinishMarkDetector(FinishMarkDetector other) {
        super(other);
    }

    @Override
    PassingDetector copy() {
        return new FinishMarkDetector(this);
    }

    @Override
    void look(View view) {
        Crossing abeam = Crossing.of(
                view.from(), view.to(), view.halfLine(), setting.in().unit());
        Approach closest = view.closest();
        if (abeam != null && abeam.forward() && abeam.outsideM() <= setting.zoneM()) {
            wentBy = true;
            best = best != null && best.unseen() ? null : best;
        }
        consider(closest, view);
        if (wentBy) {
            sure = true;
            // What she does next, such as motoring past it into harbour, is not racing.
            closed = isBlind(view) || view.distanceM() > requireNonNull(best).nearestM();
        } else {
            considerUnseen(view);
            judge(view);
        }
    }
}
