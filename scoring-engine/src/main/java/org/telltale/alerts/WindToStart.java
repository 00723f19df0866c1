package org.telltale.alerts;

import java.util.List;
import org.telltale.regatta.AlertKind;
import org.telltale.standings.Alert;
import org.telltale.words.Phrase;

/** Too little or too much wind to start. */
record WindToStart(Situation race, boolean light) implements Rule {
    @Override
    public AlertKind kind() {
        return light ? AlertKind.NO_START_LIGHT_WIND : AlertKind.NO_START_STRONG_WIND;
    }

    @Override
    public Phase phase() {
        return Phase.BEFORE_START;
    }

    private double limitKt() {
        return light ? race.limits().startLeastKt() : race.limits().startMostKt();
    }

    @Override
    public Verdict at(long timeMs) {
        return race.wind()
                .mean(timeMs, race.limits().longMean())
                .map(mean -> Verdict.of((light ? -1 : 1) * (mean.speedKt() - limitKt()), Rule.marginKt(limitKt())))
                .orElse(Verdict.HOLD);
    }

    @Override
    public List<Alert.Mean> readings(long raisedMs) {
        return race.wind().mean(raisedMs, race.limits().longMean()).stream().toList();
    }

    @Override
    public Phrase message(long raisedMs) {
        return Phrase.of(
                "{0} {1}",
                Phrase.of(
                        light ? "The {0}-minute mean is under {1} kt." : "The {0}-minute mean is over {1} kt.",
                        Rule.minutes(race.limits().longMean()),
                        Rule.figure(limitKt())),
                Phrase.of(
                        race.oneDesign()
                                ? "For a one-design class this is only advice."
                                : "A handicap race should not start."));
    }
}
