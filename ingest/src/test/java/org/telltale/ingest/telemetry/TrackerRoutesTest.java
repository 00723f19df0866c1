package org.telltale.ingest.telemetry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.telltale.testing.Api.eventually;
import static org.telltale.testing.Api.harbourRace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.telltale.ingest.IngestFixture;
import org.telltale.notation.Json;
import org.telltale.notation.Numbers;
import org.telltale.testing.Api;

/** What phones and sensors send, and what their keys allow. */
class TrackerRoutesTest extends IngestFixture {
    private static final String NOON = "&timestamp=17813520";

    private static String file(String id) {
        return "{'boats': [{'id': 'teal', 'trackers': ['ID']}, {'id': 'wren'}], 'windSensors': [{'id': 'mast'}]}"
                .replace("ID", id)
                .replace('\'', '"');
    }

    /** Teal's key is the regatta's id. */
    private String create(String id) {
        committee.send("PUT", "/api/regattas/" + id, file(id)).ok();
        return "/api/regattas/" + id;
    }

    private JsonNode device(String regatta) {
        return devices(regatta).get(0);
    }

    @Test
    void aKnownTrackerAlwaysGets200AndOnlyItsGoodFixesAreStored() throws IOException {
        String regatta = createHarbourRace("tracked");
        for (String query : List.of(
                "lat=60.1&lon=24.9&timestamp=1781352005",
                "lat=60.1&lon=24.9&timestamp=1781352005000",
                "lat=0&lon=0",
                "lat=north&lon=1",
                "batt=5")) {
            assertThat(anyone.get("/track/osmand?id=key-tracked&" + query).status())
                    .isEqualTo(200);
        }
        anyone.send(
                        "POST",
                        "/track/osmand",
                        "id=key-tracked&lat=60.2&lon=24.8&timestamp=1781352006",
                        "Content-Type",
                        "application/x-www-form-urlencoded")
                .ok();
        anyone.send("POST", "/track/osmand?id=key-tracked", "{\"location\":", "Content-Type", "application/json")
                .ok();
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), anyone.address().getPort())) {
            socket.getOutputStream()
                    .write("GET /track/osmand?id=key-tracked&lat=%LAT&lon=%LON HTTP/1.0\r\n\r\n".getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.0 200");
        }
        anyone.get("/track/osmand?id=stranger&lat=60&lon=24")
                .isProblem(401, "no boat, mark or sensor has this tracker key");
        assertThat(fixes(regatta))
                .containsExactly(
                        "albatross,2026-06-13T12:00:05Z,60.1,24.9", "albatross,2026-06-13T12:00:06Z,60.2,24.8");
        assertThat(server.metrics().scrape())
                .contains("telltale_tracker_rejections_total{reason=\"void\"} 1.0", "telltale_fixes_total")
                .doesNotContain("key-");
    }

    @Test
    void aMessageThatIsNoFixBlocksNoQueueAndFreshensNoPosition() {
        String regatta = create("useless");
        anyone.get("/track/osmand?id=useless&lat=54.43&lon=10.19" + NOON + "00").ok();
        Api.Answer answer = anyone.send("POST", "/track/owntracks?id=useless", """
                {"_type":"transition","event":"leave","desc":"Harbour","tst":1781352005}""");
        assertThat(List.of(answer.status(), answer.header("Content-Type"), answer.text()))
                .containsExactly(200, "application/json", "[]");
        anyone.send("POST", "/track/owntracks?id=useless", "x".repeat(400_000)).ok();
        anyone.send("POST", "/track/osmand", "id=useless" + NOON + "05").ok();
        assertThat(anyone.get("/track/osmand?id=useless&lat=54.43&lon=10.19&timestamp=4107582405")
                        .ok()
                        .header("Telltale-Rejected"))
                .isEqualTo("future");
        eventually(() ->
                assertThat(device(regatta).get("rejections").toString()).isEqualTo("{\"no_position\":3,\"future\":1}"));
        assertThat(device(regatta).get("lastReading").asText()).isEqualTo("2026-06-13T12:00:00Z");
        assertThat(fixes(regatta)).hasSize(1);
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
            Api.Answer answer = anyone.send(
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
    void aKeyWritesOnlyItsOwnTrackAndIsNoToken() throws IOException {
        committee.send("PUT", "/api/regattas/keyed", harbourRace("keyed")).ok();
        anyone.get("/track/osmand?id=key-keyed&deviceid=ember&boat=ember&lat=60&lon=24&timestamp=1781341200")
                .ok();
        anyone.get("/track/wind?id=key-keyed&speedKt=40&directionDeg=0").ok();
        assertThat(fixes("/api/regattas/keyed")).singleElement().asString().startsWith("albatross,");
        assertThat(wind("/api/regattas/keyed")).isEmpty();
        anyone.withToken("key-keyed")
                .send("POST", "/api/regattas/keyed/fixes", "")
                .isProblem(401, "not the committee's");
    }

    @Test
    void aSensorsKeyWritesOnlyItsWind() {
        String regatta = create("gauge");
        String key = committee
                .send("POST", regatta + "/trackers", "{\"sensor\": \"mast\"}")
                .json()
                .at("/trackers/0/key")
                .asText();
        assertThat(anyone.get("/track/osmand?id=" + key + "&lat=1&lon=1").header("Telltale-Rejected"))
                .isEqualTo("unclaimed");
        assertThat(anyone.get("/track/wind?id=gauge&speedKt=40&directionDeg=1").header("Telltale-Rejected"))
                .isEqualTo("unclaimed");
        anyone.get("/track/wind?id=" + key + "&speedKt=12,5&directionDeg=225" + NOON + "05")
                .ok();
        assertThat(wind(regatta)).containsExactly("mast,2026-06-13T12:00:05Z,12.5,225");
    }

    @Test
    void guessingIsSlowedAndTheFleetAtTheSameAddressSailsOn() throws IOException {
        committee.send("PUT", "/api/regattas/marina", harbourRace("marina")).ok();
        String issued = committee
                .send("POST", "/api/regattas/marina/trackers", "{\"boat\": \"ember\"}")
                .json()
                .at("/trackers/0/key")
                .asText();
        BiFunction<String, String, Integer> report = (key, from) -> anyone.send(
                        "GET",
                        "/track/osmand?lat=60&lon=24&id=" + key,
                        "",
                        "X-Forwarded-For",
                        key.hashCode() + ", " + from)
                .status();
        assertThat(report.apply("key-marina", "192.0.2.1")).isEqualTo(200);
        assertThat(IntStream.range(0, 100).mapToObj(guess -> report.apply("guess" + guess, "192.0.2.1")))
                .startsWith(401)
                .contains(429);
        assertThat(report.apply("key-marina", "192.0.2.1")).isEqualTo(200);
        assertThat(report.apply(issued, "192.0.2.1")).isEqualTo(200);
        assertThat(report.apply("guess", "192.0.2.2")).isEqualTo(401);
    }

    @Test
    void aTrackerThatWasPutAshoreByMistakeLosesNothing() {
        String regatta = create("slip");
        String move = regatta + "/trackers/" + device(regatta).get("device").asText() + "/move";
        committee.send("POST", move, "{\"from\": \"2026-06-13T12:00:00\"}").ok();
        anyone.get("/track/osmand?id=Slip&lat=1&lon=1" + NOON + "10").ok();
        assertThat(device(regatta).at("/rejections/unclaimed").asInt()).isEqualTo(1);
        committee
                .send("POST", move, "{\"boat\": \"wren\", \"from\": \"2026-06-13T12:00:00\"}")
                .ok();
        assertThat(fixes(regatta)).containsExactly("wren,2026-06-13T12:00:10Z,1,1");
    }

    @Test
    void aMoveThatIsDatedAheadIsRefused() {
        String regatta = create("ahead");
        String move = regatta + "/trackers/" + device(regatta).get("device").asText() + "/move";
        committee.send("POST", move, "{\"from\": \"2099-06-13T12:00:00\"}").isProblem(400, "in the future");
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
        anyone.get("/track/setup?id=renamed").isProblem(401, "revoked");
        assertThat(anyone.get("/track/setup?id=" + key).json().get("id").asText())
                .isEqualTo("w1");
        assertThat(committee
                        .send("PUT", regatta, file("renamed").replace("wren", "other"))
                        .text())
                .contains("The key of wren no longer works");
    }

    @Test
    void aTrackAcrossTheDateLineAndItsDevicesAccountOutliveARestart() {
        String regatta = create("fiji");
        anyone.get("/track/osmand?id=fiji&lat=-17.2&lon=179.9999" + NOON + "00").ok();
        restart();
        anyone.get("/track/osmand?id=fiji&lat=-17.2&lon=-179.9999" + NOON + "10")
                .ok();
        assertThat(fixes(regatta))
                .containsExactly(
                        "teal,2026-06-13T12:00:00Z,-17.2,179.9999", "teal,2026-06-13T12:00:10Z,-17.2,-179.9999");
        eventually(() -> assertThat(device(regatta).get("stored").asInt()).isEqualTo(2));
    }
}
