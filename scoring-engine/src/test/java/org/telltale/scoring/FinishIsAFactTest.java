package org.telltale.scoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telltale.notation.Numbers;
import org.telltale.regattafile.RegattaFile;
import org.telltale.standings.RaceStandings;

/** What a finish still counts for after a later code, and which races count in the series. */
class FinishIsAFactTest {
    private static final String GUN = "'start': '2026-06-13T12:00:00Z'";
    private static final String WINDOW = "'finishingWindowMinutes': 10";
    private static final String PLACES = "{'boat': 'b', 'place': 1}, {'boat': 'a', 'place': 2}";

    /** One race of the six boats a to f. */
    private static RaceStandings race(String series, String race, String... results) {
        String json =
                "{'classes': [{'id': 'c', 'series': {%s}}], 'boats': [{'id': 'a'}, {'id': 'b'}, {'id': 'c'}, {'id': 'd'}, {'id': 'e'}, {'id': 'f'}], 'races': [{'id': 'r1', %s, 'results': [%s]}]}"
                        .formatted(series, race, String.join(", ", results));
        Scorer scorer = new Scorer();
        scorer.enter(
                RegattaFile.read(json.replace('\'', '"').getBytes(UTF_8), "cup").regatta());
        return scorer.score(Moment.now(Pond.time(100_000))).standings().races().get(0);
    }

    private static String timed(String boat, int seconds, String code) {
        return "{'boat': '%s', 'elapsedSeconds': %d%s}"
                .formatted(boat, seconds, code.isEmpty() ? "" : ", 'code': '" + code + "'");
    }

    private static String score(RaceStandings race, String boat) {
        return Pond.row(race, boat).code() + " "
                + Numbers.plain(Pond.row(race, boat).points());
    }

    private static String calledOff(String signal) {
        return "'calledOff': [{'signal': '" + signal
                + "', 'at': '2026-06-13T11:30:00Z', 'starts': {'c': '2026-06-13T11:00:00Z'}}]";
    }

    @ParameterizedTest
    @CsvSource({"DSQ, true", "RET, true", "DNE, true", "OCS, false", "NSC, false"})
    void aRaceCountsIfItsOnlyBoatInsideTheTimeLimitSailedTheCourse(String code, boolean counts) {
        RaceStandings race = race("", GUN + ", 'timeLimitMinutes': 60", timed("a", 3500, code), timed("b", 3700, ""));
        assertThat(race.counts()).isEqualTo(counts);
        assertThat(Pond.row(race, "b").points()).isEqualByComparingTo("1");
    }

    @Test
    void aRaceCountsThoughItsOnlyFinisherIsDisqualified() {
        assertThat(race("", GUN, timed("a", 3500, "DSQ"), "{'boat': 'b', 'code': 'DNF'}")
                        .counts())
                .isTrue();
    }

    @Test
    void disqualifyingTheWinnerDoesNotMoveTheFinishingWindow() {
        assertThat(score(race(WINDOW, GUN, timed("a", 3000, "DSQ"), timed("b", 3400, ""), timed("d", 3800, "")), "d"))
                .isEqualTo("TLE 7");
    }

    @Test
    void boatsThatFinishedAndThenLostTheirPlacesAreAmongTheFinishers() {
        String[] results = {
            timed("a", 3000, ""),
            timed("b", 3100, "DSQ"),
            timed("c", 3200, "RET"),
            "{'boat': 'd', 'code': 'RET'}",
            timed("e", 4000, "")
        };
        String codes = WINDOW + ", 'codes': {'TLE': {'score': 'finishers', 'plus': 2}";
        assertThat(score(race(codes + "}", GUN, results), "e")).isEqualTo("TLE 5");
        assertThat(score(race(codes + ", 'DSQ': {'finished': false}}", GUN, results), "e"))
                .isEqualTo("TLE 4");
    }

    @Test
    void aZFlagPenaltyDoesNotSaveABoatFromTheFinishingWindow() {
        RaceStandings race = race(WINDOW, GUN, timed("a", 3000, ""), timed("b", 3700, ""), timed("c", 4200, "ZFP"));
        assertThat(List.of(score(race, "b"), score(race, "c"))).containsOnly("TLE 7");
    }

    @Test
    void aBoatOnDutyDidNotComeToTheStartingArea() {
        assertThat(score(
                        race(
                                "'nonFinishers': 'A5.3'",
                                GUN,
                                PLACES,
                                "{'boat': 'c', 'code': 'DNF'}",
                                "{'boat': 'd', 'code': 'OOD'}"),
                        "c"))
                .isEqualTo("DNF 4");
    }

    @Test
    void anAbandonedRaceThatKeptItsPlacesDoesNotCountAndSaysSo() {
        RaceStandings race = race("", calledOff("abandoned") + ", 'counts': true", PLACES);
        assertThat(race.counts()).isFalse();
        assertThat(race.rows()).allMatch(row -> row.split().place() == null);
        assertThat(race.warnings()).singleElement().asString().startsWith("This race was abandoned");
    }

    @Test
    void aRecalledRaceThatKeptABlackFlagIsStillToBeSailed() {
        RaceStandings race = race("", calledOff("recalled"), "{'boat': 'a', 'code': 'BFD'}");
        assertThat(race.status()).isEqualTo(RaceStandings.Status.SCHEDULED);
        assertThat(race.counts()).isFalse();
        assertThat(race.warnings()).isEmpty();
    }

    @Test
    void aRaceThatWasSailedAgainCounts() {
        assertThat(race("", calledOff("abandoned") + ", " + GUN, PLACES).counts())
                .isTrue();
        String madeFinal = ", 'rulings': {'c': {'final': {'at': '2026-06-13T15:00:00Z'}}}";
        for (String withNoStart : List.of(calledOff("postponed"), calledOff("abandoned") + madeFinal)) {
            RaceStandings race = race("", withNoStart, PLACES);
            assertThat(race.counts()).isTrue();
            assertThat(race.warnings()).singleElement().asString().endsWith("Set that start.");
        }
    }

    @Test
    void aRaceThatIsLeftOutOfTheSeriesSaysWhy() {
        assertThat(race("", GUN + ", 'counts': false", PLACES).warnings())
                .containsExactly("This race is set not to count in the series.");
        assertThat(race("", "'name': 'Calm'", "{'boat': 'a', 'code': 'DNF'}").warnings())
                .singleElement()
                .asString()
                .startsWith("No boat sailed the course");
    }
}
