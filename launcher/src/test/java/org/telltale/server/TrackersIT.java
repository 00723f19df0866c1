package org.telltale.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.telltale.testing.Api.eventually;
import static org.telltale.testing.Api.example;
import static org.telltale.testing.Api.harbourRace;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telltale.cli.Run;
import org.telltale.notation.Times;

/** Phones, keys and logs, against a real server. */
class TrackersIT extends OneServer {
    private static final String NOON = "&timestamp=17813520";

    private static String file(String id) {
        return "{'boats': [{'id': 'teal', 'trackers': ['ID']}, {'id': 'wren'}], 'windSensors': [{'id': 'mast'}]}"
                .replace("ID", id)
                .replace('\'', '"');
    }

    /** Teal's key is the regatta's id. */
    private static String createSmall(String id) {
        committee.send("PUT", "/api/regattas/" + id, file(id)).ok();
        return "/api/regattas/" + id;
    }

    private static List<String> fixes(String regatta) {
        return committee.get(regatta + "/fixes").ok().text().lines().skip(1).toList();
    }

    private static JsonNode device(String regatta) {
        return committee.get(regatta + "/devices").ok().json().at("/devices/0");
    }

    @Test
    void oneKeyMayChangeItsWireFormAndRepeatItself() {
        String regatta = createSmall("forms");
        for (int i = 0; i < 3; i++) {
            anyone.send("POST", "/track/osmand?id=forms&lat=54.43&lon=10.19" + NOON + "05", "")
                    .ok();
        }
        anyone.send("POST", "/track/osmand", """
                {"device_id":"forms","location":{"timestamp":"2026-06-13T12:00:07.412Z","coords":{"latitude":54.4301,"longitude":10.19}}}""").ok();
        anyone.send("POST", "/track/osmand", "id=forms&lat=54.4302&lon=10.19&accuracy=4.5&batt=91" + NOON + "10")
                .ok();
        assertThat(fixes(regatta))
                .containsExactly(
                        "teal,2026-06-13T12:00:05Z,54.43,10.19",
                        "teal,2026-06-13T12:00:07.412Z,54.4301,10.19",
                        "teal,2026-06-13T12:00:10Z,54.4302,10.19");
        eventually(() -> assertThat(device(regatta).toString())
                .contains("\"batteryPercent\":91.0,\"accuracyM\":4.5,\"stored\":5", "\"rejections\":{\"repeat\":2}"));
        eventually(() -> assertThat(anyone.get("/metrics").text())
                .containsPattern("telltale_fixes_ignored\\{reason=\"repeat\"} [1-9]"));
    }

    @Test
    void aKeyIsIssuedLentAndRevokedAndAnOldFileUndoesNoneOfIt() {
        String regatta = createSmall("lent");
        JsonNode issued =
                committee.send("POST", regatta + "/trackers", "").ok().json().get("trackers");
        assertThat(issued.findValuesAsText("id")).containsExactly("wren", "mast");
        String key = issued.at("/0/key").asText();
        String tracker = regatta + "/trackers/" + issued.at("/0/device").asText();
        anyone.get("/track/osmand?id=" + key + "&lat=1&lon=1" + NOON + "10").ok();
        anyone.get("/track/osmand?id=" + key + "&lat=1&lon=1.0002" + NOON + "30")
                .ok();
        committee.send("POST", tracker + "/move", "{\"boat\": \"tael\"}").isProblem(400, "there is no boat");
        committee
                .send("POST", tracker + "/move", "{\"boat\": \"teal\", \"from\": \"2026-06-13T12:00:20\"}")
                .ok();
        committee
                .send(
                        "DELETE",
                        regatta + "/trackers/" + device(regatta).get("device").asText(),
                        "")
                .ok();
        committee.send("PUT", regatta, file("lent")).ok();

        anyone.get("/track/osmand?id=" + key + "&lat=1&lon=1.0001" + NOON + "15")
                .ok();
        anyone.get("/track/osmand?id=lent&lat=1&lon=1").isProblem(401, "revoked");
        assertThat(fixes(regatta))
                .containsExactly(
                        "teal,2026-06-13T12:00:30Z,1,1.0002",
                        "wren,2026-06-13T12:00:10Z,1,1",
                        "wren,2026-06-13T12:00:15Z,1,1.0001");
        assertThat(anyone.get("/track/setup?id=" + key).json().get("name").asText())
                .isEqualTo("teal");
        assertThat(committee.get(regatta + "/trackers").json().findValuesAsText("id"))
                .containsExactly("teal", "mast");
        assertThat(anyone.get(regatta).text() + anyone.get("/metrics").text())
                .doesNotContain(key, issued.at("/1/key").asText());
    }

    @Test
    void aLogFillsTheGapInATrack(@TempDir Path folder) throws IOException {
        List<String[]> rows = example("fixes.csv")
                .lines()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[0].equals("ember"))
                .toList();
        String whole = committee.sailHarbourRace(harbourRace("whole"));
        String regatta = "/api/regattas/gappy";
        committee.send("PUT", regatta, harbourRace("gappy")).ok();
        committee.send("POST", regatta + "/wind", example("wind.csv")).ok();
        Set<String> lost = rows.subList(rows.size() / 4, rows.size()).stream()
                .map(cells -> String.join(",", cells))
                .collect(Collectors.toSet());
        committee
                .send(
                        "POST",
                        regatta + "/fixes",
                        example("fixes.csv")
                                .lines()
                                .filter(line -> !lost.contains(line))
                                .collect(Collectors.joining("\n")))
                .ok();
        assertThat(anyone.get(regatta + "/standings").json())
                .isNotEqualTo(anyone.get(whole + "/standings").json());

        Path log = Files.writeString(
                folder.resolve("ember.gpx"),
                rows.stream()
                        .map(cells -> "<trkpt lat='%s' lon='%s'><time>%s</time></trkpt>"
                                .formatted(cells[2], cells[3], Times.parse(cells[1], ZoneId.of("Europe/Helsinki"))))
                        .collect(Collectors.joining("\n", "<gpx><trk><trkseg>", "</trkseg></trk></gpx>")));
        assertThat(Run.of("upload", "--to", server.address(), "--token", server.token(), "--id", "gappy", log)
                        .err())
                .isEmpty();
        assertThat(anyone.get(regatta + "/standings").json())
                .isEqualTo(anyone.get(whole + "/standings").json());
        assertThat(fixes(regatta)).isEqualTo(fixes(whole));

        String device = committee
                .send("POST", regatta + "/logs?position=ember", Files.readString(log))
                .json()
                .get("device")
                .asText();
        committee.send("DELETE", regatta + "/logs/" + device, "").ok();
        assertThat(fixes(regatta)).hasSize(fixes(whole).size() - lost.size());
    }
}
