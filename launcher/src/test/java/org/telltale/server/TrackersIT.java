package org.telltale.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.telltale.testing.Api.eventually;
import static org.telltale.testing.Api.example;
import static org.telltale.testing.Api.harbourRace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telltale.cli.Run;
import org.telltale.notation.Json;
import org.telltale.notation.Numbers;
import org.telltale.notation.Times;
import org.telltale.testing.Api;

/** Phones, keys and logs, against a real server. */
class TrackersIT {
    private static final String NOON = "&timestamp=17813520";

    @TempDir
    static Path data;

    private static Server server;
    private static Api committee;
    private static Api phone;

    @BeforeAll
    static void start() throws Exception {
        server = Servers.start(data, 0, Server.Outside.NONE);
        committee = Servers.apiOf(server);
        phone = committee.withToken(null);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static String file(String id) {
        return "{'boats': [{'id': 'teal', 'trackers': ['ID']}, {'id': 'wren'}], 'windSensors': [{'id': 'mast'}]}"
                .replace("ID", id)
                .replace('\'', '"');
    }

    /** Teal's key is the regatta's id. */
    private static String create(String id) {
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
        String regatta = create("forms");
        for (int i = 0; i < 3; i++) {
            phone.send("POST", "/track/osmand?id=forms&lat=54.43&lon=10.19" + NOON + "05", "")
                    .ok();
        }
        phone.send("POST", "/track/osmand", """
                {"device_id":"forms","location":{"timestamp":"2026-06-13T12:00:07.412Z","coords":{"latitude":54.4301,"longitude":10.19}}}""").ok();
        phone.send("POST", "/track/osmand", "id=forms&lat=54.4302&lon=10.19&accuracy=4.5&batt=91" + NOON + "10")
                .ok();
        assertThat(fixes(regatta))
                .containsExactly(
                        "teal,2026-06-13T12:00:05Z,54.43,10.19",
                        "teal,2026-06-13T12:00:07.412Z,54.4301,10.19",
                        "teal,2026-06-13T12:00:10Z,54.4302,10.19");
        eventually(() -> assertThat(device(regatta).toString())
                .contains("\"batteryPercent\":91.0,\"accuracyM\":4.5,\"stored\":5", "\"rejections\":{\"repeat\":2}"));
        eventually(() -> assertThat(phone.get("/metrics").text())
                .containsPattern("telltale_fixes_ignored\\{reason=\"repeat\"} [1-9]"));
    }

    @Test
    void aMessageThatIsNoFixBlocksNoQueueAndFreshensNoPosition() {
        String regatta = create("useless");
        phone.get("/track/osmand?id=useless&lat=54.43&lon=10.19" + NOON + "00").ok();
        Api.Answer answer = phone.send("POST", "/track/owntracks?id=useless", """
                {"_type":"transition","event":"leave","desc":"Harbour","tst":1781352005}""");
        assertThat(List.of(answer.status(), answer.header("Content-Type"), answer.text()))
                .containsExactly(200, "application/json", "[]");
        phone.send("POST", "/track/owntracks?id=useless", "x".repeat(400_000)).ok();
        phone.send("POST", "/track/osmand", "id=useless" + NOON + "05").ok();
        assertThat(phone.get("/track/osmand?id=useless&lat=54.43&lon=10.19&timestamp=4107582405")
                        .ok()
                        .header("Telltale-Rejected"))
                .isEqualTo("future");
        eventually(() ->
                assertThat(device(regatta).get("rejections").toString()).isEqualTo("{\"no_position\":3,\"future\":1}"));
        assertThat(device(regatta).get("lastReading").asText()).isEqualTo("2026-06-13T12:00:00Z");
        assertThat(fixes(regatta)).hasSize(1);
        phone.get(regatta + "/devices").isProblem(401, "token");
    }

    @Test
    void aKeyIsIssuedLentAndRevokedAndAnOldFileUndoesNoneOfIt() {
        String regatta = create("lent");
        JsonNode issued =
                committee.send("POST", regatta + "/trackers", "").ok().json().get("trackers");
        assertThat(issued.findValuesAsText("id")).containsExactly("wren", "mast");
        String key = issued.at("/0/key").asText();
        String tracker = regatta + "/trackers/" + issued.at("/0/device").asText();
        phone.get("/track/osmand?id=" + key + "&lat=1&lon=1" + NOON + "10").ok();
        phone.get("/track/osmand?id=" + key + "&lat=1&lon=1.0002" + NOON + "30").ok();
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

        phone.get("/track/osmand?id=" + key + "&lat=1&lon=1.0001" + NOON + "15").ok();
        phone.get("/track/osmand?id=lent&lat=1&lon=1").isProblem(401, "revoked");
        assertThat(fixes(regatta))
                .containsExactly(
                        "teal,2026-06-13T12:00:30Z,1,1.0002",
                        "wren,2026-06-13T12:00:10Z,1,1",
                        "wren,2026-06-13T12:00:15Z,1,1.0001");
        assertThat(phone.get("/track/setup?id=" + key).json().get("name").asText())
                .isEqualTo("teal");
        assertThat(committee.get(regatta + "/trackers").json().findValuesAsText("id"))
                .containsExactly("teal", "mast");
        assertThat(phone.get(regatta).text() + phone.get("/metrics").text())
                .doesNotContain(key, issued.at("/1/key").asText());
    }

    @Test
    void aTrackerThatWasPutAshoreByMistakeLosesNothing() {
        String regatta = create("slip");
        String move = regatta + "/trackers/" + device(regatta).get("device").asText() + "/move";
        committee.send("POST", move, "{\"from\": \"2026-06-13T12:00:00\"}").ok();
        phone.get("/track/osmand?id=Slip&lat=1&lon=1" + NOON + "10").ok();
        assertThat(device(regatta).at("/rejections/unclaimed").asInt()).isEqualTo(1);
        committee
                .send("POST", move, "{\"boat\": \"wren\", \"from\": \"2026-06-13T12:00:00\"}")
                .ok();
        assertThat(fixes(regatta)).containsExactly("wren,2026-06-13T12:00:10Z,1,1");
    }

    @Test
    void aNewIdForABoatKeepsHerKeyAndLeavesARevokedOneRevoked() {
        String regatta = create("renamed");
        String key = committee
                .send("POST", regatta + "/trackers", "{\"boat\": \"wren\"}")
                .json()
                .at("/trackers/0/key")
                .asText();
        committee
                .send(
                        "DELETE",
                        regatta + "/trackers/" + device(regatta).get("device").asText(),
                        "")
                .ok();
        for (int i = 0; i < 2; i++) {
            committee
                    .send(
                            "PUT",
                            regatta,
                            file("renamed").replace("teal", "t1").replace("\"wren\"", "\"w1\", \"name\": \"wren\""))
                    .ok();
        }
        phone.get("/track/setup?id=renamed").isProblem(401, "revoked");
        assertThat(phone.get("/track/setup?id=" + key).json().get("id").asText())
                .isEqualTo("w1");
        assertThat(committee
                        .send("PUT", regatta, file("renamed").replace("wren", "other"))
                        .text())
                .contains("The key of wren no longer works");
    }

    @Test
    void aSensorsKeyWritesOnlyItsWind() {
        String regatta = create("gauge");
        String key = committee
                .send("POST", regatta + "/trackers", "{\"sensor\": \"mast\"}")
                .json()
                .at("/trackers/0/key")
                .asText();
        assertThat(phone.get("/track/osmand?id=" + key + "&lat=1&lon=1").header("Telltale-Rejected"))
                .isEqualTo("unclaimed");
        assertThat(phone.get("/track/wind?id=gauge&speedKt=40&directionDeg=1").header("Telltale-Rejected"))
                .isEqualTo("unclaimed");
        phone.get("/track/wind?id=" + key + "&speedKt=12,5&directionDeg=225" + NOON + "05")
                .ok();
        assertThat(committee.wind(regatta)).containsExactly("mast,2026-06-13T12:00:05Z,12.5,225");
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
        assertThat(phone.get(regatta + "/standings").json())
                .isNotEqualTo(phone.get(whole + "/standings").json());

        Path log = Files.writeString(
                folder.resolve("ember.gpx"),
                rows.stream()
                        .map(cells -> "<trkpt lat='%s' lon='%s'><time>%s</time></trkpt>"
                                .formatted(cells[2], cells[3], Times.parse(cells[1], ZoneId.of("Europe/Helsinki"))))
                        .collect(Collectors.joining("\n", "<gpx><trk><trkseg>", "</trkseg></trk></gpx>")));
        assertThat(Run.of("upload", "--to", server.address(), "--token", server.token(), "--id", "gappy", log)
                        .err())
                .isEmpty();
        assertThat(phone.get(regatta + "/standings").json())
                .isEqualTo(phone.get(whole + "/standings").json());
        assertThat(fixes(regatta)).isEqualTo(fixes(whole));

        String device = committee
                .send("POST", regatta + "/logs?position=ember", Files.readString(log))
                .json()
                .get("device")
                .asText();
        committee.send("DELETE", regatta + "/logs/" + device, "").ok();
        assertThat(fixes(regatta)).hasSize(fixes(whole).size() - lost.size());
    }

    /** The requests that real apps send, where a copy lies beside the checkout. */
    @Test
    void everyAppsRequestGivesItsFix() throws IOException {
        Path samples = Path.of("..", "..", "shared", "corpus", "devices", "requests.http");
        assumeTrue(Files.exists(samples), "There is no copy of the samples");
        String text = Files.readString(samples);
        List<String> expected = text.lines()
                .filter(line -> line.startsWith("# fix: key"))
                .map(line -> line.substring(7).replace(".000Z", "Z"))
                .toList();
        ObjectNode file = Json.object();
        expected.stream()
                .map(fix -> fix.split(",", 2)[0])
                .distinct()
                .forEach(key -> file.withArrayProperty("boats")
                        .addObject()
                        .put("id", key)
                        .putArray("trackers")
                        .add(key));
        committee.send("PUT", "/api/regattas/apps", file).ok();
        for (String request : text.substring(text.indexOf("### ")).split("(?m)^(?=### )", -1)) {
            String[] parts = request.replaceAll("(?m)^(#|Host:).*\n", "").split("\n\n", 2);
            List<String> head = parts[0].lines().toList();
            String[] line = head.get(0).split(" ", -1);
            Api.Answer answer = phone.send(
                    line[0],
                    line[1],
                    parts.length > 1 ? parts[1].strip() : "",
                    head.stream()
                            .skip(1)
                            .flatMap(header -> Stream.of(header.split(": ", 2)))
                            .toArray(String[]::new));
            assertThat(answer.status()).as(request).isEqualTo(200);
            assertThat(answer.text()).isEqualTo(request.contains("reply body: []") ? "[]" : "");
        }
        UnaryOperator<String> rounded = fix -> Pattern.compile("-?\\d+\\.\\d{5,}")
                .matcher(fix)
                .replaceAll(figure -> Numbers.plain(new BigDecimal(figure.group()).setScale(7, RoundingMode.HALF_UP)));
        assertThat(fixes("/api/regattas/apps"))
                .containsExactlyInAnyOrderElementsOf(
                        expected.stream().map(rounded).toList())
                .hasSize(9);
    }

    @Test
    void aTrackAcrossTheDateLineAndItsDevicesAccountOutliveARestart() throws Exception {
        String regatta = create("fiji");
        phone.get("/track/osmand?id=fiji&lat=-17.2&lon=179.9999" + NOON + "00").ok();
        server.close();
        start();
        phone.get("/track/osmand?id=fiji&lat=-17.2&lon=-179.9999" + NOON + "10").ok();
        assertThat(fixes(regatta))
                .containsExactly(
                        "teal,2026-06-13T12:00:00Z,-17.2,179.9999", "teal,2026-06-13T12:00:10Z,-17.2,-179.9999");
        eventually(() -> assertThat(device(regatta).get("stored").asInt()).isEqualTo(2));
    }
}
