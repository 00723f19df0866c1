package org.telltale.committee.action;

import java.time.Instant;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.regatta.Regatta;
import org.telltale.scoring.Moment;
import org.telltale.scoring.Scoreboard;
import org.telltale.scoring.Scorer;
import org.telltale.standings.RaceAdvice;

/**
 * The regatta's fixes and wind, for an action that rests on what happened on the water.
 *
 * @param scorer holds the telemetry. Each question enters its own regatta in it
 * @param now the regatta's time, which a demo or a replay may be driving
 */
public record Tracks(Scorer scorer, Instant now) {
    public Scoreboard score(Regatta regatta) {
        scorer.enter(regatta);
        return scorer.score(Moment.now(now));
    }

    /** The class has to sail that race. */
    public RaceAdvice advise(Regatta regatta, Race race, RaceClass raceClass) {
        scorer.enter(regatta);
        return scorer.advise(Moment.now(now), race.id(), raceClass.id()).orElseThrow();
    }
}
