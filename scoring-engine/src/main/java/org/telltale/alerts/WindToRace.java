package org.telltale.alerts;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.telltale.regatta.AlertKind;
import org.telltale.standings.Alert;
import org.telltale.words.Phrase;

/** Too little or too much wind to go on. */
record WindToRace(Situation race, boolean light) implements Rule {
    @Override
    public AlertKind kind() {
        return light ? AlertKind.ABANDON_LIGHT_WIND : AlertKind.ABANDON_STRONG_WIND;
    }

    @Override
    public Phase phase() {
        return Phase.RACING;
    }

    @Override
    public long stepMs() {
        return meanMs() / 12;
    }

    private long meanMs() {
        return race.limits().shortMean().toMillis();
    }

    private Optional<Alert.Mean> beyond(long untilMs, Duration length) {
        return race.wind().mean(untilMs, length).filter(mean -> beyondKt(mean) > 0);
    }

    /**
     * The means that follow each other from the gun all count. One between them counts if both its halves are beyond the
     * limit, so that the edges of one squall are not taken for two more.
     */
    private Optional<Alert.Mean> counted(long untilMs) {
        Duration half = race.limits().shortMean().dividedBy(2);
        return beyond(untilMs, race.limits().shortMean())
                .filter(mean -> (untilMs - race.gunMs()) % meanMs() == 0
                        || (beyond(untilMs, half).isPresent()
                                && beyond(untilMs - half.toMillis(), half).isPresent()));
    }

    private double limitKt() {
        return light ? race.limits().raceLeastKt() : race.limits().raceMostKt();
    }

    private double beyondKt(Alert.Mean mean) {
        return (light ? -1 : 1) * (mean.speedKt() - limitKt());
    }

    @Override
    public Verdict at(long timeMs) {
        if (counted(timeMs).isPresent()
                && readings(timeMs).size() >= race.limits().means()) {
            return Verdict.RAISE;
        }
        // Every mean of the last stretch, or a squall that straddles two of them would put the alert out.
        boolean wellInside = LongStream.iterate(
                        timeMs, untilMs -> untilMs >= timeMs - meanMs(), untilMs -> untilMs - stepMs())
                .allMatch(untilMs -> race.wind()
                        .mean(untilMs, race.limits().shortMean())
                        .filter(mean -> beyondKt(mean) <= -Rule.marginKt(limitKt()))
                        .isPresent());
        return wellInside ? Verdict.CLEAR : Verdict.HOLD;
    }

    @Override
    public List<Alert.Mean> readings(long timeMs) {
        long earliestMs = Math.max(race.gunMs(), timeMs - race.limits().within().toMillis());
        List<Alert.Mean> beyond = new ArrayList<>();
        long untilMs = timeMs;
        while (untilMs - meanMs() >= earliestMs) {
            Optional<Alert.Mean> mean = counted(untilMs);
            mean.ifPresent(found -> beyond.add(0, found));
            untilMs -= mean.isPresent() ? meanMs() : stepMs();
        }
        return beyond;
    }

    @Override
    public Phrase message(long raisedMs) {
        return race.withReprieve(
                Phrase.of(
                        light
                                ? "{0} separate {1}-minute means within {2} minutes are under {3} kt."
                                : "{0} separate {1}-minute means within {2} minutes are over {3} kt.",
                        race.limits().means(),
                        Rule.minutes(race.limits().shortMean()),
                        Rule.minutes(race.limits().within()),
                        Rule.figure(limitKt())),
                raisedMs);
    }
}
