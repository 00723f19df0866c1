package org.telltale.committee.courses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.telltale.committee.TestDay;

class ShortenTest {
    @Test
    void aRaceWithOnlyALengthIsShortenedForOneClass() {
        TestDay day = Bay.started(Bay.withCourse("'distanceNm': 12"));
        assertThatThrownBy(() -> day.inRace("shorten", "'distanceNm': 12"))
                .hasMessage("distanceNm: must be under the whole course's 12 NM");
        day.inRace("shorten", "'classes': ['slow'], 'distanceNm': 7.5")
                .finish("coot", "14:05:00")
                .clock("15:00:00");
        // 7200 s, less 7.5 NM at 100 s a mile.
        assertThat(day.table("slow")).first().isEqualTo("coot 6450 1");
        assertThat(day.race("fast").distanceNm()).isEqualTo(12);
        assertThat(day.inRace("shorten", "'distanceNm': null").race("slow").distanceNm())
                .isEqualTo(12);
    }

    @Test
    void splitLegsAreShortenedAtAMarkAndALength() {
        TestDay day = Bay.started(Bay.laid(1).inRace("describe-course", """
                'legs': [{'distanceNm': 0.4, 'bearingDeg': 0}, {'distanceNm': 0.6, 'bearingDeg': 0}, {'distanceNm': 1, 'bearingDeg': 180}]"""));
        assertThatThrownBy(() -> day.inRace("shorten", "'afterLeg': 1"))
                .hasMessageStartingWith("distanceNm: give the length");
        Bay.sail(day, "auk", "12:00:00", 1200, Bay.LINE, Bay.WINDWARD, Bay.LINE);
        day.inRace("shorten", "'afterLeg': 1, 'distanceNm': 1").clock("13:00:00");
        assertThat(Bay.legs(day, "fast")).containsExactly(0.4, 0.6);
        assertThat(day.table("fast")).first().isEqualTo("auk 1100 1");
    }

    @Test
    void aShorteningForNoClassIsRefused() {
        assertThatThrownBy(() -> Bay.racing(2).inRace("shorten", "'classes': [], 'afterLeg': 2"))
                .hasMessage("classes: choose at least one class");
    }

    @Test
    void aShorteningAtAMarkThatTheLeaderHasLeftBehindIsPointedOut() {
        TestDay day = Bay.racing(2).clock("12:25:00");
        Bay.sail(day, "auk", "12:00:00", 600, Bay.LINE, Bay.WINDWARD, Bay.LEEWARD, Bay.WINDWARD);
        assertThat(day.inRace("shorten", "'afterLeg': 1, 'at': '12:08:00'").warnings())
                .isEmpty();
        assertThat(day.undo().inRace("shorten", "'afterLeg': 2").warnings())
                .singleElement()
                .asString()
                .contains("Race 1, Fast");
    }

    @Test
    void aShorteningThatArrivesAfterAnAbandonmentDoesNotShortenTheResail() {
        TestDay day = Bay.racing(2).inRace("abandon", "").start("12:40:00", "fast", "slow");
        assertThatThrownBy(() -> day.inRace("shorten", "'afterLeg': 2, 'at': '12:10:00'"))
                .hasMessageContaining("called off since");
    }
}
