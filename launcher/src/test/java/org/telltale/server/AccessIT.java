package org.telltale.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.telltale.testing.Api.eventually;
import static org.telltale.testing.Api.harbourRace;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.telltale.notation.Json;
import org.telltale.testing.Api;

/** Who may write, and what the public sees. */
class AccessIT extends OneServer {
    private static JsonNode issue(String regatta, String name) {
        return committee
                .send("POST", regatta + "/tokens", Json.object().put("name", name))
                .ok()
                .json();
    }

    @Test
    void aCommitteesTokenRunsOneRegattaUnderItsNameUntilItIsRevoked() throws IOException {
        String own = committee.sailHarbourRace(harbourRace("own"));
        String other = committee.sailHarbourRace(harbourRace("other"));
        JsonNode issued = issue(own, "Finish boat");
        String token = issued.get("token").asText();
        Api officer = committee.withToken(token);
        String result = "{\"boat\": \"ember\", \"code\": \"RET\"}";

        officer.send("POST", own + "/races/r1/results", result, "Telltale-Author", "Jury")
                .ok();
        assertThat(officer.get(own + "/history").json().at("/0/author").asText())
                .isEqualTo("Finish boat (Jury)");
        officer.send("POST", other + "/races/r1/results", result).isProblem(403, "another regatta");
        for (String read : List.of("", "/fixes", "/recording", "/history", "/trackers", "/devices")) {
            officer.get(other + read).isProblem(403, "another regatta");
        }
        officer.send("PUT", "/api/regattas/new", harbourRace("new")).isProblem(403, "another regatta");
        officer.send("POST", own + "/tokens", "{\"name\": \"More\"}").isProblem(403, "operator");
        officer.get(own + "/tokens").isProblem(403, "operator");
        officer.get("/api/backup").isProblem(403, "operator");
        assertThat(committee.get(own + "/tokens").ok().text())
                .contains("Finish boat")
                .doesNotContain(token);
        Api.Spectator console = officer.watchAsCommittee(own);

        committee
                .send("DELETE", own + "/tokens/" + issued.get("id").asText(), "")
                .ok();
        officer.send("POST", own + "/races/r1/results", result).isProblem(401, "revoked");
        eventually(() -> assertThat(console.closed).isTrue());
    }

    @Test
    void noSecretReachesThePublicAMetricOrTheServersOutput() throws IOException {
        PrintStream err = System.err;
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        System.setErr(new PrintStream(output, true, UTF_8));
        try {
            String regatta = committee.sailHarbourRace(harbourRace("secret"));
            String token = issue(regatta, "Jury").get("token").asText();
            anyone.get("/track/osmand?id=key-secret&lat=x").ok();
            anyone.get("/track/gpslogger/key-secret/telltale.properties").ok();
            anyone.get("/track/gpslogger/key-secret/other");
            committee
                    .withToken(token)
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
    void aDeletedRegattaIsGoneAndLeavesNothingToTheNextWithItsId() throws IOException {
        String regatta = committee.sailHarbourRace(harbourRace("gone"));
        Api officer =
                committee.withToken(issue(regatta, "Organiser").get("token").asText());
        Api.Spectator spectator = anyone.watch(regatta);
        eventually(
                () -> assertThat(spectator.board.at("/races/r1/orc/positions")).hasSize(5));
        committee.get(regatta + "/standings").ok();

        officer.send("DELETE", regatta, "").ok();
        anyone.get(regatta + "/standings").isProblem(404, "no regatta");
        anyone.get("/track/osmand?id=key-gone&lat=60&lon=24").isProblem(401, "no boat");
        eventually(() -> assertThat(spectator.closed).isTrue());
        assertThat(committee.get("/api/regattas").text()).doesNotContain("gone");
        assertThat(anyone.get("/regattas/gone").status()).isEqualTo(404);

        committee.send("PUT", regatta, harbourRace("gone")).ok();
        assertThat(committee.get(regatta + "/fixes").text()).hasLineCount(1);
        assertThat(committee.get(regatta + "/history").json()).hasSize(1);
        officer.get(regatta + "/fixes").isProblem(401, "revoked");
        Api.Spectator next = anyone.watch(regatta);
        eventually(
                () -> assertThat(next.board.at("/races/r1/orc/status").asText()).isEqualTo("scheduled"));
        assertThat(next.board.at("/races/r1/orc/positions")).isEmpty();
    }

    @Test
    void guessingTokensIsSlowedAtTheAddressThatTheProxyNames() throws IOException {
        create("marina");
        String[] from = {"X-Forwarded-For", "192.0.2.3"};
        assertThat(IntStream.range(0, 100)
                        .mapToObj(guess -> anyone.withToken("guess" + guess)
                                .send("GET", "/api/backup", "", from)
                                .status()))
                .startsWith(401)
                .contains(429);
        assertThat(anyone.withToken("guess")
                        .send("GET", "/api/backup", "", "X-Forwarded-For", "192.0.2.4")
                        .status())
                .isEqualTo(401);
        committee.send("GET", "/api/regattas/marina", "", from).ok();
    }
}
