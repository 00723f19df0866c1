package org.telltale.ingest.committee;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.telltale.ingest.IngestFixture;
import org.telltale.testing.Api;

/** Files that come into a regatta while it is being run. */
class ImportRoutesTest extends IngestFixture {
    private static final String CUP = "/api/regattas/cup";
    private static final String FILE = """
            {"id": "cup", "name": "Cup", "classes": [{"id": "irc", "scoring": {"method": "tot"}}],
             "boats": [{"id": "auk", "name": "Auk", "sailNumber": "1", "ratings": {"tot": 1.0}},
                       {"id": "brent", "name": "Brent", "sailNumber": "2", "ratings": {"tot": 1.0}}],
             "races": [{"id": "r1", "name": "Race 1", "start": "2026-06-13T12:00:00Z"},
                       {"id": "r4", "name": "Race 4", "start": "2026-06-13T16:00:00Z"}]}""";
    private static final String SHEET = "Race,Sail No,Finish\n1,1,13:00:00\n1,2,13:01:00";

    @BeforeEach
    void sailRaceOne() {
        committee.send("PUT", CUP, FILE).ok();
        send("", SHEET).ok();
    }

    private Api.Answer send(String query, String file, String... headers) {
        return committee.send("POST", CUP + "/import?" + query, file, headers);
    }

    private void act(String action, String fields) {
        committee
                .send(
                        "POST",
                        CUP + "/actions",
                        ("{'action': '" + action + "', 'race': 'r1'" + fields + "}").replace('\'', '"'))
                .ok();
    }

    private static List<String> list(JsonNode answer, String name) {
        return answer.get(name).valueStream().map(JsonNode::asText).toList();
    }

    private String code(String boat) {
        return row(CUP, boat).get("code").asText("");
    }

    @Test
    void aPreviewSaysWhatWouldChangeStoresNothingAndHoldsOnlyForItsVersion() {
        long version = stored(CUP).version();
        String corrected = SHEET.replace("13:01:00", "12:59:00");
        JsonNode preview = send("preview=true", corrected).ok().json();
        assertThat(list(preview, "changes"))
                .containsExactly(
                        "Race 1: the finish of Brent changes from 2026-06-13 13:01:00 to 2026-06-13 12:59:00.");
        assertThat(preview.get("version").asLong())
                .isEqualTo(version)
                .isEqualTo(stored(CUP).version());

        act("code", ", 'boat': 'auk', 'code': 'RET'");
        send("", corrected, "If-Match", "\"" + version + "\"").isProblem(412, "has changed");
        send("preview=yes", corrected).isProblem(400, "true or false");
        assertThat(row(CUP, "brent").get("elapsedSeconds").asInt()).isEqualTo(3660);
    }

    @Test
    void anotherEventsEntryListShowsTheBoatsThatItWouldRenameAndRerate() {
        JsonNode preview = send("preview=true", "Sail No,Boat,TCC\n1,Wren,0.9\n3,Coot,0.8")
                .ok()
                .json();
        assertThat(preview.get("name").asText()).isEqualTo("Cup");
        assertThat(list(preview, "changes"))
                .contains(
                        "Auk (1) is renamed Wren (1).",
                        "The rating tot of Wren changes from 1.0 to 0.9.",
                        "Coot (3) is entered in irc.",
                        "Race 1: Wren is scored on the rating tot 1.0.");
        assertThat(list(preview, "warnings")).containsExactly("Auk is renamed Wren. Is she the same boat?");
    }

    @Test
    void theSameSheetAgainChangesNothingAndLeavesTheJurysDecisions() {
        act("code", ", 'boat': 'auk', 'code': 'DSQ'");
        act("code", ", 'boat': 'brent', 'code': 'RDG', 'points': 1.5");
        long version = stored(CUP).version();
        JsonNode answer = send("", SHEET).ok().json();
        assertThat(answer.get("changed").asBoolean()).isFalse();
        assertThat(answer.get("summary").asText()).contains("nothing changes");
        assertThat(list(answer, "warnings"))
                .containsExactly(
                        "Auk keeps her DSQ in Race 1, which this file does not mention.",
                        "Brent keeps her RDG (points: 1.5) in Race 1, which this file does not mention.");
        assertThat(stored(CUP).version()).isEqualTo(version);

        assertThat(list(send("replaceDecisions=true", SHEET).ok().json(), "warnings"))
                .contains("Race 1: Auk gets no code, in place of DSQ.");
        assertThat(code("auk")).isEmpty();
    }

    @Test
    void aCorrectedRegattaFileKeepsADisqualificationHoweverOftenItIsImported() {
        act("code", ", 'boat': 'auk', 'code': 'DSQ'");
        String corrected = FILE.replace(
                "12:00:00Z\"", "12:00:00Z\", \"results\": [{\"boat\": \"auk\", \"elapsedSeconds\": 3000}]");
        for (int time = 0; time < 2; time++) {
            assertThat(send("", corrected, "If-Match", stored(CUP).entityTag())
                            .ok()
                            .text())
                    .contains("Auk keeps her DSQ");
            assertThat(row(CUP, "auk").get("entered").get("elapsedSeconds").asInt())
                    .isEqualTo(3000);
            assertThat(code("auk")).isEqualTo("DSQ");
            assertThat(row(CUP, "brent").get("elapsedSeconds").asInt()).isEqualTo(3660);
        }
        send("replaceDecisions=true", corrected).ok();
        assertThat(code("auk")).isEmpty();
    }

    @Test
    void noFileChangesAFinalRaceUntilItIsReopened() {
        act("make-final", "");
        String corrected = SHEET.replace("13:01:00", "12:59:00");
        assertThat(send("preview=true", corrected).ok().json().get("refusal").asText())
                .contains("Race 1 is final");
        send("confirmed=true&replaceDecisions=true", corrected).isProblem(409, "Race 1 is final");
        send("rescore=true", "Sail No,TCC\n1,1.2").isProblem(409, "Race 1 is final");
        send("", FILE).isProblem(409, "Race 1 is final");
        send("", "\"serevent\",\"Cup\",\"\",\"\"\n\"compboat\",\"Teal\",\"1\",\"\"\n")
                .isProblem(409, "Race 1 is final");

        send("", "Sail No,TCC\n1,1.2").ok();
        assertThat(row(CUP, "auk").get("correctedSeconds").asInt()).isEqualTo(3600);
        act("reopen", "");
        send("", corrected).ok();
        assertThat(row(CUP, "brent").get("place").asInt()).isEqualTo(1);
    }

    @Test
    void aLateEntryThatMovesTheFinalPointsOfARetirementIsAQuestion() {
        act("code", ", 'boat': 'auk', 'code': 'RET'");
        act("make-final", "");
        String late = "Sail No,Boat,TCC\n3,Coot,0.8";
        assertThat(list(send("preview=true", late).json(), "questions"))
                .singleElement()
                .asString()
                .contains("A5.2");
        Api.Answer asked = send("", late);
        asked.isProblem(409, "A5.2");
        assertThat(asked.json().get("question").asBoolean()).isTrue();
        send("confirmed=true", late).ok();
        assertThat(row(CUP, "auk").get("points").asInt()).isEqualTo(4);
    }

    @Test
    void aSheetForRaceFourNeverOverwritesRaceOne() {
        String sheet = "Race,Sail No,Elapsed\n1,1,2000\n1,2,2100";
        send("race=r4", sheet).isProblem(409, "this sheet is for Race 1. Its results would go into Race 4");
        send("race=r4&confirmed=true", sheet).ok();
        assertThat(stored(CUP)
                        .file()
                        .resultsOf("r4", "auk")
                        .get(0)
                        .get("elapsedSeconds")
                        .asInt())
                .isEqualTo(2000);
        assertThat(send("race=r4", sheet + "\n4,1,2200").ok().text()).contains("left out: Race 1");
        send("race=r4", sheet + "\n2,1,2200").isProblem(400, "this import is for Race 4");
        assertThat(row(CUP, "auk").get("elapsedSeconds").asInt()).isEqualTo(3600);
    }

    @Test
    void theOlderRoutesMayChangeAFinalResultAndSaySo() {
        act("make-final", "");
        String results = CUP + "/races/r1/results";
        assertThat(committee
                        .send("POST", results, "{\"boat\": \"auk\", \"code\": \"DSQ\"}")
                        .ok()
                        .text())
                .contains("Race 1 was final, and this has changed");
        assertThat(committee.send("DELETE", results + "/brent", "").ok().text())
                .contains("Race 1 was final, and this has changed");
        String later = stored(CUP).file().document().toString().replace("T12:00:00", "T12:05:00");
        assertThat(committee.send("PUT", CUP, later).ok().text()).contains("Race 1 was final, and this has changed");
        assertThat(committee.send("PUT", CUP, FILE).ok().text()).contains("makes it provisional again");
    }

    @Test
    void theHistorySaysWhatEachImportWasAndDid() {
        send("name=late.csv", "Sail No,Boat,TCC\n3,Coot,0.8\n4,Diver,0.9").ok();
        assertThat(stored(CUP).recent())
                .extracting(decision -> decision.label().summary())
                .startsWith(
                        "Imported an entry list, late.csv (boats entered: 2)",
                        "Imported a finish sheet (finishes added: 2)");
    }

    @Test
    void aBrokenFileIsExplainedWithoutTheParsersWords() {
        assertThat(send("", "{\"id\": \"cup\" \"name\": 1}")
                        .json()
                        .get("detail")
                        .asText())
                .isEqualTo(
                        "line 1, column 14: not valid JSON: something here is out of place. Look for a missing or a spare comma, quotation mark or bracket");
        assertThat(send("", "<event><a></event>").json().get("detail").asText())
                .endsWith("not valid XML: it is damaged or cut short here. Save or export it again");
    }
}
