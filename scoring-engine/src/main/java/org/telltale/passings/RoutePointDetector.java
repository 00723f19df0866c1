package org.telltale.passings;

import org.telltale.tracks.Offset;

/** A route point is passed at any distance, where she comes nearer to the next leg than to this one. */
final class RoutePointDetector extends PassingDetector {
    RoutePointDetector(Setting setting) {
        super(setting);
    }

    @Override
    PassingDetector copy() {
        // It has nothing to remember until it closes, and is never changed after that.
        return closed ? this : new RoutePointDetector(setting);
    }

    @Override
    void look(View view) {
        Offset in = setting.in().unit();
        Offset onward = in.plus(setting.out().unit());
        double before = view.from().dot(onward);
        double after = view.to().dot(onward);
        // Early on the leg, a long tack can take her that way too.
        boolean farOn = view.to().dot(in) > -setting.in().length() / 2
                || view.to().minus(setting.out()).length() < setting.out().length() / 2;
        if (after >= 0 && farOn) {
            best = Approach.during(view.step(), before >= 0 ? 0 : before / (before - after), 0, 0);
            close();
        }
    }
}
