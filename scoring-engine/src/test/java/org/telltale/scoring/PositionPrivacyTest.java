package org.telltale.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.telltale.standings.Chart;

/** The public sees a boat only while she races. */
class PositionPrivacyTest {
    private static Map<String, Chart.Sighting> seen(Pond pond, int second) {
        Scorer scorer = pond.scorer();
        return scorer.inHindsight(
                        scorer.score(Moment.asOf(Pond.time(second))).races().get(0))
                .chart()
                .boats();
    }

    @Test
    void sheIsSeenFromAQuarterOfAnHourBeforeHerStartAndOnlyNearIt() {
        Pond pond = new Pond().sail("a", 10, -1800, 0, -900, 0, 0, -10).sail("b", 10, -1800, 9000, 0, 0, 9000, 0);
        assertThat(seen(pond, -910)).isEmpty();
        assertThat(seen(pond, -900)).containsOnlyKeys("a");
    }

    @Test
    void afterHerFinishSheStaysAtTheLine() {
        Pond pond = new Pond()
                .lap("a", 5, 700, 1300)
                .sail("a", 5, 1365, 0, -130, 3000, 0, -5000)
                .lap("b", 5, 1500, 2900);
        assertThat(seen(pond, 2800).get("a").time()).isBefore(Pond.time(1300 + 120));
    }

    @Test
    void aBoatThatRetiresIsNotFollowedHomeEvenInAReplay() {
        Pond pond = new Pond()
                .sail("a", 5, -30, 0, -60, 0, 0, 0, 700, 0, Pond.MILE, 800, 0, 1500, 1500, 1500, 1500)
                .lap("b", 5, 1500, 2900);
        assertThat(seen(pond, 1400)).containsKey("a");
        pond.result("{'boat': 'a', 'code': 'RET'}");
        assertThat(seen(pond, 800)).containsKey("a");
        assertThat(seen(pond, 900)).containsOnlyKeys("b");
    }

    @Test
    void aBoatThatLeavesTheCourseAndTellsNobodyIsNotFollowed() {
        Pond pond = new Pond().sail("a", 5, -30, 0, -60, 0, 0, 0, 300, 0, 800, 2300, 8000, 800);
        assertThat(seen(pond, 800)).containsKey("a");
        // Over a leg and a mile from every mark.
        assertThat(seen(pond, 1300)).isEmpty();
    }

    @Test
    void aRaceThatNobodyEndsDoesNotShowHerForEver() {
        Pond pond = new Pond().sail("a", 30, -30, 0, -60, 0, 0, 0, 300, 0, 800, 40_000, 100, 800);
        // Three hours, and one for each of its two miles.
        assertThat(seen(pond, 5 * 3600 - 60)).containsKey("a");
        assertThat(seen(pond, 5 * 3600 + 60)).isEmpty();
    }
}
