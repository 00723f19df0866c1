package org.telltale.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What sailing instructions change in Appendix A. */
class SailingInstructionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'codes': {'DNF': {'score': 'finishers'}}                                   | 1 2 DNF DNS - - | 1 2 3 3 7 7
            'codes': {'DNF': {'score': 'starters'}, 'DNC': {'score': 'came', 'plus': 2}} | 1 2 DNF DNS - - | 1 2 4 4 6 6
            'codes': {'LATE': {'score': 'fixed', 'plus': 4.5}, 'DSQ': {'like': 'DNC', 'plus': 1}} | 1 2,LATE 3 DSQ - - | 1 4.5 2 8 7 7
            'codes': {'STP': {'penaltyPoints': 1.5}}                                   | 1,STP 2 3 4 5 6,STP | 2.5 2 3 4 5 7
            'codes': {'SCP': {'penaltyPercent': 10, 'leastPenalty': 2}}                | 1,SCP 2 3 4 5 6 | 3 2 3 4 5 6
            'codes': {'SCP': {'penaltyPercent': 50, 'percentOf': 'entries'}}           | 1,SCP 2 3 4 5 6 | 4 2 3 4 5 6
            'codes': {'TIM': {'penaltyTimePercent': 2}}                                | 1000s,TIM 1019s 1020s 1021s 1s,'penaltySeconds':2000 - | 2.5 1 2.5 4 5 7
            'pointsForWin': 0.75                                                       | 1 2 3 4 5 6     | 0.75 2 3 4 5 6
            'finishingWindowMinutes': 10                                               | 1000s 1600s 1601s - - - | 1 2 7 7 7 7
            'finishingWindowMinutes': 10, 'codes': {'TLE': {'score': 'last-finisher', 'plus': 2}} | 1000s 1600s 1601s DNF - - | 1 2 4 7 7 7
            ``                                                                         | 1 2 3 4 5 -; 'weight': 1.5 | 1.5 3 4.5 6 7.5 10.5
            """)
    void aRaceIsScoredByTheEventsOwnRules(String rules, String race, String points) {
        assertThat(ImportedRegatta.series(6, rules, race).points())
                .isEqualTo(Arrays.stream(points.split(" ")).map(Double::valueOf).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [0, 0, 0, 1, 1, 1, 1, 2] | 3 | 3
            [0, 0, 0, 1, 1, 1, 1, 2] | 4 | 3
            [0, 0, 0, 1, 1, 1, 1, 2] | 9 | 7
            {'oneInEvery': 3}        | 8 | 6
            """)
    void discardsFollowTheRacesCompleted(String discards, int races, int net) {
        assertThat(ImportedRegatta.series(
                                1,
                                "'discards': " + discards,
                                Collections.nCopies(races, "1").toArray(String[]::new))
                        .ranking())
                .containsExactly("1 a " + net);
    }

    @Test
    void aRaceMayBeUndiscardableOrAbandoned() {
        assertThat(ImportedRegatta.series(2, "", "2 1; 'discardable': false", "1 2", "1 2", "2 1; 'counts': false")
                        .ranking())
                .containsExactly("1 a 3", "2 b 3");
    }

    @Test
    void aMedalRaceCountsDoubleBreaksTiesAndPutsItsBoatsFirst() {
        ImportedRegatta imported =
                ImportedRegatta.series(3, "'discards': 0", "1 2 3", "1 2 3", "2 1; 'medal': true, 'boats': ['a', 'b']");
        assertThat(imported.ranking()).containsExactly("1 b 6", "2 a 6", "3 c 6");
        assertThat(imported.working("a")).contains("2 × 2 = 4", "decided by the medal race", "4 against 2 = behind");
    }

    @Test
    void redressInAWeightedRaceAveragesHerPlainPoints() {
        ImportedRegatta imported = ImportedRegatta.series(2, "", "1 2; 'weight': 3", "2 1", "RDG 1; 'weight': 2");
        assertThat(imported.rows("a").get(2).points()).isEqualByComparingTo("3");
        assertThat(imported.working("a")).contains("[RRS A9(a)]", "(1 + 2) / 2 = 1.5");
    }

    @Test
    void theWorkingShowsAPenaltyAndATieWithTheirRules() {
        assertThat(ImportedRegatta.series(6, "'nonFinishers': 'A5.3'", "1,ZFP 1 3 DNS")
                        .working("a"))
                .contains(
                        "[RRS A7]",
                        "(1 + 2) / 2 = 1.5",
                        "[RRS A5.3]",
                        "4 + 1 = 5",
                        "[RRS 44.3(c)]",
                        "20 % × 5 = 1",
                        "1.5 + 1 = 2.5");
    }
}
