package org.telltale.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.telltale.scoring.Pond.MILE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.telltale.standings.Standings;

/** What the scorer assumed or dropped is told beside the result. The boat a sails a clean race of 1200 s. */
class AssumptionsTest {
    private final Pond pond = new Pond().lap("a", 2, 600, 1200);

    private List<String> warnings() {
        return pond.nextDay().races().get(0).warnings();
    }

    @Test
    void aCleanRaceHasNoWarningAtAnyMoment() {
        pond.race("'timeLimitMinutes': 60").lap("b", 2, 700, 1400);
        for (int second = -60; second < 1600; second += 50) {
            assertThat(pond.asOf(second).warnings()).isEmpty();
        }
        assertThat(warnings()).isEmpty();
    }

    @Test
    void aBoatThatPassesOutsideThePinIsWarnedOfUntilTheCommitteeDecides() {
        pond.sail("b", 2, -30, 0, -60, 0, 0, 0, 700, 0, MILE, 1300, -150, 200, 1500, -150, -400);
        assertThat(warnings())
                .singleElement()
                .asString()
                .startsWith("b is given a finish by GPS, but passed 50 m outside");
        pond.result("{'boat': 'b', 'code': 'NSC'}");
        assertThat(warnings()).isEmpty();
    }

    @Test
    void aBoatThatTurnsAPenaltyAfterTheLineHasBothCrossingsShown() {
        pond.sail("b", 1, -30, 0, -60, 0, 0, 0, 700, 0, MILE, 1400, 0, 0, 1415, 0, -30, 1445, 0, 30, 1500, 0, -80);
        assertThat(warnings()).singleElement().asString().contains("after 1400 s and 1460 s");
    }

    @Test
    void aFinishInAGapOfHerTrackIsCalledAnEstimate() {
        pond.lap("b", 2, 700, 1400).silence("b", 1200, 1440);
        assertThat(warnings()).singleElement().asString().endsWith("are estimates. Enter their finishes: b.");
    }

    @Test
    void aFinishAfterTheTimeLimitThatKeepsItsPlaceIsTold() {
        pond.race("'timeLimitMinutes': 21").lap("b", 2, 700, 1400);
        assertThat(warnings()).singleElement().asString().endsWith("(RRS 35): b.");
    }

    @Test
    void aCodeThatOnlyHerTrackGivesIsTold() {
        pond.lap("b", 2, 700, 1400).silence("b", 900, 2000);
        assertThat(warnings()).singleElement().asString().startsWith("These are scored DNF");
    }

    @Test
    void aRetiredBoatWhoseTrackFinishesIsToldWhereFinishersMatter() {
        pond.lap("b", 2, 700, 1400).result("{'boat': 'b', 'code': 'RET'}");
        assertThat(warnings()).isEmpty();
        pond.race("'finishingWindowMinutes': 10");
        assertThat(warnings()).singleElement().asString().startsWith("These retired");
    }

    @Test
    void aPenaltyThatChangesNothingIsTold() {
        pond.result("{'boat': 'a', 'code': 'RDG', 'points': 2, 'penaltyPercent': 20}")
                .result("{'boat': 'b', 'place': 2, 'penaltySeconds': 60}")
                .result("{'boat': 'c', 'code': 'ZFP'}");
        assertThat(warnings())
                .containsExactly(
                        "These have set points or an average, so their penalties add nothing: a.",
                        "These have an entered place, which their time penalty does not change: b.",
                        "These have a penalty and no finish yet, so they score as DNF: c.");
    }

    @Test
    void aWindThatIsOnlyInferredFromTheTacksIsTold() {
        Pond tacking = new Pond().underPcs();
        for (String boat : List.of("a", "b", "c")) {
            tacking.sail(boat, 2, -30, 0, -60, 0, 0, 0, 400, 800, MILE / 2, 800, 0, MILE, 1400, 0, 0, 1460, 0, -120);
        }
        assertThat(tacking.nextDay().races().get(0).warnings())
                .singleElement()
                .asString()
                .endsWith("inferred from the tracks. Check it on these legs: 1, 2.");
    }

    @Test
    void aFinisherWithNoRatingIsTold() {
        pond.classes("{'id': 'irc', 'scoring': {'method': 'tot'}}")
                .boats("{'id': 'a', 'ratings': {'tot': 1}}, {'id': 'b'}")
                .lap("b", 2, 700, 1400);
        assertThat(warnings()).singleElement().asString().endsWith("Check their ratings: b.");
    }

    @Test
    void ratedBoatsOnScratchAreToldUnlessAnotherClassUsesTheirRatings() {
        pond.boats("{'id': 'a', 'ratings': {'tot': 1}}, {'id': 'b', 'ratings': {'tot': 0.9}}");
        assertThat(warnings()).singleElement().asString().contains("scored on scratch");
        pond.classes("{'id': 'line'}, {'id': 'irc', 'scoring': {'method': 'tot'}}");
        assertThat(warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {-300, 1500, 1990})
    void aBoatThatSailsOnlyTheSecondRaceHasNoFinishInTheFirst(int trackerOnSecond) {
        pond.laterRace("r2", 2000)
                .sail(
                        "b",
                        2,
                        trackerOnSecond,
                        0,
                        -60,
                        1992,
                        0,
                        -20,
                        2002,
                        0,
                        0,
                        2600,
                        0,
                        MILE,
                        3200,
                        0,
                        0,
                        3260,
                        0,
                        -120);
        Standings standings = pond.nextDay();
        assertThat(Pond.row(standings.races().get(0), "b").code()).isEqualTo(trackerOnSecond < 0 ? "DNS" : "DNC");
        assertThat(Pond.row(standings.races().get(1), "b").split().elapsedSeconds())
                .isEqualTo(1200);
    }
}
