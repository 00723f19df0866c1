package org.telltale.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.telltale.testing.Api.harbourRace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telltale.cli.Run;

/** What the committee enters, corrects and uploads, and which of them holds. */
class EditingIT extends OneServer {
    @Test
    void ofEditorsWhoStartFromOneVersionExactlyOneSucceeds() throws IOException {
        String regatta = create("rivals");
        String version = anyone.get(regatta).header("ETag");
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
        String regatta = create("corrected");
        committee
                .send(
                        "POST",
                        regatta + "/races/r1/results",
                        "{\"boat\": \"ember\", \"finish\": \"2026-06-13T13:00:00\"}")
                .ok();
        ObjectNode file = harbourRace("corrected");
        file.withObject("/races/0").put("start", "2026-06-13T12:05:00");
        String version = committee.send("PUT", regatta, file).ok().header("ETag");
        assertThat(row(anyone.get(regatta + "/standings").json(), "ember")
                        .get("elapsedSeconds")
                        .asInt())
                .isEqualTo(3300);
        committee.send("PUT", regatta, file, "If-Match", version).ok();
        assertThat(row(anyone.get(regatta + "/standings").json(), "ember")
                        .get("elapsedSeconds")
                        .isNull())
                .isTrue();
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
            return row(anyone.get(regatta + "/standings").json(), "ember").get("entered");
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
        String regatta = create("slip");
        assertThat(committee
                        .send(
                                "POST",
                                regatta + "/races/r1/results",
                                "{\"boat\": \"ember\", \"finish\": \"2206-06-13T13:00:00\"}")
                        .text())
                .contains("in the future");
        committee.send("DELETE", regatta + "/races/r1/results/ember", "").ok();
        assertThat(anyone.get(regatta).json().at("/races/0/results")).isEmpty();
    }

    @Test
    void sheetsAreUploadedAndEveryViewOfTheResultIsThatOfTheCommandLine(@TempDir Path folder) throws IOException {
        Path entries = Run.EXAMPLES.resolve("club/entries.csv");
        Path finishes = Run.EXAMPLES.resolve("club/finishes.csv");
        assertThat(Run.of(
                                Map.of("TELLTALE_TOKEN", server.token()),
                                "upload",
                                entries,
                                finishes,
                                "--to",
                                server.address())
                        .out())
                .contains("/regattas/entries");
        String regatta = "/api/regattas/entries";
        for (String format : List.of("json", "csv", "html", "table")) {
            assertThat(anyone.get(regatta + "/standings?format=" + format).text())
                    .isEqualTo(Run.of("score", entries, finishes, "--format", format)
                            .out());
        }
        assertThat(anyone.get(regatta + "/standings?format=xrr").text()).contains("<SeriesResult");
        assertThat(anyone.get(regatta + "/working?boat=Teal").json())
                .isEqualTo(Run.of("explain", entries, finishes, "--boat", "Teal", "--format", "json")
                        .json());
        assertThat(anyone.get(regatta + "/comparison?race=r2").json())
                .isEqualTo(Run.of("compare", entries, finishes, "--race", "r2", "--format", "json")
                        .json());
        assertThat(anyone.get(regatta + "/entries").text())
                .isEqualTo(Run.of("convert", entries, "--format", "csv").out());
        anyone.get(regatta + "/working?boat=Nobody").isProblem(400, "no boat with the id");
        anyone.get(regatta + "/standings?format=pdf").isProblem(400, "format");
        committee
                .send("POST", regatta + "/import?race=r1", "Sail No,Place\n77,1")
                .isProblem(400, "line 2: no entry fits");
        committee.send("PUT", regatta, "Sail No,Boat\n1,One").isProblem(400, "not valid JSON");
    }

    @Test
    void resultsFromAFinishSheetOutliveAnUploadOfTheRegattaFile() throws IOException {
        String regatta = create("sheeted");
        committee
                .send("POST", regatta + "/import", "Sail No,Finish\nDEMO 5,12:40:00")
                .ok();
        committee.send("PUT", regatta, harbourRace("sheeted")).ok();
        assertThat(row(anyone.get(regatta + "/standings").json(), "ember")
                        .get("elapsedSeconds")
                        .asInt())
                .isEqualTo(2400);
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
