package org.telltale.committee.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.telltale.committee.Committee;
import org.telltale.committee.TestDay;
import org.telltale.words.Phrase;

/** Dunlin's certificate has an APH of 500. She wins in both her classes, which have three and two entries. */
class DecideProtestTest {
    private static final String CERTIFICATE =
            "{'YachtName': '%s', 'SailNo': 'EST 4', 'APHD': %s, 'Allowances': {'WindSpeeds': [6, 20]}}";

    private final TestDay day = new TestDay(TestDay.TWO_CLASSES.replace(
                    "'tot': 0.9", "'tot': 0.9, 'orc': " + CERTIFICATE.formatted("Dunlin", "500")))
            .start("12:00:00", "fast", "slow")
            .finish("dunlin", "12:30:00")
            .finish("auk", "13:00:00")
            .finish("brent", "13:00:00")
            .finish("coot", "13:00:00");

    private void protest(String name, String aph, String more) {
        day.take("measurement-protest", "'boat': 'dunlin', 'certificate': " + CERTIFICATE.formatted(name, aph) + more);
    }

    @Test
    void sheIsDisqualifiedOnlyInTheClassThatIsNamed() {
        protest("Dunlin", "497", ", 'classes': ['fast']");
        assertThat(day.table("fast")).contains("dunlin DSQ 4");
        assertThat(day.table("slow")).contains("dunlin 1620 1");
    }

    @Test
    void aClassThatWasAbandonedCarriesNoPenaltyIntoItsRestart() {
        day.inRace("abandon", "'classes': ['slow']");
        protest("Dunlin", "498.5", "");
        day.start("14:00:00", "slow").finish("dunlin", "14:30:00");
        // Half of the DNF score of 4 is added to her first place.
        assertThat(day.table("fast")).contains("dunlin SCP 3");
        assertThat(day.table("slow")).contains("dunlin 1620 1");
    }

    @Test
    void thePenaltyIsAddedToTheZFlagPenaltyThatSheHas() {
        day.inRace("code", "'boat': 'dunlin', 'classes': ['fast'], 'code': 'ZFP'");
        protest("Dunlin", "498.5", ", 'classes': ['fast']");
        // First place, 20 % of 4 and 50 % of 4.
        assertThat(day.row("fast", "dunlin").points()).isEqualByComparingTo("3.8");
    }

    @Test
    void theRouteThatNamesNoRaceGivesNoPenaltyAndSaysSo() {
        DecideProtest protest = new DecideProtest(
                "dunlin", TestDay.json(CERTIFICATE.formatted("Dunlin", "497")), List.of(), List.of(), "");
        Committee.Outcome outcome = Committee.take(protest.inNoRace(), day.day(false));
        assertThat(outcome.file().regatta().races().get(0).results()).allMatch(result -> result.code() == null);
        assertThat(Phrase.english(outcome.warnings()))
                .containsExactly("No race was named, so Dunlin is given no penalty.");
    }

    @Test
    void aFinalRaceHasToBeReopenedFirst() {
        day.inRace("make-final", "'classes': ['slow']");
        assertThatThrownBy(() -> protest("Dunlin", "497", "")).hasMessage("Race 1, Slow is final. Reopen it first");
    }

    @Test
    void aCertificateWithHerSailNumberAndAnotherBoatsNameIsNoEvidence() {
        assertThatThrownBy(() -> protest("Wren", "497", "")).hasMessageContaining("\"Wren\", and not of Dunlin");
    }

    @Test
    void aVerdictOtherThanTheOneThatWasShownIsNotCarriedOut() {
        assertThatThrownBy(() -> protest("Dunlin", "497", ", 'verdict': 'rescored'"))
                .hasMessageContaining("Judge the protest again");
    }
}
