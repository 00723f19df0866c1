package org.telltale.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.telltale.standings.SeriesStandings;

class SeriesTest {
    /** One line for a race: each boat's place or code, in the order a, b, c and so on, of eight entries. */
    private static List<SeriesStandings.SeriesRow> series(int discards, String... races) {
        return ImportedRegatta.series(8, "'discards': " + discards, races)
                .standings()
                .series()
                .get(0)
                .rows();
    }

    private static SeriesStandings.SeriesRow of(String boat, List<SeriesStandings.SeriesRow> rows) {
        return rows.stream().filter(row -> row.boat().equals(boat)).findFirst().orElseThrow();
    }

    @Test
    void aTieGoesToTheBestCountedScoresWhateverSheDiscarded() {
        var rows = series(1, "2 3 1 4 5", "2 4 1 3 5", "5 2 1 3 4", "DNC 4 1 2 3");
        assertThat(List.of(of("a", rows), of("b", rows)))
                .extracting(row -> row.net().intValue(), row -> row.total().intValue())
                .containsExactly(tuple(9, 18), tuple(9, 13));
        assertThat(of("a", rows).rank()).isLessThan(of("b", rows).rank());
    }

    @Test
    void thenToTheLastRaceAndBoatsStillTiedShareTheRank() {
        assertThat(series(0, "1 2", "2 1").subList(0, 4))
                .extracting(row -> row.boat() + row.rank())
                .containsExactly("b1", "a2", "c3", "d3");
    }

    @Test
    void theEarliestOfHerWorstScoresIsDiscardedButNeverADne() {
        assertThat(of("a", series(1, "DNE 1", "2 1", "2 1")).scores())
                .extracting(SeriesStandings.Score::discarded)
                .containsExactly(false, true, false);
    }

    @Test
    void redressIsTheMeanOfHerOtherRacesOrOfTheEarlierOnes() {
        assertThat(of("a", series(1, "1 2", "2 1", "RDGa 1", "DNC 1", "2 1"))
                        .scores()
                        .get(2)
                        .points())
                .isEqualByComparingTo("3.5");
        assertThat(of("a", series(1, "1 2", "2 1", "2 1", "RDGb 1", "DNC 1"))
                        .scores()
                        .get(3)
                        .points())
                .isEqualByComparingTo("1.7");
    }
}
