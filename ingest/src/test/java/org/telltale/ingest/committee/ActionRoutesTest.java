package org.telltale.ingest.committee;

import static org.assertj.core.api.Assertions.assertThat;
import static org.telltale.testing.Api.harbourRace;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.telltale.log.committee.History;
import org.telltale.testing.Api;

/** What the route adds to an action: its place in the history, its id, clashes, questions and tokens. */
class ActionRoutesTest extends TwoClasses {
    @Test
    void anActionIsOneDecisionWithItsAuthorAndSummary() {
        JsonNode answer =
                act("Ann", "abandon", "'classes': ['fast', 'slow']").ok().json();

        List<History.Entry> history = history(CUP);
        assertThat(history).hasSize(2);
        assertThat(history.get(1).version()).isEqualTo(answer.get("version").asLong());
        assertThat(history.get(1).label().author()).isEqualTo("Ann");
        assertThat(history.get(1).label().summary())
                .isEqualTo(answer.get("summary").asText())
                .isEqualTo("Abandoned Race 1, Fast + Slow");
        assertThat(answer.get("changed").asBoolean()).isTrue();
    }

    @Test
    void aSignalWhoseAnswerWasLostDoesNotCallOffTheRestartEvenAfterTheServerRestarts() {
        String signal = "'id': 'lost', 'classes': ['fast']";
        long first = decide("recall", signal);
        long restarted = decide("start", "'classes': ['fast'], 'time': '12:10:00'");

        assertThat(decide("recall", signal)).isEqualTo(first);
        restart();
        assertThat(act("Ann", "recall", signal).ok().json().get("summary").asText())
                .isEqualTo("General recall of Race 1, Fast");
        assertThat(version()).isEqualTo(restarted);
    }

    @Test
    void anActionThatChangesNothingIsAnsweredAndNotStored() {
        long before = version();
        JsonNode answer = act("Ann", "start", "'time': '12:00:00'").ok().json();
        assertThat(answer.get("changed").asBoolean()).isFalse();
        assertThat(answer.get("version").asLong()).isEqualTo(before).isEqualTo(version());
    }

    @Test
    void anOfficerIsToldWhoGaveABoatAnotherCodeFirstUnlessThatWasHerself() {
        String retired = "'boat': 'auk', 'code': 'RET', 'seen': " + version();
        long disqualified = decide("code", "'id': 'dsq', 'boat': 'auk', 'code': 'DSQ'");

        Api.Answer lost = act("Bob", "code", retired);
        lost.isProblem(409, "Ann changed this first: Changed the result of Auk in Race 1, Fast: DSQ");
        assertThat(lost.json().get("clash").asBoolean()).isTrue();
        assertThat(lost.json().get("version").asLong()).isEqualTo(disqualified).isEqualTo(version());

        decide("code", retired + ", 'follows': ['dsq']");
        assertThat(result("fast", "auk")).isEqualTo("null RET");
    }

    @Test
    void twoOfficersCallOffTheTwoClassesOfOneGunWithNoClash() {
        String seen = ", 'seen': " + version();
        decide("postpone", "'classes': ['fast'], 'at': '11:58:00'" + seen);
        act("Bob", "postpone", "'classes': ['slow'], 'at': '11:58:00'" + seen).ok();
        assertThat(List.of(start("fast"), start("slow"))).containsOnly("null");
        act("Bob", "start", "'classes': ['fast'], 'time': '12:05:00'" + seen).isProblem(409, "Ann changed this first");
    }

    @Test
    void aBoatsResultInOneClassDoesNotClashWithHerResultInTheOther() {
        decide("finish", "'boat': 'dunlin', 'time': '13:00:00'");
        String seen = ", 'seen': " + version();
        decide("code", "'boat': 'dunlin', 'classes': ['fast'], 'code': 'DSQ'" + seen);
        act("Bob", "code", "'boat': 'dunlin', 'classes': ['slow'], 'code': 'RET'" + seen)
                .ok();
        assertThat(List.of(result("fast", "dunlin"), result("slow", "dunlin")))
                .containsExactly("13:00 DSQ", "13:00 RET");
    }

    @Test
    void anOcsFromAStartThatWasRecalledDoesNotLandOnTheRestartButAFinishDoes() {
        String seen = ", 'seen': " + version();
        decide("recall", "'classes': ['fast']");
        decide("start", "'classes': ['fast'], 'time': '12:10:00'");

        act("Bob", "code", "'boat': 'auk', 'code': 'OCS'" + seen)
                .isProblem(409, "Ann changed this first: General recall");
        act("Bob", "code", "'boat': 'coot', 'code': 'OCS'" + seen).ok();
        act("Bob", "finish", "'boat': 'auk', 'time': '13:00:00'" + seen).ok();
        assertThat(result("fast", "auk")).isEqualTo("13:00 null");
    }

    @Test
    void ofTwoOfficersWhoMoveOneMarkInARaceTheSecondIsTold() {
        decide(
                "lay-course",
                "'template': 'plain', 'lat': 60, 'lon': 25, 'bearingDeg': 0, 'beatNm': 1, 'laps': 2, 'lineM': 150, 'at': '11:00:00'");
        String move =
                "'mark': '%s', 'lat': %s, 'lon': 25, 'at': '12:10:00', 'firstLegs': {'fast': 3, 'slow': 3}, 'seen': "
                        + version();
        decide("move-mark", move.formatted("windward", "60.02"));
        act("Bob", "move-mark", move.formatted("windward", "60.03")).isProblem(409, "Ann changed this first: Moved");
        act("Bob", "move-mark", move.formatted("leeward", "60.002")).ok();
    }

    @Test
    void aQuestionStoresNothingUntilTheSameActionIsConfirmed() {
        long before = version();
        Api.Answer asked = act("Ann", "remove-race", "'id': 'gone'");
        assertThat(asked.status()).isEqualTo(409);
        assertThat(asked.json().get("question").asBoolean()).isTrue();
        assertThat(version()).isEqualTo(before);
        decide("remove-race", "'id': 'gone', 'confirmed': true");
        assertThat(stored(CUP).regatta().race("r1")).isEmpty();
    }

    @Test
    void aTapOnTheLineIsNeverLostToAClash() {
        String seen = ", 'seen': " + version();
        decide("code", "'boat': 'auk', 'code': 'DNF'");
        assertThat(act("Bob", "take-time", "'boat': 'auk', 'time': '13:00:00'" + seen)
                        .ok()
                        .text())
                .contains("Auk had DNF");
        assertThat(result("fast", "auk")).isEqualTo("13:00 null");
    }

    @Test
    void badInputIs400AndAnActionThatDoesNotFitTheRaceIs409() {
        decide("postpone", "'classes': ['fast'], 'at': '11:58:00'");
        long before = version();
        act("Ann", "scuttle", "'boat': 'auk'").isProblem(400, "action");
        act("Ann", "abandon", "'classes': ['cruisers']").isProblem(400, "cruisers");
        act("Ann", "abandon", "'classes': []").isProblem(400, "classes");
        act("Ann", "abandon", "'class': 'slow'").isProblem(400, "class");
        act("Ann", "code", "'boat': 'coot', 'code': 'XYZ'").isProblem(400, "XYZ");
        act("Ann", "abandon", "'seen': 'lately'").isProblem(400, "seen");
        committee.send("POST", CUP + "/actions", "[]").isProblem(400, "");
        committee.send("POST", CUP + "/actions", "{").isProblem(400, "not valid JSON");
        act("Ann", "finish", "'boat': 'auk', 'time': '13:00:00'").isProblem(409, "has no start");
        committee.send("POST", "/api/regattas/absent/actions", "{}").isProblem(404, "no regatta");
        assertThat(version()).isEqualTo(before);
    }

    @Test
    void aTokenActsInItsOwnRegattaUnderItsOwnNameUntilItIsRevoked() throws IOException {
        String other = createHarbourRace("other");
        JsonNode issued = committee
                .send("POST", CUP + "/tokens", json("{'name': 'Jury'}"))
                .ok()
                .json();
        Api jury = committee.withToken(issued.get("token").asText());
        String abandon = json("{'action': 'abandon', 'race': 'r1'}");

        anyone.send("POST", CUP + "/actions", abandon).isProblem(401, "token");
        assertThat(jury.send("POST", other + "/actions", abandon).status()).isIn(401, 403);
        assertThat(history(other)).hasSize(1);
        jury.send("POST", CUP + "/actions", abandon).ok();
        assertThat(history(CUP).get(1).label().author()).isEqualTo("Jury");

        committee
                .send("DELETE", CUP + "/tokens/" + issued.get("id").asText(), "")
                .ok();
        jury.send("POST", CUP + "/actions", abandon).isProblem(401, "");
    }

    @Test
    void anEditMayChangeAFinalResultButIsWarnedOfIt() {
        decide("finish", "'boat': 'auk', 'time': '13:00:00'");
        decide("make-final", "'classes': ['fast']");
        String edit = "{'changes': [{'path': ['races', 'r1', 'results', '%s', 'code'], 'to': 'DSQ'}]}";

        assertThat(committee
                        .send("POST", CUP + "/edits", json(edit.formatted("coot")))
                        .ok()
                        .json()
                        .path("warnings"))
                .isEmpty();
        assertThat(committee
                        .send("POST", CUP + "/edits", json(edit.formatted("auk")))
                        .ok()
                        .json()
                        .at("/warnings/0")
                        .asText())
                .isEqualTo("Race 1, Fast was final, and this has changed its result.");
    }

    @Test
    void makingARaceFinalWritesDownTheFinishesOfItsTracks() throws IOException {
        String regatta = committee.sailHarbourRace(harbourRace("tracked"));
        JsonNode tracked = row(regatta, "ember");
        assertThat(tracked.get("entered").isNull()).isTrue();

        committee
                .send("POST", regatta + "/actions", json("{'action': 'make-final', 'race': 'r1'}"))
                .ok();

        JsonNode entered = row(regatta, "ember");
        assertThat(entered.at("/entered/finish").asText()).startsWith("2026-06-13T12:");
        assertThat(entered.get("elapsedSeconds")).isEqualTo(tracked.get("elapsedSeconds"));
        assertThat(entered.get("correctedSeconds")).isEqualTo(tracked.get("correctedSeconds"));
    }

    @Test
    void aRegattaThatIsDeletedAndMadeAgainHasNoneOfTheOldOnesTracksIdsOrVersions() throws IOException {
        String regatta = committee.sailHarbourRace(harbourRace("again"));
        String makeFinal = json("{'id': 'once', 'action': 'make-final', 'race': 'r1'}");
        JsonNode old = committee
                .send("POST", regatta + "/actions", makeFinal)
                .ok()
                .json()
                .get("version");
        committee.send("DELETE", regatta, "").ok();
        committee.send("POST", regatta + "/actions", makeFinal).isProblem(404, "no regatta");
        createHarbourRace("again");

        committee.send("POST", regatta + "/actions", makeFinal).isProblem(409, "");
        committee
                .send(
                        "POST",
                        regatta + "/actions",
                        json("{'action': 'abandon', 'race': 'r1', 'confirmed': true, 'seen': %s}".formatted(old)))
                .isProblem(409, "Read it again");
        assertThat(history(regatta)).hasSize(1);
    }
}
