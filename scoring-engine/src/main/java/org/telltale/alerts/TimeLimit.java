package org.telltale.alerts;

import java.util.Optional;
import org.telltale.regatta.AlertKind;
import org.telltale.words.Phrase;

/** Too much of the fleet is projected to miss the time limit, at two looks in a row. */
record TimeLimit(Situation race, Outlook outlook) implements Rule {
    /** It clears only once they would finish with this part of the limit used. */
    private static final double IN_GOOD_TIME = 0.95;

    @Override
    public AlertKind kind() {
        return AlertKind.ABANDON_TIME_LIMIT;
    }

    @Override
    public Phase phase() {
        return Phase.RACING;
    }

    @Override
    public long stepMs() {
        return outlook.stepMs();
    }

    private Optional<Boolean> isLate(long timeMs, double part) {
        return outlook.latePercent(timeMs, part)
                .map(late -> late > race.limits().latePercent());
    }

    @Override
    public Verdict at(long timeMs) {
        if (isLate(timeMs, 1).orElse(false) && isLate(timeMs - stepMs(), 1).orElse(false)) {
            return Verdict.RAISE;
        }
        return isLate(timeMs, IN_GOOD_TIME).orElse(true) ? Verdict.HOLD : Verdict.CLEAR;
    }

    @Override
    public Phrase message(long raisedMs) {
        return Phrase.of(
                "{0} % of the fleet is projected to miss the time limit of {1} minutes.",
                Math.round(outlook.latePercent(raisedMs, 1).orElseThrow()), Rule.minutes(outlook.limit()));
    }
}
