package org.telltale.ingest.committee;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.telltale.edits.Differences;
import org.telltale.testing.Api;

/** An undo takes back all of one decision, and nothing of any other. */
class UndoTest extends TwoClasses {
    private Api.Answer undo(long version) {
        return committee.send("POST", CUP + "/history/" + version + "/undo", "");
    }

    @Test
    void undoingAnAbandonmentGivesBackTheFileAsItWas() {
        decide("finish", "'boat': 'dunlin', 'time': '13:00:00'");
        decide("code", "'boat': 'coot', 'code': 'RET', 'at': '12:30:00'");
        JsonNode before = stored(CUP).file().document();
        long abandoned = decide("abandon", "'classes': ['slow'], 'confirmed': true");
        assertThat(result("slow", "dunlin")).isEqualTo("null null");

        undo(abandoned).ok();

        assertThat(Differences.between(before, stored(CUP).file().document())).isEmpty();
    }

    @Test
    void undoingOneClassesPostponementDoesNotStartTheOtherOnTheirOldGun() {
        long fast = decide("postpone", "'classes': ['fast'], 'at': '11:58:00'");
        long slow = decide("postpone", "'classes': ['slow'], 'at': '11:59:00'");

        undo(fast).ok();
        assertThat(List.of(start("fast"), start("slow"))).containsExactly("12:00", "null");
        undo(slow).ok();
        assertThat(List.of(start("fast"), start("slow"))).containsExactly("12:00", "12:00");
        assertThat(stored(CUP).regatta().races().get(0).conduct().calledOff()).isEmpty();
    }

    @Test
    void aFinishIsUndoneInBothHerClassesAfterSheIsDisqualifiedInOne() {
        long finished = decide("finish", "'boat': 'dunlin', 'time': '13:00:00'");
        decide("code", "'boat': 'dunlin', 'classes': ['fast'], 'code': 'DSQ'");

        undo(finished).ok();

        assertThat(List.of(result("fast", "dunlin"), result("slow", "dunlin")))
                .containsExactly("null DSQ", "null null");
    }

    @Test
    void anUndoDoesNotGiveTheOldRedressPointsToABoatThatHasSinceBeenDisqualified() {
        decide("code", "'boat': 'auk', 'code': 'RDG', 'points': 1.5");
        long averaged = decide("code", "'boat': 'auk', 'code': 'RDG'");
        decide("code", "'boat': 'auk', 'code': 'DSQ'");

        undo(averaged).isProblem(409, "Undo that first");
    }

    @Test
    void aCodeFromAnAbandonedRaceIsNotBroughtBackIntoTheResail() {
        decide("code", "'boat': 'auk', 'code': 'OCS'");
        long cleared = decide("clear-result", "'boat': 'auk'");
        decide("abandon", "'classes': ['fast']");
        decide("start", "'classes': ['fast'], 'time': '14:00:00'");

        undo(cleared).isProblem(409, "Undo that first");
    }

    @Test
    void aStartThatHasBeenRecalledIsNotShownAsUndone() {
        decide("postpone", "'classes': ['fast'], 'at': '11:58:00'");
        long started = decide("start", "'classes': ['fast'], 'time': '12:10:00'");
        decide("recall", "'classes': ['fast']");

        undo(started).isProblem(409, "taken this back already");
    }

    @Test
    void aFinishInAFinalRaceIsUndoneOnlyOnceTheRaceIsReopened() {
        decide("finish", "'boat': 'dunlin', 'time': '13:05:00'");
        long finished = decide("finish", "'boat': 'auk', 'time': '13:00:00'");
        decide("make-final", "'classes': ['fast']");

        undo(finished).isProblem(409, "Race 1, Fast is final");
        assertThat(result("fast", "auk")).isEqualTo("13:00 null");
        decide("reopen", "'classes': ['fast']");
        undo(finished).ok();
        assertThat(result("fast", "auk")).isEqualTo("null null");
    }

    @Test
    void undoingAReopeningMakesFinalOnlyTheResultThatWasFinal() {
        decide("finish", "'boat': 'auk', 'time': '13:00:00'");
        decide("make-final", "'classes': ['fast']");
        long reopened = decide("reopen", "'classes': ['fast']");
        long disqualified = decide("code", "'boat': 'auk', 'code': 'DSQ'");

        undo(reopened).isProblem(409, "Race 1, Fast has changed since it was final");
        undo(disqualified).ok();
        undo(reopened).ok();
        act("Ann", "code", "'boat': 'auk', 'code': 'DSQ'").isProblem(409, "is final");
    }
}
