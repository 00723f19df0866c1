package org.telltale.committee.courses;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.telltale.committee.TestDay;
import org.telltale.regatta.Mark;
import org.telltale.regatta.Race;
import org.telltale.standings.Row;

class RacesTest {
    @Test
    void theNextRaceIsMeasuredFromTheMarksAsTheyLie() {
        TestDay day = Bay.laid(2)
                .inRace("describe-course", "'distanceNm': 18")
                .inRace("change-race", "'timeLimitMinutes': 90");
        Bay.move(Bay.started(day), "'fast': 3, 'slow': 3")
                .inRace("accept-legs", "")
                .take("add-race", "'race': 'r2'");
        assertThat(day.scores().race("r2", "fast").standings().distanceNm()).isEqualTo(5.3);
        assertThat(day.file().regatta().races().get(1).timeLimit()).isEqualTo(Duration.ofMinutes(90));
        assertThat(day.warnings()).singleElement().asString().contains("not copied");
    }

    @Test
    void theNextRaceIsForTheSameClassesAndSaysSo() {
        TestDay day = Bay.laid(1).inRace("change-race", "'classes': ['slow']").take("add-race", "'race': 'r2'");
        assertThat(day.file().regatta().races().get(1).classes()).containsExactly("slow");
        assertThat(day.warnings()).singleElement().asString().endsWith(": Slow.");
    }

    @Test
    void twoOfficersWhoAddTheNextRaceMakeOne() {
        TestDay day = Bay.laid(2).take("add-race", "'race': 'r2', 'name': 'Race 2'");
        assertThatThrownBy(() -> day.take("add-race", "'race': 'r2', 'name': 'Гонка 2'"))
                .hasMessage("Race 2 has already been added");
        assertThatThrownBy(() -> day.take("add-race", "'name': 'Race 2'"))
                .hasMessage("Another race is already called Race 2");
        assertThat(day.take("add-race", "'name': null").warnings())
                .containsExactly("Race 2 is there too, and has no start yet.");
    }

    @Test
    void aRemovedRaceTakesItsMovesWithIt() {
        TestDay day = Bay.move(Bay.racing(2), "'fast': 3, 'slow': 3");
        assertThatThrownBy(() -> day.inRace("remove-race", "")).hasMessageContaining("has a start or results");
        day.inRace("remove-race", "'confirmed': true");
        assertThat(day.file().regatta().marks()).flatExtracting(Mark::moves).isEmpty();
        assertThat(Bay.legs(day.undo(), "fast")).containsExactly(1.0, 0.95, 1.3, 1.35);
    }

    @Test
    void aMedalRaceCountsDoubleForItsOwnBoats() {
        TestDay day =
                Bay.laid(1).inRace("change-race", "'classes': ['fast'], 'medal': true, 'boats': ['auk', 'brent']");
        Race race = day.file().regatta().races().get(0);
        assertThat(race.role().weight()).isEqualByComparingTo("2");
        assertThat(day.race("fast").rows()).extracting(Row::boat).containsExactlyInAnyOrder("auk", "brent");
        assertThat(day.inRace("change-race", "'medal': false").race("fast").rows())
                .hasSize(3);
        assertThatThrownBy(() -> day.inRace("change-race", "'weight': 0")).hasMessageStartingWith("weight: ");
    }

    @Test
    void aClassThatHasStartedIsNotTakenOutOfItsRace() {
        assertThatThrownBy(() -> Bay.racing(1).inRace("change-race", "'classes': ['fast']"))
                .hasMessageStartingWith("Race 1, Slow has a start or results");
    }
}
