package org.telltale.committee.results;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.telltale.committee.TestDay;
import org.telltale.management.Outstanding;
import org.telltale.standings.Row;

class LineAndCodesTest {
    private final TestDay day = new TestDay(TestDay.TWO_CLASSES).start("12:00:00", "fast", "slow");

    @Test
    void aBoatInTwoClassesIsTappedInOneAndNamedInTheOther() {
        day.inRace("take-time", "'boat': 'dunlin', 'classes': ['slow'], 'time': '12:50:00'");
        assertThat(day.row("fast", "dunlin").entered().hasFinish()).isFalse();
        String tap = day.inRace("take-time", "'time': '13:00:00'").last().madeId();
        day.inRace("name-time", "'tap': '%s', 'boat': 'dunlin', 'classes': ['fast']".formatted(tap));
        assertThat(day.row("slow", "dunlin").split().elapsedSeconds()).isEqualTo(3000);
        assertThat(day.row("fast", "dunlin").split().elapsedSeconds()).isEqualTo(3600);
    }

    @Test
    void correctingOneFigureOfAPenaltyLeavesHerCodeAndTheOthers() {
        day.finish("brent", "13:00:00")
                .inRace("code", "'boat': 'brent', 'code': 'DPI', 'penaltyPoints': 2, 'penaltySeconds': 30")
                .inRace("amend-code", "'boat': 'brent', 'penaltyPoints': 1");
        assertThat(day.table("fast")).contains("brent DPI 2");
        assertThat(day.row("fast", "brent").penaltySeconds()).isEqualTo(30);
        day.inRace("amend-code", "'boat': 'brent', 'penaltySeconds': null");
        assertThat(day.row("fast", "brent").penaltySeconds()).isZero();
    }

    @Test
    void aRaceIsNotSettledWhileAnUntrackedBoatMayStillBeSailing() {
        day.finish("coot", "13:00:00");
        assertThat(outstandingInSlow().unaccounted()).extracting(Row::boat).containsExactly("dunlin");
        assertThat(outstandingInSlow().isSettled()).isFalse();
        day.inRace("code", "'boat': 'dunlin', 'classes': ['slow'], 'code': 'RET'");
        assertThat(outstandingInSlow().isSettled()).isTrue();
    }

    private Outstanding outstandingInSlow() {
        return new Outstanding(
                day.race("slow"), day.file().regatta().classes().get(1).series());
    }
}
