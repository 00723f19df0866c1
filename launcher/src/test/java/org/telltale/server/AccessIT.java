package org.telltale.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.telltale.testing.Api.eventually;
import static org.telltale.testing.Api.harbourRace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telltale.notation.Json;
import org.telltale.testing.Api;

/** Who may write, and what the public sees. */
class AccessIT {
    @TempDir
    static Path data;

    private static Server server;
    private static Api operator;
    private static Api anyone;

    @BeforeAll
    static void start() throws Exception {
        server = Servers.start(data, 0, new Server.Outside(null, null, List.of(), null, new Server.Crowd(1000, true)));
        operator = Servers.apiOf(server);
        anyone = operator.withToken(null);
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static JsonNode issue(String regatta, String name) {
        return operator.send("POST", regatta + "/tokens", Json.object().put("name", name))
                .ok()
                .json();
    }

    @Test
    void aCommitteesTokenRunsOneRegattaUnderItsNameUntilItIsRevoked() throws IOException {
        String own = operator.sailHarbourRace(harbourRace("own"));
        String other = operator.sailHarbourRace(harbourRace("other"));
        JsonNode issued = issue(own, "Finish boat");
        String token = issued.get("token").asText();
        Api committee = operator.withToken(token);
        String result = "{\"boat\": \"ember\", \"code\": \"RET\"}";

        committee
                .send("POST", own + "/races/r1/results", result, "Telltale-Author", "Jury")
                .ok();
        assertThat(committee.get(own + "/history").json().at("/0/author").asText())
                .isEqualTo("Finish boat (Jury)");
        committee.send("POST", other + "/races/r1/results", result).isProblem(403, "another regatta");
        for (String read : List.of("", "/fixes", "/recording", "/history", "/trackers", "/devices")) {
            committee.get(other + read).isProblem(403, "another regatta");
        }
        committee.send("PUT", "/api/regattas/new", harbourRace("new")).isProblem(403, "another regatta");
        committee.send("POST", own + "/tokens", "{\"name\": \"More\"}").isProblem(403, "operator");
        committee.get(own + "/tokens").isProblem(403, "operator");
        committee.get("/api/backup").isProblem(403, "operator");
        assertThat(operator.get(own + "/tokens").ok().text())
                .contains("Finish boat")
                .doesNotContain(token);
        Api.Spectator console = committee.watchAsCommittee(own);

        operator.send("DELETE", own + "/tokens/" + issued.get("id").asText(), "")
                .ok();
        committee.send("POST", own + "/races/r1/results", result).isProblem(401, "revoked");
        eventually(() -> assertThat(console.closed).isTrue());
    }

    @Test
    void aKeyWritesOnlyItsOwnTrackAndIsNoToken() throws IOException {
        operator.send("PUT", "/api/regattas/keyed", harbourRace("keyed")).ok();
        anyone.get("/track/osmand?id=key-keyed&deviceid=ember&boat=ember&lat=60&lon=24&timestamp=1781341200")
                .ok();
        anyone.get("/track/wind?id=key-keyed&speedKt=40&directionDeg=0").ok();
        assertThat(operator.get("/api/regattas/keyed/fixes").text().lines().skip(1))
                .singleElement()
                .asString()
                .startsWith("albatross,");
        assertThat(operator.wind("/api/regattas/keyed")).isEmpty();
        anyone.withToken("key-keyed").get("/api/regattas/keyed/fixes").isProblem(401, "not the committee's");
    }

    @Test
    void noSecretReachesThePublicAMetricOrTheServersOutput() throws IOException {
        PrintStream err = System.err;
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        System.setErr(new PrintStream(output, true, UTF_8));
        try {
            String regatta = operator.sailHarbourRace(harbourRace("secret"));
            String token = issue(regatta, "Jury").get("token").asText();
            anyone.get("/track/osmand?id=key-secret&lat=x").ok();
            anyone.get("/track/gpslogger/key-secret/telltale.properties").ok();
            anyone.get("/track/gpslogger/key-secret/other");
            operator.withToken(token)
                    .send("PUT", regatta, "{\"trackers\": key-secret")
                    .isProblem(400, "JSON");
            Api.Spectator spectator = anyone.watch(regatta);
            eventually(() -> assertThat(spectator.board.has("regatta")).isTrue());
            List<String> seen = new ArrayList<>(List.of(spectator.board.toString()));
            Stream.concat(
                            Stream.of(
                                    "/metrics",
                                    "/api/regattas",
                                    "/regattas/secret",
                                    "/regattas/secret/committee",
                                    "/tracker"),
                            Stream.concat(
                                    Stream.of(
                                                    "",
                                                    "/standings",
                                                    "/standings?format=html",
                                                    "/standings?format=xrr",
                                                    "/entries",
                                                    "/working")
                                            .map(regatta::concat),
                                    Stream.of("board", "tracks", "story")
                                            .map(name -> "/regattas/secret/" + name + ".json?race=r1&class=orc")))
                    .map(path -> anyone.get(path).ok())
                    .forEach(answer -> {
                        assertThat(answer.header("Referrer-Policy")).isEqualTo("no-referrer");
                        assertThat(answer.header("Content-Security-Policy"))
                                .startsWith("default-src '")
                                .doesNotContainPattern("script-src[^;]*unsafe");
                        seen.add(answer.text());
                    });
            seen.add(output.toString(UTF_8));
            assertThat(seen).allSatisfy(text -> assertThat(text).doesNotContain("key-secret", token, server.token()));
        } finally {
            System.setErr(err);
        }
    }

    @Test
    void guessingIsSlowedAndTheFleetAtTheSameAddressSailsOn() throws IOException {
        operator.send("PUT", "/api/regattas/marina", harbourRace("marina")).ok();
        String issued = operator.send("POST", "/api/regattas/marina/trackers", "{\"boat\": \"ember\"}")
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

        String[] from = {"X-Forwarded-For", "192.0.2.3"};
        assertThat(IntStream.range(0, 100)
                        .mapToObj(guess -> anyone.withToken("guess" + guess)
                                .send("GET", "/api/backup", "", from)
                                .status()))
                .startsWith(401)
                .contains(429);
        operator.send("GET", "/api/regattas/marina", "", from).ok();
    }

    @Test
    void theEmbeddedBrokerListensOnLoopbackOnly() throws IOException {
        Path sockets = Path.of("/proc/self/fd");
        assumeTrue(Files.isDirectory(sockets), "only Linux lists a process's sockets");
        Set<String> own = new HashSet<>();
        try (Stream<Path> open = Files.list(sockets)) {
            for (Path each : open.toList()) {
                try {
                    own.add(Files.readSymbolicLink(each).toString());
                } catch (IOException closedSince) {
                    own.remove(each.toString());
                }
            }
        }
        List<String> listening = new ArrayList<>();
        for (String table : List.of("/proc/self/net/tcp", "/proc/self/net/tcp6")) {
            (Files.exists(Path.of(table)) ? Files.readAllLines(Path.of(table)) : List.<String>of())
                    .stream()
                            .map(line -> line.strip().split("\\s+"))
                            .filter(row -> row[3].equals("0A") && own.contains("socket:[" + row[9] + "]"))
                            .forEach(row -> listening.add(row[1]));
        }
        // HTTP, the broker and its controller. The kernel writes 127.0.0.1 backwards.
        assertThat(listening).hasSizeGreaterThanOrEqualTo(3).allMatch(address -> address.contains("0100007F:"));
    }

    @Test
    void aDelayHoldsBackEveryPublicViewAndNotTheCommittees() throws IOException {
        ObjectNode file = harbourRace("delayed");
        file.putObject("privacy").put("delayMinutes", 30);
        String regatta = operator.sailHarbourRace(file);
        operator.send(
                        "POST",
                        regatta + "/races/r1/results",
                        "{\"boat\": \"ember\", \"finish\": \"2026-06-13T12:39:00\"}")
                .ok();
        operator.send("PUT", regatta + "/clock", "{\"time\": \"2026-06-13T12:45:00\"}")
                .ok();
        JsonNode then =
                operator.get(regatta + "/standings?at=2026-06-13T12:15:00").json();
        JsonNode now = operator.get(regatta + "/standings").json();
        assertThat(List.of(then, now))
                .extracting(each -> each.at("/races/0/status").asText())
                .containsExactly("racing", "finished");

        Api.Spectator spectator = anyone.watch(regatta);
        Api.Spectator console = operator.watchAsCommittee(regatta);
        eventually(() -> spectator.assertShows(then));
        eventually(() -> console.assertShows(now));
        for (String at : List.of("", "at=2026-06-13T12:44:00")) {
            assertThat(anyone.get(regatta + "/standings?" + at).json()).isEqualTo(then);
            for (String read : List.of("board", "tracks", "story", "methods", "study")) {
                String address = "/regattas/delayed/" + read + ".json?race=r1&class=orc&boat=ember&";
                assertThat(anyone.get(address + at).ok().text())
                        .isEqualTo(
                                anyone.get(address + "at=2026-06-13T12:15:00").text());
            }
        }
        assertThat(anyone.get(regatta).text() + anyone.get(regatta + "/working").text())
                .doesNotContain("12:39:00");

        operator.send("POST", regatta + "/edits", "{\"changes\": [{\"path\": [\"privacy\"], \"to\": null}]}")
                .ok();
        eventually(() -> spectator.assertShows(now));
    }

    @Test
    void anUnlistedRegattaIsFoundOnlyByItsAddress() throws IOException {
        ObjectNode file = harbourRace("quiet");
        file.putObject("privacy").put("unlisted", true);
        String regatta = operator.sailHarbourRace(file);
        eventually(() -> assertThat(operator.get("/api/regattas").json().findValuesAsText("id"))
                .contains("quiet"));
        assertThat(anyone.get("/api/regattas").text()).doesNotContain("quiet");
        anyone.get(regatta + "/standings").ok();
    }

    @Test
    void aDeletedRegattaIsGoneAndLeavesNothingToTheNextWithItsId() throws IOException {
        String regatta = operator.sailHarbourRace(harbourRace("gone"));
        Api committee =
                operator.withToken(issue(regatta, "Organiser").get("token").asText());
        Api.Spectator spectator = anyone.watch(regatta);
        eventually(
                () -> assertThat(spectator.board.at("/races/r1/orc/positions")).hasSize(5));
        operator.get(regatta + "/standings").ok();

        committee.send("DELETE", regatta, "").ok();
        anyone.get(regatta + "/standings").isProblem(404, "no regatta");
        anyone.get("/track/osmand?id=key-gone&lat=60&lon=24").isProblem(401, "no boat");
        eventually(() -> assertThat(spectator.closed).isTrue());
        assertThat(operator.get("/api/regattas").text()).doesNotContain("gone");
        assertThat(anyone.get("/regattas/gone").status()).isEqualTo(404);

        operator.send("PUT", regatta, harbourRace("gone")).ok();
        assertThat(operator.get(regatta + "/fixes").text()).hasLineCount(1);
        assertThat(operator.get(regatta + "/history").json()).hasSize(1);
        committee.get(regatta + "/fixes").isProblem(401, "revoked");
        Api.Spectator next = anyone.watch(regatta);
        eventually(
                () -> assertThat(next.board.at("/races/r1/orc/status").asText()).isEqualTo("scheduled"));
        assertThat(next.board.at("/races/r1/orc/positions")).isEmpty();
    }
}
