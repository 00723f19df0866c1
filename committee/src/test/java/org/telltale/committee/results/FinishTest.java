package org.telltale.committee.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telltale.committee.TestDay;
import org.telltale.committee.action.Refusal;
import org.telltale.regatta.BadInput;
import org.telltale.regattafile.RegattaFile;

class FinishTest {
    private final TestDay day =
            new TestDay(TestDay.TWO_CLASSES).start("12:00:00", "fast").start("12:05:00", "slow");

    @Test
    void oneCrossingFinishesHerInEachClassFromItsOwnGun() {
        day.finish("dunlin", "13:05:00");
        assertThat(day.row("fast", "dunlin").split().elapsedSeconds()).isEqualTo(3900);
        assertThat(day.row("slow", "dunlin").split().elapsedSeconds()).isEqualTo(3600);
        assertThat(day.file().resultsOf("r1", "dunlin"))
                .containsExactly(TestDay.json("{'boat': 'dunlin', 'finish': '13:05:00'}"));
    }

    @Test
    void sheCanBeOutOfOneClassAndFinishInTheOther() {
        day.inRace("code", "'boat': 'dunlin', 'classes': ['fast'], 'code': 'DNF'")
                .finish("dunlin", "13:05:00")
                .finish("auk", "13:00:00");
        assertThat(day.table("fast")).contains("dunlin DNF 4");
        assertThat(day.table("slow")).contains("dunlin 3240 1");
    }

    @Test
    void aResultPostedForAllHerClassesKeepsEachOnesFinish() {
        day.inRace("finish", "'boat': 'dunlin', 'classes': ['fast'], 'time': '13:00:00'");
        RegattaFile posted = day.file().withResults("r1", TestDay.json("[{'boat': 'dunlin', 'code': 'DSQ'}]"));
        assertThat(posted.resultsOf("r1", "dunlin"))
                .containsExactly(
                        TestDay.json("{'boat': 'dunlin', 'code': 'DSQ', 'finish': '13:00:00', 'classes': ['fast']}"),
                        TestDay.json("{'boat': 'dunlin', 'code': 'DSQ', 'classes': ['slow']}"));
    }

    @Test
    void aCorrectionOfTwoDifferentFinishesHasToNameItsClass() {
        day.inRace("finish", "'boat': 'dunlin', 'classes': ['fast'], 'time': '13:00:00'")
                .finish("dunlin", "13:30:00");
        assertThatThrownBy(() -> day.finish("dunlin", "13:31:00"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("Say which class");
    }

    @Test
    void aFinishBeforeHerGunIsRefused() {
        assertThatThrownBy(() -> day.finish("coot", "12:04:00"))
                .isInstanceOf(Refusal.class)
                .hasMessage("2026-06-13T12:04:00Z is not after her start at 2026-06-13T12:05:00Z");
    }

    @ParameterizedTest
    @CsvSource({"DNF,", "DNC,", "DNS,", "RET, RET", "OCS, OCS", "ZFP, ZFP"})
    void herFinishEndsOnlyTheCodesThatItDisproves(String code, String kept) {
        day.inRace("code", "'boat': 'auk', 'code': '" + code + "'").finish("auk", "13:00:00");
        assertThat(day.row("fast", "auk").code()).isEqualTo(kept);
    }

    @Test
    void anImportedElapsedTimeCanBeMended() {
        day.inRace("finish", "'boat': 'brent', 'elapsedSeconds': 3500")
                .inRace("finish", "'boat': 'brent', 'elapsedSeconds': 3550");
        assertThat(day.table("fast")).contains("brent 3550 1");
    }

    @Test
    void aSecondTapOnOneBoatKeepsBothTimes() {
        day.inRace("take-time", "'boat': 'brent', 'time': '13:00:00'")
                .inRace("take-time", "'boat': 'brent', 'time': '13:00:07'");
        assertThat(day.warnings())
                .containsExactly("Brent already has a finish. The time 13:00:07 is kept, with no name.");
        day.inRace("name-time", "'boat': 'auk', 'tap': '" + day.last().madeId() + "'");
        // 3,607 s at 1.1 is 3,967.7.
        assertThat(day.table("fast")).startsWith("brent 3600 1", "auk 3968 2");
        assertThat(day.file().document().at("/races/0/taps")).isEmpty();
    }

    @Test
    void aTimeCanBeDiscardedOnce() {
        String tap = "'tap': '"
                + day.inRace("take-time", "'time': '13:00:00'").last().madeId() + "'";
        day.inRace("discard-time", tap);
        assertThatThrownBy(() -> day.inRace("discard-time", tap))
                .hasMessage("That time has already been named or discarded");
    }

    @Test
    void aNewCodeTakesTheOldOnesPointsAndPenaltyWithIt() {
        day.finish("auk", "13:00:00").finish("brent", "13:00:00");
        day.inRace("code", "'boat': 'auk', 'code': 'RDG', 'points': 1.5")
                .inRace("code", "'boat': 'auk', 'code': 'DSQ'");
        day.inRace("code", "'boat': 'brent', 'code': 'SCP', 'penaltyPercent': 50, 'at': '15:00:00'")
                .inRace("code", "'boat': 'brent'");
        assertThat(day.table("fast")).containsExactlyInAnyOrder("brent 3600 1", "auk DSQ 4", "dunlin DNC 4");
    }

    @Test
    void aCodeThatTheClassDoesNotHaveIsRefusedByItsField() {
        assertThatThrownBy(() -> day.inRace("code", "'boat': 'auk', 'code': 'DQS'"))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("code: \"DQS\" is not one of");
    }

    @Test
    void thoseStillOutGetTheCodeInOneClassAlone() {
        day.finish("auk", "13:00:00")
                .inRace("code", "'boat': 'brent', 'code': 'OCS'")
                .inRace("code-remaining", "'classes': ['fast'], 'code': 'DNF'");
        assertThat(day.table("fast")).containsExactlyInAnyOrder("auk 3960 1", "brent OCS 4", "dunlin DNF 4");
        assertThat(day.row("slow", "dunlin").entered().code()).isNull();
    }

    @Test
    void aBoatThatWasScoredDnfWithTheRestAndThenFinishesStillHasHerPenalties() {
        day.inRace("code", "'boat': 'brent', 'code': 'ZFP'").inRace("penalize", "'boat': 'brent', 'penaltyPoints': 1");
        day.finish("auk", "13:00:00").inRace("code-remaining", "'classes': ['fast'], 'code': 'DNF'");
        assertThat(day.table("fast")).contains("brent DNF 4");
        // First place, 20 % of the DNF score of 4, and a point.
        assertThat(day.finish("brent", "13:01:00").table("fast")).contains("brent ZFP 2.8");
    }

    @Test
    void clearingHerResultInOneClassLeavesTheOther() {
        day.finish("dunlin", "13:05:00").inRace("clear-result", "'boat': 'dunlin', 'classes': ['fast']");
        assertThat(day.row("fast", "dunlin").entered().hasFinish()).isFalse();
        assertThat(day.table("slow")).contains("dunlin 3240 1");
    }
}
