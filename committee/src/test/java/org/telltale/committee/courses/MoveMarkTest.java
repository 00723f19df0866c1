package org.telltale.committee.courses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.telltale.committee.TestDay;
import org.telltale.committee.action.Refusal;
import org.telltale.regatta.Mark;

class MoveMarkTest {
    @Test
    void aSlowClassRoundsTheOldMarkAfterItIsMovedForAFastClasssSecondBeat() {
        TestDay day = Bay.racing(2).clock("12:18:00");
        Bay.sail(day, "auk", "12:00:00", 600, Bay.LINE, Bay.WINDWARD, Bay.LEEWARD, Bay.NEW_WINDWARD, Bay.LINE);
        Bay.sail(day, "coot", "12:05:00", 1200, Bay.LINE, Bay.WINDWARD, Bay.LEEWARD, Bay.NEW_WINDWARD, Bay.LINE);
        Bay.move(day, "'fast': 3, 'slow': 3");
        assertThat(day.scores()
                        .race("r1", "slow")
                        .chart()
                        .marks()
                        .get("windward")
                        .lon())
                .isCloseTo(0, within(1e-5));
        assertThat(day.scores()
                        .race("r1", "fast")
                        .chart()
                        .marks()
                        .get("windward")
                        .lon())
                .isCloseTo(823.4 / 111_319, within(1e-5));
        day.clock("12:25:00").inRace("shorten", "'afterLeg': 3").clock("14:00:00");

        assertThat(day.race("fast").distanceNm()).isEqualTo(3.25);
        assertThat(day.race("slow").distanceNm()).isEqualTo(3.25);
        assertThat(day.row("fast", "auk").split().elapsedSeconds()).isEqualTo(1800);
        // 3600 s, less 3.25 NM at 100 s a mile.
        assertThat(day.table("slow")).first().isEqualTo("coot 3275 1");
    }

    @Test
    void aClassThatIsNotSignalledSailsTheOldCourseToItsFinish() {
        TestDay day = Bay.move(Bay.racing(2), "'fast': 3, 'slow': 'none'");
        assertThat(Bay.legs(day, "fast")).containsExactly(1.0, 0.95, 1.3, 1.35);
        assertThat(Bay.legs(day, "slow")).containsExactly(1.0, 0.95, 0.95, 1.0);
        assertThat(day.race("fast").legs().get(2).bearingDeg()).isEqualTo(20);
    }

    @Test
    void withNoTrackersEachMoveShowsAtOnceAndOutlivesTheNextAndAnAcceptance() {
        TestDay day = Bay.move(Bay.racing(3), "'fast': 3, 'slow': 3").inRace("accept-legs", "");
        assertThat(Bay.legs(day, "fast")).containsExactly(1.0, 0.95, 1.3, 1.3, 1.3, 1.35);
        day.clock("12:40:00")
                .inRace(
                        "move-mark",
                        "'mark': 'windward', 'from': 'leeward', 'bearingDeg': 40, 'distanceNm': 0.7, 'firstLegs': {'fast': 5, 'slow': 'none'}");
        assertThat(day.warnings())
                .singleElement()
                .asString()
                .contains("Race 1, Fast")
                .endsWith("5, 6.");

        day.inRace("accept-legs", "").finish("auk", "13:20:00").clock("14:00:00");
        assertThat(Bay.legs(day, "fast")).containsExactly(1.0, 0.95, 1.3, 1.3, 0.7, 0.74);
        assertThat(day.race("fast").distanceNm()).isEqualTo(5.99);
        assertThat(day.race("slow").distanceNm()).isEqualTo(7.2);
    }

    @Test
    void aTypedLengthThatDoesNotFollowAMoveIsToldBesideTheResultOfTheClassThatMoved() {
        TestDay day = Bay.racing(2).inRace("describe-course", "'distanceNm': 4, 'confirmed': true");
        Bay.move(day, "'fast': 3, 'slow': 'none'")
                .finish("auk", "13:00:00")
                .finish("coot", "13:10:00")
                .clock("14:00:00");
        assertThat(day.race("fast").warnings()).anyMatch(warning -> warning.startsWith("A mark was moved"));
        assertThat(day.race("slow").warnings()).noneMatch(warning -> warning.startsWith("A mark was moved"));
    }

    @Test
    void aTrackerThatDiedAfterTheStartDoesNotAnswerForTheOfficer() {
        TestDay day = Bay.racing(2);
        Bay.sail(day, "auk", "12:00:00", 60, Bay.LINE, new double[] {0, 150});
        assertThatThrownBy(() -> Bay.move(day, "'slow': 3"))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.isQuestion()).isFalse())
                .hasMessageStartingWith("Race 1, Fast has started. Say which is the first leg");
        Bay.move(day, "'fast': 3, 'slow': 3").finish("auk", "12:50:00").clock("14:00:00");
        assertThat(Bay.legs(day, "fast")).containsExactly(1.0, 0.95, 1.3, 1.35);
    }

    @Test
    void aLegThatABoatHasBegunChangesOnlyAsACorrection() {
        TestDay day = Bay.racing(2).clock("12:25:00");
        Bay.sail(day, "auk", "12:00:00", 600, Bay.LINE, Bay.WINDWARD, Bay.LEEWARD, Bay.WINDWARD);
        assertThatThrownBy(() -> Bay.move(day, "'fast': 3, 'slow': 3"))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.isQuestion()).isTrue())
                .hasMessageStartingWith("Race 1, Fast had already begun leg 3");
        day.inRace("move-mark", Bay.MOVE + ", 'firstLegs': {'fast': 1, 'slow': 'none'}, 'confirmed': true");
        assertThat(Bay.legs(day, "fast")).containsExactly(1.35, 1.3, 1.3, 1.35);
    }

    @Test
    void movingThePinForTheFinishLeavesTheStartWhereItWas() {
        // The middle of the line goes 926 m south.
        TestDay day = Bay.racing(1)
                .inRace(
                        "move-mark",
                        "'mark': 'pin', 'from': 'pin', 'bearingDeg': 180, 'distanceNm': 1, 'firstLegs': {'fast': 2, 'slow': 2}");
        assertThat(Bay.legs(day, "fast")).containsExactly(1.0, 1.5);
    }

    @Test
    void aMoveThatArrivesLateHoldsFromTheGunOfAClassThatHadNotStartedThen() {
        TestDay day = Bay.racing(2).inRace("move-mark", Bay.MOVE + ", 'at': '12:03:00', 'firstLegs': {'fast': 3}");
        assertThat(Bay.legs(day, "fast")).containsExactly(1.0, 0.95, 1.3, 1.35);
        assertThat(Bay.legs(day, "slow")).containsExactly(1.35, 1.3, 1.3, 1.35);
    }

    @Test
    void anEarlierMoveThatArrivesLateDoesNotUndoALaterOne() {
        TestDay day = Bay.racing(3)
                .clock("12:40:00")
                .inRace(
                        "move-mark",
                        "'mark': 'windward', 'from': 'leeward', 'bearingDeg': 40, 'distanceNm': 0.7, 'firstLegs': {'fast': 5, 'slow': 5}")
                .inRace("move-mark", Bay.MOVE + ", 'at': '12:15:00', 'firstLegs': {'fast': 3, 'slow': 3}");
        assertThat(day.race("fast").distanceNm()).isEqualTo(5.99);
    }

    @Test
    void aResailStartsFromTheMarksAsTheyLie() {
        TestDay day = Bay.move(Bay.racing(2), "'fast': 3, 'slow': 3")
                .clock("12:20:00")
                .inRace("abandon", "'classes': ['slow']")
                .start("12:40:00", "slow");
        assertThat(Bay.legs(day, "slow")).containsExactly(1.35, 1.3, 1.3, 1.35);
        assertThat(Bay.legs(day.clock("13:00:00"), "slow")).containsExactly(1.35, 1.3, 1.3, 1.35);
        assertThat(Bay.legs(day, "fast")).containsExactly(1.0, 0.95, 1.3, 1.35);
    }

    @Test
    void aFinalClassKeepsItsCourseUnasked() {
        TestDay day = Bay.racing(2)
                .finish("auk", "12:14:00")
                .inRace("code-remaining", "'classes': ['fast'], 'code': 'DNC'")
                .inRace("make-final", "'classes': ['fast'], 'confirmed': true");
        assertThatThrownBy(() -> Bay.move(day, "'fast': 3, 'slow': 3")).hasMessageContaining("is final");
        Bay.move(day, "'slow': 3").inRace("reopen", "'classes': ['fast']").inRace("measure-legs", "");
        assertThat(Bay.legs(day, "fast")).containsExactly(1.0, 0.95, 0.95, 1.0);
    }

    @Test
    void aMarksTrackerCountsForTheMarkThatItIsOn() {
        TestDay towed = Bay.racing(2);
        TestDay left = Bay.racing(2);
        for (int minute = 0; minute < 60; minute++) {
            Instant time = TestDay.at("12:00:30").plusSeconds(60L * minute);
            // The tracker is laid 185 m north of the position that the officer gives.
            Bay.fix(towed, "windward", time, minute < 15 ? Bay.WINDWARD : new double[] {823.4, 2547.6});
            Bay.fix(left, "windward", time, Bay.WINDWARD);
        }
        for (TestDay day : List.of(towed, left)) {
            Bay.move(day, "'fast': 3, 'slow': 'none'")
                    .finish("auk", "12:50:00")
                    .finish("coot", "12:55:00")
                    .clock("14:00:00");
            assertThat(Bay.legs(day, "slow")).containsExactly(1.0, 0.95, 0.95, 1.0);
        }
        assertThat(Bay.legs(towed, "fast")).containsExactly(1.0, 0.95, 1.39, 1.45);
        assertThat(Bay.legs(left, "fast")).containsExactly(1.0, 0.95, 1.3, 1.35);
    }

    @Test
    void aMoveWithOnlyATimeHoldsForWhoeverComesAfterIt() {
        TestDay day = new TestDay(Bay.racing(2)
                .file()
                .document()
                .toString()
                .replace(
                        "\"name\":\"Windward\"",
                        "'name': 'Windward', 'moves': [{'race': 'r1', 'at': '12:15:00', 'lat': %s, 'lon': %s}]"
                                .formatted(2362.4 / 110_574, 823.4 / 111_319)));
        Bay.sail(day, "auk", "12:00:00", 600, Bay.LINE, Bay.WINDWARD, Bay.LEEWARD, Bay.NEW_WINDWARD, Bay.LINE);
        assertThat(Bay.legs(day, "fast")).containsExactly(1.0, 0.95, 1.3, 1.35);
    }

    @Test
    void beforeTheStartAMarkIsLaidForTheWholeRaceAtAnyDistance() {
        TestDay day = Bay.move(Bay.laid(1), "")
                .inRace("move-mark", "'mark': 'windward', 'from': 'leeward', 'bearingDeg': 0, 'distanceNm': 120");
        assertThat(Bay.legs(day, "slow")).containsExactly(120.05, 120.05);
        assertThat(day.file().document().findValue("moves")).hasSize(1);
    }

    @Test
    void aMarkIsAddedRenamedAndRemovedUnlessARaceRoundsIt() {
        TestDay day = Bay.laid(1).take("add-mark", "'name': 'Auk', 'lat': 0.1, 'lon': 0");
        assertThat(day.last().madeId()).isEqualTo("auk-2");
        assertThatThrownBy(() -> day.take("rename-mark", "'mark': 'auk-2', 'name': 'pin'"))
                .hasMessageContaining("already called");
        day.take("rename-mark", "'mark': 'auk-2', 'name': 'Cape'").take("remove-mark", "'mark': 'leeward'");
        assertThat(day.file().regatta().marks())
                .extracting(Mark::name)
                .containsExactly("Committee", "Pin", "Windward", "Cape");
        assertThatThrownBy(() -> day.take("remove-mark", "'mark': 'pin'"))
                .hasMessage("Pin cannot be removed, because it is on the course of Race 1");
    }
}
