package org.telltale.committee.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telltale.committee.TestDay;
import org.telltale.committee.action.Refusal;
import org.telltale.notation.Numbers;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Regatta;
import org.telltale.results.ResultFormat;
import org.telltale.scoring.Moment;
import org.telltale.standings.Row;
import org.telltale.standings.Selection;
import org.telltale.standings.Standings;

/** Twelve boats, so the DNF score is 13 and 20 % of it is 2.6. The boat b2 finishes second, 100 s ahead of b3. */
class PenalizeTest {
    private final TestDay day = day("tenth");

    private static TestDay day(String rounding) {
        return new TestDay(
                        "{'classes': [{'id': 'c', 'series': {'penaltyRounding': '%s'}}], 'boats': [%s], 'races': [{'id': 'r1'}]}"
                                .formatted(
                                        rounding,
                                        IntStream.rangeClosed(1, 12)
                                                .mapToObj(number -> "{'id': 'b" + number + "'}")
                                                .collect(Collectors.joining(", "))))
                .start("12:00:00", "c");
    }

    private static TestDay penalize(TestDay day, String fields) {
        return day.inRace("penalize", "'boat': 'b2', " + fields);
    }

    private static String finished(TestDay day) {
        Row row = day.finish("b1", "13:00:00")
                .finish("b2", "13:10:00")
                .finish("b3", "13:11:40")
                .row("c", "b2");
        return row.code() + " " + Numbers.plain(row.points());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'code': 'ZFP', 'penaltyPoints': 1   | ZFP 5.6
            'code': 'ZFP', 'penaltySeconds': 30 | ZFP 4.6
            'code': 'ZFP', 'penaltyPercent': 40 | ZFP 7.2
            'code': 'SCP', 'penaltyPoints': 1   | SCP 3
            """)
    void aZFlagPenaltyStandsBesideAnotherInTheSameResult(String fields, String score) {
        assertThat(finished(day.inRace("code", "'boat': 'b2', " + fields))).isEqualTo(score);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'code': 'ZFP'         | 'code': 'ZFP'                        | ZFP 7.2
            'code': 'ZFP'         | 'penaltyPoints': 1                   | ZFP 5.6
            'penaltyPoints': 1    | 'code': 'SCP'                        | SCP 5.6
            'penaltySeconds': 60  | 'penaltyTimePercent': 1              | null 3
            'code': 'SCP'         | 'code': 'DPI', 'penaltyPercent': 90  | SCP 13
            """)
    void penaltiesAddUpAsFarAsTheDnfScore(String first, String second, String score) {
        assertThat(finished(penalize(penalize(day, first), second))).isEqualTo(score);
    }

    @Test
    void eachPercentageIsRoundedAlone() {
        assertThat(finished(penalize(penalize(day("whole"), "'code': 'ZFP'"), "'code': 'ZFP'")))
                .isEqualTo("ZFP 8");
    }

    @Test
    void aPenaltyNeverHidesADisqualification() {
        penalize(day.inRace("code", "'boat': 'b2', 'code': 'DSQ', 'at': '14:00:00'"), "'code': 'SCP'");
        assertThat(day.warnings()).singleElement().asString().contains("still scored DSQ");
        assertThat(finished(day)).isEqualTo("DSQ 13");
        assertThat(day.row("c", "b2").entered().penalties()).hasSize(1);
    }

    @Test
    void whatCannotBeAddedIsRefused() {
        assertThatThrownBy(() -> penalize(day, "'code': 'DSQ'")).isInstanceOf(BadInput.class);
        assertThatThrownBy(() -> penalize(day, "'code': 'DPI'")).isInstanceOf(BadInput.class);
        day.inRace("code", "'boat': 'b2', 'code': 'RDG', 'points': 1.5");
        assertThatThrownBy(() -> penalize(day, "'code': 'SCP'")).isInstanceOf(Refusal.class);
    }

    @Test
    void herFurtherPenaltiesShowInTheResultsAndInHerWorking() {
        finished(penalize(penalize(day, "'code': 'ZFP'"), "'code': 'DPI', 'penaltyPoints': 1.5"));
        Standings standings = day.scores().standings();
        Regatta regatta = day.file().regatta();
        assertThat(ResultFormat.HTML.write(regatta, standings, Instant.EPOCH)).contains("ZFP, DPI, penalty 1.5 points");
        assertThat(ResultFormat.CSV.write(regatta, standings, Instant.EPOCH))
                .contains("[{''code'':''DPI'',''penaltyPoints'':1.5}]".replace('\'', '"'));
        assertThat(day.day(false)
                        .tracks()
                        .get()
                        .scorer()
                        .explain(Moment.now(TestDay.at("18:00:00")), new Selection("r1", "c", "b2"))
                        .toString())
                .contains("A further penalty", "Her penalty in points", "6.1");
    }

    @Test
    void aNewCodeTakesHerPenaltiesAway() {
        penalize(penalize(day, "'code': 'ZFP'"), "'code': 'ZFP'").inRace("code", "'boat': 'b2'");
        assertThat(finished(day)).isEqualTo("null 2");
    }

    @Test
    void onlyHerZFlagPenaltiesGoWithHerToTheResail() {
        penalize(penalize(day, "'code': 'SCP'"), "'code': 'ZFP'").inRace("recall", "'at': '12:00:30'");
        penalize(penalize(day.start("12:10:00", "c"), "'code': 'ZFP'"), "'penaltyPoints': 3");
        day.inRace("abandon", "'at': '12:20:00'");
        assertThat(day.warnings()).containsExactly("b2 keeps her ZFP + ZFP for the restart (RRS 30).");
        assertThat(finished(day.start("12:30:00", "c"))).isEqualTo("ZFP 7.2");
    }

    @Test
    void beingOverEarlyAtARecalledRestartDoesNotLoseHerZFlagPenalty() {
        penalize(day, "'code': 'ZFP'").inRace("recall", "'at': '12:00:30'").start("12:10:00", "c");
        day.inRace("code", "'boat': 'b2', 'code': 'OCS'").inRace("recall", "'at': '12:10:30'");
        assertThat(finished(day.start("12:30:00", "c"))).isEqualTo("ZFP 4.6");
    }

    @Test
    void aSecondZFlagPenaltyFallsAwayIfTheRestartIsPostponedBeforeItsGun() {
        penalize(day, "'code': 'ZFP'").inRace("recall", "'at': '12:00:30'").start("12:10:00", "c");
        penalize(day, "'code': 'ZFP'").inRace("postpone", "'at': '12:09:50'");
        assertThat(finished(day.start("12:30:00", "c"))).isEqualTo("ZFP 4.6");
    }
}
