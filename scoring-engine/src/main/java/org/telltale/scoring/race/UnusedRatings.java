package org.telltale.scoring.race;

import org.telltale.regatta.Boat;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.regatta.Ratings;
import org.telltale.regatta.Regatta;
import org.telltale.regatta.Scoring;
import org.telltale.standings.RaceStandings;
import org.telltale.standings.Row;
import org.telltale.words.Phrase;

/** Warns of a class that is scored on scratch although its boats have different ratings, which no class of theirs uses. */
public final class UnusedRatings {
    private UnusedRatings() {}

    public static RaceStandings warn(Regatta regatta, Race race, RaceClass raceClass, RaceStandings scored) {
        boolean byScratchTimes = race.scoringOf(raceClass) instanceof Scoring.Scratch
                && raceClass.scoring() instanceof Scoring.Scratch
                && scored.rows().stream()
                        .anyMatch(row -> row.status() == Row.Status.FINISHED
                                && row.entered().place() == null);
        if (!byScratchTimes) {
            return scored;
        }
        long ratings = regatta.entries(raceClass).stream()
                .filter(boat -> !boat.ratings().equals(Ratings.NONE)
                        && regatta.classesOf(race, boat).stream()
                                .allMatch(hers -> race.scoringOf(hers) instanceof Scoring.Scratch))
                .map(Boat::ratings)
                .distinct()
                .limit(2)
                .count();
        return ratings < 2
                ? scored
                : scored.withWarning(
                        Phrase.of(
                                "These boats have different ratings, but the class is scored on scratch. Choose its scoring method if they should count."));
    }
}
