package org.telltale.ingest.committee;

import static org.assertj.core.api.Assertions.assertThat;
import static org.telltale.testing.Api.harbourRace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.telltale.ingest.IngestFixture;

/** What the committee enters, corrects and uploads, and which of them holds. */
class RegattaRoutesTest extends IngestFixture {
    @Test
    void ofEditorsWhoStartFromOneVersionExactlyOneSucceeds() throws IOException {
        String regatta = createHarbourRace("rivals");
        String version = stored(regatta).entityTag();
        ObjectNode file = harbourRace("rivals");
        assertThat(IntStream.range(0, 6)
                        .parallel()
                        .mapToObj(i -> committee
                                .send("PUT", regatta, file, "If-Match", version)
                                .status()))
                .containsExactlyInAnyOrder(200, 412, 412, 412, 412, 412);
    }

    @Test
    void aCorrectedFileKeepsTheFinishesEnteredSinceUnlessItsEditorHasSeenThem() throws IOException {
        String regatta = createHarbourRace("corrected");
        committee
                .send(
                        "POST",
                        regatta + "/races/r1/results",
                        "{\"boat\": \"ember\", \"finish\": \"2026-06-13T13:00:00\"}")
                .ok();
        ObjectNode file = harbourRace("corrected");
        file.withObject("/races/0").put("start", "2026-06-13T12:05:00");
        String version = committee.send("PUT", regatta, file).ok().header("ETag");
        assertThat(row(regatta, "ember").get("elapsedSeconds").asInt()).isEqualTo(3300);
        committee.send("PUT", regatta, file, "If-Match", version).ok();
        assertThat(row(regatta, "ember").get("elapsedSeconds").isNull()).isTrue();
    }

    @Test
    void aDecisionOutlivesAnUnchangedFileButNotACorrectedOneAndALossIsSaid() throws IOException {
        ObjectNode file = harbourRace("again");
        ObjectNode result = file.withObject("/races/0")
                .putArray("results")
                .addObject()
                .put("boat", "ember")
                .put("elapsedSeconds", 2000);
        String regatta = "/api/regattas/again";
        Supplier<JsonNode> upload = () -> {
            committee.send("PUT", regatta, file).ok();
            return row(regatta, "ember").get("entered");
        };
        committee.send("PUT", regatta, file).ok();
        committee
                .send(
                        "POST",
                        regatta + "/races/r1/results",
                        "[{\"boat\": \"ember\", \"code\": \"DSQ\"}, {\"boat\": \"albatross\", \"place\": 1}]")
                .ok();
        assertThat(upload.get()).hasToString("{\"elapsedSeconds\":2000,\"code\":\"DSQ\"}");
        result.put("elapsedSeconds", 2100);
        assertThat(upload.get()).hasToString("{\"elapsedSeconds\":2100}");
        file.withArrayProperty("boats").remove(0);
        assertThat(committee.send("PUT", regatta, file).json().get("warnings").toString())
                .contains("result of albatross in r1", "no tracker keys");
    }

    @Test
    void aFinishInTheFutureIsQueriedAndCanBeTakenBack() throws IOException {
        String regatta = createHarbourRace("slip");
        assertThat(committee
                        .send(
                                "POST",
                                regatta + "/races/r1/results",
                                "{\"boat\": \"ember\", \"finish\": \"2206-06-13T13:00:00\"}")
                        .text())
                .contains("in the future");
        committee.send("DELETE", regatta + "/races/r1/results/ember", "").ok();
        assertThat(stored(regatta).file().forPublic().at("/races/0/results")).isEmpty();
    }

    @Test
    void resultsFromAFinishSheetOutliveAnUploadOfTheRegattaFile() throws IOException {
        String regatta = createHarbourRace("sheeted");
        committee
                .send("POST", regatta + "/import", "Sail No,Finish\nDEMO 5,12:40:00")
                .ok();
        committee.send("PUT", regatta, harbourRace("sheeted")).ok();
        assertThat(row(regatta, "ember").get("elapsedSeconds").asInt()).isEqualTo(2400);
    }

    @Test
    void anotherEventWithTheSameFileNameReplacesNothing() {
        String event = "\"serevent\",\"%s\",\"\",\"\"\n\"compboat\",\"Teal\",\"1\",\"\"\n";
        committee
                .send("POST", "/api/regattas/event/import", event.formatted("Frostbite"))
                .ok();
        committee
                .send("POST", "/api/regattas/event/import", event.formatted("Frostbite"))
                .ok();
        committee
                .send("POST", "/api/regattas/event/import", event.formatted("Leinsters"))
                .isProblem(409, "would replace \"Frostbite\"");
    }
}
