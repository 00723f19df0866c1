package org.telltale.committee.courses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.telltale.committee.TestDay;
import org.telltale.regatta.Waypoint;

class LegsTest {
    private static final String LINE = "{'marks': ['committee', 'pin']}";

    @Test
    void measuringAgainKeepsWhatWasSailedAndWhatWasTyped() {
        TestDay day = Bay.move(Bay.racing(2), "'fast': 3, 'slow': 3")
                .inRace("correct-leg", "'classes': ['fast'], 'leg': 2, 'distanceNm': 0.9")
                .inRace("accept-legs", "")
                .inRace("measure-legs", "");
        assertThat(Bay.legs(day, "fast")).containsExactly(1.0, 0.9, 1.3, 1.35);
        assertThat(Bay.legs(day, "slow")).containsExactly(1.0, 0.95, 1.3, 1.35);
        day.inRace("accept-legs", "").inRace("correct-leg", "'classes': ['fast'], 'leg': 2, 'distanceNm': null");
        assertThat(Bay.legs(day, "fast")).containsExactly(1.0, 0.95, 1.3, 1.35);
    }

    @Test
    void acceptedLegsIgnoreALateFixUntilTheyAreMeasuredAgain() {
        TestDay day = Bay.racing(1).finish("auk", "12:14:00").inRace("accept-legs", "");
        Bay.fix(day, "windward", TestDay.at("11:59:00"), new double[] {0, 2 * 1852});
        assertThat(Bay.legs(day, "fast")).containsExactly(1.0, 1.0);
        assertThat(Bay.legs(day.inRace("measure-legs", ""), "fast")).containsExactly(2.0, 2.0);
    }

    @Test
    void onlyALegThatIsSailedCanBeCorrected() {
        assertThatThrownBy(() -> Bay.racing(1).inRace("correct-leg", "'leg': 3, 'distanceNm': 1"))
                .hasMessage("leg: the course has only 2 legs");
    }

    @Test
    void aTemplateLaidInMidRaceLeavesTheLegsThatWereSailed() {
        TestDay day = Bay.racing(2);
        assertThatThrownBy(() -> day.inRace("lay-course", Bay.template(2, 2))).hasMessageContaining("has started");
        day.inRace("lay-course", Bay.template(2, 2) + ", 'firstLegs': {'fast': 3, 'slow': 'none'}");
        assertThat(Bay.legs(day, "fast")).containsExactly(1.0, 0.95, 1.95, 2.0);
        assertThat(Bay.legs(day, "slow")).containsExactly(1.0, 0.95, 0.95, 1.0);
    }

    @Test
    void aNewOrderOfTheMarksDoesNotReachAClassThatKeepsTheOldOne() {
        TestDay day = Bay.racing(2);
        String threeLaps = Bay.template(1, 3) + ", 'firstLegs': {'fast': 4, 'slow': %s}";
        assertThatThrownBy(() -> day.inRace("lay-course", threeLaps.formatted("'none'")))
                .hasMessageStartingWith("The new order of the marks changes leg 4, which Race 1, Slow keeps");
        day.inRace("shorten", "'classes': ['slow'], 'afterLeg': 3").inRace("lay-course", threeLaps.formatted("'none'"));
        assertThat(Bay.legs(day, "fast")).containsExactly(1.0, 0.95, 0.95, 0.95, 0.95, 1.0);
        assertThat(Bay.legs(day, "slow")).containsExactly(1.0, 0.95, 0.95);
    }

    @Test
    void theSideOfAMarkIsMendedWithNoQuestionAboutLegs() {
        TestDay day = Bay.racing(1)
                .inRace(
                        "order-marks",
                        "'waypoints': [%s, {'marks': ['windward'], 'side': 'starboard'}, %s]".formatted(LINE, LINE));
        assertThat(day.file()
                        .regatta()
                        .races()
                        .get(0)
                        .course()
                        .waypoints()
                        .get(1)
                        .side())
                .isEqualTo(Waypoint.Side.STARBOARD);
    }

    @Test
    void acceptedLegsAndATypedLengthDoNotOutliveTheirCourse() {
        TestDay day = Bay.withCourse("'distanceNm': 18").inRace("lay-course", Bay.template(2, 2));
        assertThat(day.race("fast").distanceNm()).isEqualTo(7.9);
        assertThat(day.warnings()).singleElement().asString().contains("were for the old course");
        day.inRace("accept-legs", "").inRace("lay-course", Bay.template(1, 2));
        assertThat(day.race("fast").distanceNm()).isEqualTo(3.9);
        day.inRace("accept-legs", "")
                .inRace("order-marks", "'waypoints': [%s, {'marks': ['windward']}, %s]".formatted(LINE, LINE));
        assertThat(day.race("fast").distanceNm()).isEqualTo(2);
    }

    @Test
    void aLengthIsGivenAfterTheRaceFreelyAndChangedOnlyAsACorrection() {
        TestDay day = Bay.started(Bay.withCourse("")).inRace("describe-course", "'distanceNm': 6");
        assertThatThrownBy(() -> day.inRace("describe-course", "'distanceNm': 5"))
                .hasMessageContaining("shorten the course instead");
        assertThat(day.race("slow").distanceNm()).isEqualTo(6);
    }
}
