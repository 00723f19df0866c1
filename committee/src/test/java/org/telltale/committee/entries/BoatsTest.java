package org.telltale.committee.entries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.telltale.committee.TestDay;
import org.telltale.committee.action.Refusal;

class BoatsTest {
    private static final String TWO_RACES =
            TestDay.TWO_CLASSES.replace("'name': 'Race 1'}", "'name': 'Race 1'}, {'id': 'r2', 'name': 'Race 2'}");

    /** Auk takes 3,600 s, Brent 3,800 s and Dunlin 4,000 s. */
    static TestDay fastHasFinished(String regatta) {
        return new TestDay(regatta)
                .start("12:00:00", "fast")
                .finish("auk", "13:00:00")
                .finish("brent", "13:03:20")
                .finish("dunlin", "13:06:40");
    }

    private static Long auksTimeInRace2(TestDay day) {
        day.take("start", "'race': 'r2', 'time': '14:00:00'")
                .take("finish", "'race': 'r2', 'boat': 'auk', 'time': '15:00:00'");
        return day.scores().race("r2", "fast").standings().rows().get(0).split().correctedSeconds();
    }

    @Test
    void aRepeatedSailNumberIsAQuestion() {
        TestDay day = new TestDay(TestDay.TWO_CLASSES)
                .take("enter-boat", "'name': 'Eider', 'sailNumber': 'GBR 12', 'classes': ['slow']");
        String again = "'name': 'Fulmar', 'sailNumber': 'gbr-12', 'classes': ['slow']";
        assertThatThrownBy(() -> day.take("enter-boat", again))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.isQuestion()).isTrue())
                .hasMessageContaining("Eider is already entered");
        assertThat(day.take("enter-boat", again + ", 'confirmed': true").last().madeId())
                .isEqualTo("gbr-12-2");
    }

    @Test
    void aBoatIsNeverLeftInEveryClassByDefault() {
        TestDay day = new TestDay(TestDay.TWO_CLASSES);
        assertThatThrownBy(() -> day.take("enter-boat", "'name': 'Eider'"))
                .hasMessage("classes: choose at least one class");
        assertThatThrownBy(() -> day.take("change-boat", "'boat': 'auk', 'classes': []"))
                .hasMessage("classes: choose at least one class");
        assertThatThrownBy(() -> day.take("change-boat", "'boat': 'auk', 'mmsi': '12'"))
                .hasMessageStartingWith("mmsi: ");
        assertThatThrownBy(() -> day.take("change-boat", "'boat': 'auk', 'ratings': {'tot': 1012}"))
                .hasMessageStartingWith("ratings.tot: ");
    }

    @Test
    void aNewRatingHoldsFromHerNextRace() {
        TestDay day = fastHasFinished(TWO_RACES).take("change-boat", "'boat': 'auk', 'ratings': {'tot': 1.2}");
        assertThat(day.warnings()).containsExactly("Auk keeps the rating that she sailed with in: Race 1, Fast.");
        assertThat(day.table("fast")).contains("auk 3960 3");
        assertThat(auksTimeInRace2(day)).isEqualTo(4320);
    }

    @Test
    void aCorrectedRatingReplacesOneThatARaceHadKept() {
        TestDay day = fastHasFinished(TWO_RACES)
                .take("change-boat", "'boat': 'auk', 'ratings': {'tot': 1.2}")
                .take("change-boat", "'boat': 'auk', 'ratings': {'tot': 0.95}, 'from': 'r1'");
        assertThat(day.table("fast")).contains("auk 3420 1");
        assertThat(day.undo().table("fast")).contains("auk 3960 3");
        assertThat(day.take("change-boat", "'boat': 'auk', 'rescore': true").table("fast"))
                .contains("auk 4320 3");
    }

    @Test
    void aFinalRaceKeepsHerRatingWhileHerOtherClassIsRescored() {
        TestDay day = fastHasFinished(TestDay.TWO_CLASSES)
                .inRace("make-final", "'classes': ['fast']")
                .start("12:05:00", "slow")
                .finish("dunlin", "13:05:00")
                .take("change-boat", "'boat': 'dunlin', 'ratings': {'tot': 0.5}, 'rescore': true");
        assertThat(day.table("fast")).contains("dunlin 3600 1");
        assertThat(day.row("slow", "dunlin").split().correctedSeconds()).isEqualTo(1800);
    }

    @Test
    void twoMeasurersKeepEachOthersFigures() {
        TestDay day = new TestDay(TestDay.TWO_CLASSES)
                .take("change-boat", "'boat': 'auk', 'ratings': {'npv': {'ratingM': 7, 'W': [1, 2]}}")
                .take("change-boat", "'boat': 'auk', 'ratings': {'npv': {'LOA': 9.5}}")
                .take("change-boat", "'boat': 'auk', 'ratings': {'npv': {'W2': 3}}");
        assertThat(day.file().document().at("/boats/0/ratings"))
                .isEqualTo(TestDay.json("{'tot': 1.1, 'npv': {'ratingM': 7, 'W1': 1, 'W2': 3, 'LOA': 9.5}}"));
    }

    @Test
    void aBoatThatLeavesAClassKeepsHerResultInTheOther() {
        TestDay day = fastHasFinished(TestDay.TWO_CLASSES)
                .start("12:05:00", "slow")
                .inRace("code", "'boat': 'dunlin', 'classes': ['slow'], 'code': 'DSQ'");
        assertThatThrownBy(() -> day.take("change-boat", "'boat': 'dunlin', 'classes': ['fast']"))
                .hasMessage("Dunlin is taken out of the results of Race 1, Slow.");
        day.take("change-boat", "'boat': 'dunlin', 'classes': ['fast'], 'confirmed': true");
        assertThat(day.table("fast")).containsExactly("dunlin 3600 1", "brent 3800 2", "auk 3960 3");
        assertThat(day.undo().row("slow", "dunlin").code()).isEqualTo("DSQ");
    }

    @Test
    void aBoatThatWasEnteredInTheWrongClassIsTimedFromHerOwnGun() {
        TestDay day = fastHasFinished(TestDay.TWO_CLASSES)
                .start("12:05:00", "slow")
                .take("change-boat", "'boat': 'brent', 'classes': ['slow'], 'confirmed': true");
        assertThat(day.row("slow", "brent").split().elapsedSeconds()).isEqualTo(3500);
        assertThat(day.warnings())
                .contains("The result of Brent counts in Race 1, Slow, timed from that class's start.");
    }

    @Test
    void herFinishDoesNotFollowHerIntoAClassThatHasNotStarted() {
        TestDay day = fastHasFinished(TestDay.TWO_CLASSES)
                .take("change-boat", "'boat': 'auk', 'classes': ['fast', 'slow'], 'confirmed': true");
        assertThat(day.table("fast")).contains("auk 3960 3");
        assertThat(day.warnings()).containsExactly("Auk has no result in Race 1, Slow.");
    }

    @Test
    void aBoatIsRemovedWithHerResultsUnlessTheyAreFinal() {
        TestDay day = fastHasFinished(TestDay.TWO_CLASSES).take("remove-boat", "'boat': 'brent'");
        assertThat(day.table("fast")).containsExactly("dunlin 3600 1", "auk 3960 2");
        day.inRace("make-final", "'classes': ['fast']");
        assertThatThrownBy(() -> day.take("remove-boat", "'boat': 'auk', 'confirmed': true"))
                .hasMessageContaining("is final");
    }
}
