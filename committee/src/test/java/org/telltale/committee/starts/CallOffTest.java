package org.telltale.committee.starts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telltale.committee.TestDay;
import org.telltale.committee.action.Refusal;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Conduct;
import org.telltale.standings.Standings;

class CallOffTest {
    private final TestDay day = new TestDay(TestDay.TWO_CLASSES);

    /** 3,500 s at 1.1, 3,600 s at 1.0 and 4,100 s at 0.9. */
    private static final List<String> FAST = List.of("brent 3600 1", "dunlin 3690 2", "auk 3850 3");

    private void finishFast() {
        day.finish("auk", "12:58:20").finish("brent", "13:00:00").finish("dunlin", "13:08:20");
    }

    @ParameterizedTest
    @ValueSource(strings = {"postpone", "recall", "abandon"})
    void callingOneClassOffLeavesTheOtherFinalOnTheGunThatTheyShared(String signal) {
        day.start("12:00:00", "fast", "slow");
        finishFast();
        day.finish("coot", "13:20:00")
                .inRace("make-final", "'classes': ['fast']")
                .inRace(signal, "'classes': ['slow']");
        assertThat(day.table("fast")).isEqualTo(FAST);
        assertThat(day.race("fast").start()).isEqualTo(TestDay.at("12:00:00"));
        assertThat(day.race("fast").signals().finalAt()).isNotNull();
        assertThat(day.race("slow").start()).isNull();
        assertThat(day.race("slow").rows()).allMatch(row -> !row.entered().hasFinish());
    }

    @Test
    void aCommonStartInTheFileStaysWithTheClassThatGoesOn() {
        TestDay uploaded = new TestDay(TestDay.TWO_CLASSES.replace("'name': 'Race 1'", "'start': '12:00:00'"));
        uploaded.inRace("abandon", "'classes': ['slow']");
        assertThat(uploaded.race("fast").start()).isEqualTo(TestDay.at("12:00:00"));
        assertThat(uploaded.race("slow").start()).isNull();
        assertThat(uploaded.race("slow").signals().calledOff()).isEqualTo(Conduct.Signal.ABANDONED);
    }

    @Test
    void aBoatInTwoClassesKeepsHerFinishInOneAndSailsTheOthersResail() {
        day.start("12:00:00", "fast").start("12:05:00", "slow");
        finishFast();
        day.inRace("abandon", "'classes': ['slow'], 'at': '13:30:00'");
        assertThat(day.table("fast")).isEqualTo(FAST);
        day.start("14:00:00", "slow").finish("dunlin", "15:00:00");
        assertThat(day.table("fast")).isEqualTo(FAST);
        assertThat(day.table("slow")).containsExactly("dunlin 3240 1", "coot DNC 3");
    }

    @Test
    void withNoClassesItIsRefusedWhileOneOfThemIsFinal() {
        day.start("12:00:00", "fast", "slow");
        finishFast();
        day.inRace("make-final", "'classes': ['fast']");
        assertThatThrownBy(() -> day.inRace("abandon", ""))
                .isInstanceOf(Refusal.class)
                .hasMessage("Race 1, Fast is final. Reopen it first");
    }

    @Test
    void anEmptyListOfClassesNeverMeansAll() {
        day.start("12:00:00", "fast", "slow");
        assertThatThrownBy(() -> day.inRace("abandon", "'classes': []"))
                .isInstanceOf(BadInput.class)
                .hasMessage("classes: choose at least one class");
    }

    @Test
    void aClassWithNoStartCannotBeCalledOff() {
        assertThatThrownBy(() -> day.inRace("recall", "'classes': ['slow']"))
                .hasMessage("Race 1, Slow has no start to call off");
    }

    /** RRS 30.2 to 30.4. */
    @ParameterizedTest
    @CsvSource({
        "recall, 12:00:30, ZFP, ZFP",
        "abandon, 12:30:00, ZFP, ZFP",
        "recall, 12:00:30, BFD, BFD",
        "abandon, 12:30:00, BFD, BFD",
        "recall, 12:00:30, UFD,",
        "recall, 12:00:30, OCS,",
        "abandon, 12:30:00, SCP,",
        "postpone, 11:59:40, BFD,",
        "abandon, 11:59:40, ZFP,"
    })
    void onlyTheZAndBlackFlagsPenaltiesOutliveAStart(String signal, String at, String code, String kept) {
        day.start("12:00:00", "fast")
                .inRace("code", "'boat': 'auk', 'code': '" + code + "'")
                .inRace(signal, "'at': '" + at + "'");
        assertThat(day.start("12:40:00", "fast").row("fast", "auk").entered().code())
                .isEqualTo(kept);
    }

    @Test
    void aPenaltyFromAnEarlierStartOutlivesAPostponementOfTheRestart() {
        day.start("12:00:00", "fast")
                .inRace("code", "'boat': 'auk', 'code': 'ZFP'")
                .inRace("recall", "'at': '12:00:30'");
        day.start("12:10:00", "fast").inRace("postpone", "'at': '12:08:00'").start("12:20:00", "fast");
        assertThat(day.row("fast", "auk").entered().code()).isEqualTo("ZFP");
    }

    @Test
    void aBlackFlaggedBoatThatSailsTheRestartIsDne() {
        day.start("12:00:00", "fast")
                .inRace("code", "'boat': 'auk', 'code': 'BFD'")
                .inRace("recall", "'at': '12:00:30'");
        day.start("12:10:00", "fast").inRace("code", "'boat': 'brent', 'code': 'BFD'");
        day.finish("auk", "13:00:00").finish("brent", "13:01:00").finish("dunlin", "13:10:00");
        assertThat(day.table("fast")).containsExactlyInAnyOrder("dunlin 3240 1", "auk DNE 4", "brent BFD 4");
    }

    @Test
    void undoingItBringsEveryResultBack() {
        day.start("12:00:00", "fast", "slow");
        finishFast();
        Standings before = day.inRace("code", "'boat': 'dunlin', 'code': 'SCP', 'at': '14:00:00'")
                .scores()
                .standings();
        assertThat(day.inRace("abandon", "'classes': ['slow']").undo().scores().standings())
                .isEqualTo(before);
    }
}
