package org.telltale.committee;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telltale.committee.action.Refusal;
import org.telltale.edits.Change;
import org.telltale.notation.Field;

class FinalityTest {
    private final TestDay day = new TestDay(TestDay.TWO_CLASSES)
            .start("12:00:00", "fast", "slow")
            .finish("auk", "13:00:00")
            .inRace("code", "'boat': 'brent', 'code': 'DNF'")
            .inRace("make-final", "'classes': ['fast']");

    private void change(String changes, boolean confirmed) {
        Finality.require(
                day.day(confirmed),
                day.file()
                        .edited(Field.root(TestDay.json("[" + changes + "]")).list(Change::read))
                        .regatta(),
                false);
    }

    @Test
    void whatNobodyEnteredIsWrittenDownForThatClassAlone() {
        assertThat(day.warnings()).contains("Dunlin is scored DNC, which nobody had entered.");
        day.finish("dunlin", "13:30:00");
        assertThat(day.table("fast")).containsExactlyInAnyOrder("auk 3960 1", "brent DNF 4", "dunlin DNC 4");
        assertThat(day.table("slow")).contains("dunlin 4860 1");
    }

    @Test
    void aTleInOneClassDoesNotFollowHerIntoTheOther() {
        TestDay windowed = new TestDay(TestDay.TWO_CLASSES.replaceFirst(
                        "'discards': 0", "'discards': 0, 'finishingWindowMinutes': 10"))
                .start("12:00:00", "fast", "slow")
                .finish("auk", "13:00:00")
                .finish("dunlin", "13:30:00")
                .inRace("make-final", "'classes': ['fast']");
        assertThat(windowed.row("fast", "dunlin").entered().code()).isEqualTo("TLE");
        assertThat(windowed.table("slow")).contains("dunlin 4860 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    finish       | "'boat': 'auk', 'time': '13:00:01'"
                    code         | "'boat': 'auk', 'code': 'DSQ'"
                    code         | "'boat': 'dunlin', 'code': 'DSQ'"
                    clear-result | "'boat': 'auk'"
                    start        | "'time': '12:01:00'"
                    """)
    void anActionWaitsUntilTheRaceIsReopened(String action, String fields) {
        assertThatThrownBy(() -> day.inRace(action, fields))
                .isInstanceOf(Refusal.class)
                .hasMessage("Race 1, Fast is final. Reopen it first");
        assertThat(day.inRace("reopen", "'classes': ['fast']")
                        .inRace(action, fields)
                        .last()
                        .changes())
                .isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'path': ['boats', 'auk', 'ratings', 'tot'], 'to': 1.2}",
                "{'path': ['classes', 'fast', 'scoring'], 'to': {'method': 'scratch'}}",
                "{'path': ['classes', 'fast', 'series', 'nonFinishers'], 'to': 'A5.3'}",
                "{'path': ['races', 'r1', 'weight'], 'to': 2}",
                "{'path': ['races', 'r1', 'rulings', 'fast', 'final'], 'to': null}",
                "{'path': ['races', 'r1'], 'to': null}"
            })
    void anyChangeThatWouldMoveItIsRefused(String change) {
        assertThatThrownBy(() -> change(change, true))
                .hasMessage("Race 1, Fast is final, and this would change its result. Reopen it first");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'path': ['boats', 'auk', 'name'], 'to': 'Great Auk'}",
                "{'path': ['boats', 'coot', 'ratings', 'tot'], 'to': 0.7}",
                "{'path': ['classes', 'fast', 'series', 'discards'], 'to': 1}"
            })
    void aChangeThatLeavesItAsItIsGoesThrough(String change) {
        assertThatCode(() -> change(change, false)).doesNotThrowAnyException();
    }

    /** A fourth entry makes a DNF worth 5 (RRS A5.2). */
    @Test
    void aLateEntryIsAQuestion() {
        String entry =
                "{'path': ['boats', 'eider'], 'to': {'id': 'eider', 'classes': ['fast'], 'ratings': {'tot': 1}}}";
        assertThatThrownBy(() -> change(entry, false))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.isQuestion()).isTrue());
        assertThatCode(() -> change(entry, true)).doesNotThrowAnyException();
    }

    @Test
    void aRaceWithNoResultsOrWithAPenalisedBoatStillOutCannotBeFinal() {
        assertThatThrownBy(() -> day.inRace("make-final", "'classes': ['slow']"))
                .hasMessage("Race 1, Slow has no results yet");
        day.finish("dunlin", "13:30:00").inRace("code", "'boat': 'coot', 'code': 'ZFP'");
        assertThatThrownBy(() -> day.inRace("make-final", ""))
                .hasMessage("Race 1, Slow cannot be final until each of these has a finish or a code: Coot");
    }
}
