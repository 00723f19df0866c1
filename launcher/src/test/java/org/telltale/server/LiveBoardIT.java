package org.telltale.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.telltale.testing.Api.eventually;
import static org.telltale.testing.Api.example;
import static org.telltale.testing.Api.harbourRace;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.telltale.cli.Run;
import org.telltale.testing.Api;

/** Fixes and wind, on their way to the standings and the WebSocket. */
class LiveBoardIT extends OneServer {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void rowsPostedShuffledAndWithRepeatsGiveTheStandingsOfScore(long seed) throws IOException {
        String regatta = create("shuffled-" + seed);
        Random random = new Random(seed);
        for (String table : List.of("fixes", "wind")) {
            List<String> lines = example(table + ".csv").lines().toList();
            List<String> rows = new ArrayList<>(lines.subList(1, lines.size()));
            rows.addAll(List.copyOf(rows.subList(0, rows.size() / 3)));
            Collections.shuffle(rows, random);
            for (int from = 0; from < rows.size(); from += 200) {
                committee
                        .send(
                                "POST",
                                regatta + "/" + table,
                                lines.get(0) + "\n"
                                        + String.join("\n", rows.subList(from, Math.min(rows.size(), from + 200))))
                        .ok();
                anyone.get(regatta + "/standings").ok();
            }
        }
        assertThat(anyone.get(regatta + "/standings").json())
                .isEqualTo(Run.of("score", RECORDING, "--format", "json").json());
        String at = "2026-06-13T12:" + (10 + random.nextInt(25)) + ":00+03:00";
        assertThat(anyone.get(regatta + "/standings?at=" + at).json())
                .isEqualTo(Run.of("score", RECORDING, "--format", "json", "--at", at)
                        .json());
        assertThat(committee.get(regatta + "/fixes").text())
                .hasLineCount((int) example("fixes.csv").lines().count());
    }

    @Test
    void onTheWallClockTheGunStartsTheRaceWithNoFurtherInput() throws IOException {
        ObjectNode file = harbourRace("today");
        file.withObject("/races/0").put("start", Instant.now().plusSeconds(2).toString());
        committee.send("PUT", "/api/regattas/today", file).ok();
        anyone.get("/track/osmand?id=key-today&lat=60.0855&lon=24.961").ok();
        Api.Spectator spectator = anyone.watch("/api/regattas/today");
        eventually(() -> assertThat(spectator
                        .board
                        .at("/races/r1/orc/rows/albatross/status")
                        .asText())
                .isEqualTo("racing"));
    }

    @Test
    void aRegattaWithThousandsOfCertificatesIsStored() throws IOException {
        ObjectNode file = harbourRace("large");
        ObjectNode sister = file.withObject("/boats/1");
        IntStream.range(0, 2000)
                .forEach(i ->
                        file.withArrayProperty("boats").add(sister.deepCopy().put("id", "sister-" + i)));
        committee.send("PUT", "/api/regattas/large", file).ok();
        Api.Spectator spectator = anyone.watch("/api/regattas/large");
        eventually(() ->
                assertThat(spectator.board.at("/races/r1/orc/rows").size()).isEqualTo(2005));
    }

    @Test
    void theExportedRecordingScoresAsTheServerDoes(@TempDir Path folder) throws IOException {
        String regatta = committee.sailHarbourRace(harbourRace("exported"));
        committee
                .send("POST", regatta + "/races/r1/results", "{\"boat\": \"ember\", \"code\": \"ZFP\"}")
                .ok();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(
                committee.get(regatta + "/recording").response().body()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Files.copy(zip, folder.resolve(entry.getName()));
            }
        }
        assertThat(Run.of("score", folder, "--format", "json").json())
                .isEqualTo(anyone.get(regatta + "/standings").json());
    }

    @Test
    void aReplayEndsOnTheStandingsOfScoreAndNeverReplacesAnotherRegatta() throws IOException {
        Supplier<Run> replay = () -> Run.of(
                Map.of("TELLTALE_TOKEN", server.token()),
                "replay",
                RECORDING,
                "--speed",
                3000,
                "--to",
                server.address());
        assertThat(List.of(replay.get(), replay.get()))
                .extracting(Run::exitCode)
                .containsExactly(0, 0);
        assertThat(anyone.get("/api/regattas/harbour-race/standings").json())
                .isEqualTo(Run.of("score", RECORDING, "--format", "json").json());
        committee
                .send("PUT", "/api/regattas/harbour-race", harbourRace("harbour-race"))
                .ok();
        assertThat(replay.get().err()).contains("already has a different regatta");
    }
}
