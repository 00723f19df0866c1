package org.telltale.alerts;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.telltale.regatta.AlertKind;
import org.telltale.standings.Alert;
import org.telltale.words.Phrase;
import org.telltale.working.Working;

/** One alert. What it says at a moment rests on nothing later. */
interface Rule {
    /** Between a limit and a margin inside it an alert stays as it is, so that it does not flicker. */
    enum Verdict {
        RAISE,
        HOLD,
        CLEAR;

        static Verdict of(double beyond, double margin) {
            return beyond > 0 ? RAISE : beyond > -margin ? HOLD : CLEAR;
        }
    }

    enum Phase {
        BEFORE_START,
        FIRST_BEAT,
        AFTER_FIRST_BEAT,
        RACING,
        THROUGHOUT
    }

    AlertKind kind();

    Phase phase();

    /** It is judged this often, counted from the gun. */
    default long stepMs() {
        return 1000;
    }

    Verdict at(long timeMs);

    Phrase message(long raisedMs);

    default List<Alert.Mean> readings(long raisedMs) {
        return List.of();
    }

    default @Nullable String sensor() {
        return null;
    }

    static double marginKt(double limitKt) {
        return Math.max(0.5, limitKt / 20);
    }

    static String figure(double value) {
        return Working.shown(Math.round(value * 10) / 10.0);
    }

    static String minutes(Duration time) {
        return figure(time.toSeconds() / 60.0);
    }
}
