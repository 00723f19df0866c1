package org.telltale.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.telltale.testing.Api.eventually;
import static org.telltale.testing.Api.harbourRace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telltale.cli.Run;
import org.telltale.testing.Api;

/** What the committee enters and uploads, on its way to the results. */
class EditingIT extends OneServer {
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
    void aRaceIsMadeFinalFromItsTracksAndReopenedForAProtest() throws IOException {
        String regatta = committee.sailHarbourRace(harbourRace("actions"));
        Api.Spectator spectator = anyone.watch(regatta);
        String actions = regatta + "/actions";
        String disqualify = """
                {"id": "dsq", "action": "code", "race": "r1", "boat": "ember", "code": "DSQ"}""";

        committee
                .send("POST", actions, "{\"action\": \"make-final\", \"race\": \"r1\"}")
                .ok();
        eventually(() -> assertThat(spectator.board.at("/races/r1/orc/finalAt").isTextual())
                .isTrue());
        committee.send("POST", actions, disqualify).isProblem(409, "is final");
        committee
                .send("POST", actions, "{\"action\": \"reopen\", \"race\": \"r1\"}")
                .ok();
        committee.send("POST", actions, disqualify).ok();
        committee.send("POST", actions, disqualify).ok();

        eventually(() -> assertThat(
                        spectator.board.at("/races/r1/orc/rows/ember/code").asText())
                .isEqualTo("DSQ"));
        assertThat(committee.get(regatta + "/history").json()).hasSize(4);
    }

    @Test
    void aDelayedPublicLearnsNoCodeAndNoRulingFromWhatActionsWrite() throws IOException {
        ObjectNode file = harbourRace("held-back");
        file.putObject("privacy").put("delayMinutes", 30);
        String regatta = committee.sailHarbourRace(file);
        committee
                .send("PUT", regatta + "/clock", "{\"time\": \"2026-06-13T12:20:00\"}")
                .ok();
        for (String action : List.of(
                "'code', 'boat': 'ember', 'code': 'BFD', 'at': '2026-06-13T12:00:00'",
                "'penalize', 'boat': 'ember', 'code': 'ZFP'",
                "'recall', 'at': '2026-06-13T12:00:30'",
                "'start', 'time': '2026-06-13T12:10:00', 'at': '2026-06-13T12:04:00'",
                "'take-time', 'time': '2026-06-13T12:19:47'")) {
            committee
                    .send(
                            "POST",
                            regatta + "/actions",
                            ("{'race': 'r1', 'confirmed': true, 'action': " + action + "}").replace('\'', '"'))
                    .ok();
        }

        String[] secrets = {"BFD", "ZFP", "carried", "rulings", "12:19:47"};
        assertThat(committee.get(regatta).text()).contains(secrets);
        for (String read : List.of("", "/standings", "/standings?format=html", "/working")) {
            assertThat(anyone.get(regatta + read).ok().text()).as(read).doesNotContain(secrets);
        }
    }

    @Test
    void anEditAndItsUndoingEachReachASpectator() throws IOException {
        String regatta = committee.sailHarbourRace(harbourRace("undone"));
        JsonNode before = anyone.get(regatta + "/standings").ok().json();
        Api.Spectator spectator = anyone.watch(regatta);
        JsonNode edit = committee.send("POST", regatta + "/edits", """
                {"changes": [{"path": ["races", "r1", "results", "ember"], "to": {"boat": "ember", "code": "DSQ"}}]}""").ok().json();
        eventually(() -> assertThat(
                        spectator.board.at("/races/r1/orc/rows/ember/code").asText())
                .isEqualTo("DSQ"));
        committee
                .send("POST", regatta + "/history/" + edit.get("version") + "/undo", "")
                .ok();
        eventually(() -> spectator.assertShows(before));
    }
}
