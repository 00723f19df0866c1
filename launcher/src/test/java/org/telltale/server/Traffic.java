package org.telltale.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.telltale.testing.Api.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.telltale.notation.Json;
import org.telltale.testing.Api;

/** Phones and a committee at work on one regatta, who remember what was acknowledged. They try each server in turn. */
final class Traffic implements AutoCloseable {
    private static final int MOST_UNDER_WAY = 200;

    final String path;
    private final String id;
    private final List<Api> servers;
    private final int boats;
    private final Instant gun = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    private final Set<String> sent = ConcurrentHashMap.newKeySet();
    private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    private final List<String> decided = new CopyOnWriteArrayList<>();
    private final Queue<String> toRepeat = new ConcurrentLinkedQueue<>();
    private final Semaphore underWay = new Semaphore(MOST_UNDER_WAY);
    private final AtomicInteger turn = new AtomicInteger();
    private final List<Thread> threads = List.of(new Thread(this::sail), new Thread(this::decide));
    private volatile boolean over;

    Traffic(String id, int boats, List<Api> servers) {
        this.id = id;
        this.boats = boats;
        this.servers = servers;
        path = "/api/regattas/" + id;
        ObjectNode file = (ObjectNode) Json.parse("""
                {"classes": [{"id": "all", "scoring": {"method": "tot"}}],
                 "marks": [{"id": "pin", "lat": 60, "lon": 24.99}, {"id": "vessel", "lat": 60, "lon": 25.01}, {"id": "top", "lat": 60.2, "lon": 25}],
                 "races": [{"id": "r1", "start": "%s", "course": {"waypoints": [{"marks": ["pin", "vessel"]}, {"marks": ["top"]}]}}]}""".formatted(gun).getBytes(UTF_8));
        for (int boat = 0; boat < boats; boat++) {
            ObjectNode entry = file.withArrayProperty("boats").addObject().put("id", "b" + boat);
            entry.putArray("trackers").add(key("b" + boat));
            entry.putObject("ratings").put("tot", 1);
        }
        eventually(() -> next().send("PUT", path, file).ok());
        threads.forEach(Thread::start);
    }

    private String key(String boat) {
        return "secret-key-of-" + id + "-" + boat;
    }

    private Api next() {
        return servers.get(turn.incrementAndGet() % servers.size());
    }

    private void sail() {
        for (int boat = 0; !over; boat = (boat + 1) % boats) {
            report("b" + boat + "," + System.currentTimeMillis());
            Optional.ofNullable(toRepeat.poll()).ifPresent(this::report);
            LockSupport.parkNanos(1_000_000_000L / boats);
        }
    }

    /** A fix that got no answer may have been stored, and is sent again. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private void report(String fix) {
        String[] parts = fix.split(",", -1);
        int boat = Integer.parseInt(parts[0].substring(1));
        double metres = (Long.parseLong(parts[1]) - gun.toEpochMilli() - 3000) / 1000.0 * (3 + boat / 100.0);
        Api server = next();
        URI address = server.address()
                .resolve(String.format(
                        Locale.ROOT,
                        "/track/osmand?id=%s&timestamp=%s&lat=%.7f&lon=25",
                        key(parts[0]),
                        parts[1],
                        60 + metres / 111_400));
        underWay.acquireUninterruptibly();
        sent.add(fix);
        server.http()
                .sendAsync(
                        HttpRequest.newBuilder(address)
                                .timeout(Duration.ofSeconds(20))
                                .build(),
                        HttpResponse.BodyHandlers.discarding())
                .whenComplete((answer, failure) -> {
                    (answer != null && answer.statusCode() == 200 ? acknowledged : toRepeat).add(fix);
                    underWay.release();
                });
    }

    private void decide() {
        while (!over) {
            String summary = "Decision " + decided.size();
            String edit = """
                    {"id": "%s", "summary": "%s", "changes": [{"path": ["boats", "b0", "ratings", "tot"], "to": %s}]}""".formatted(summary, summary, BigDecimal.valueOf(10_001L + decided.size(), 4));
            try {
                if (next().send("POST", path + "/edits", edit).status() == 200) {
                    decided.add(summary);
                }
            } catch (CompletionException down) {
                LockSupport.parkNanos(10_000_000);
            }
            LockSupport.parkNanos(250_000_000);
        }
    }

    int fixes() {
        return acknowledged.size();
    }

    int decisions() {
        return decided.size();
    }

    /** Waits until more has been acknowledged. */
    void goesOn() {
        int fixes = fixes();
        int decisions = decisions();
        eventually(() -> assertThat(fixes() > fixes + boats / 2 && decisions() > decisions)
                .as("more is acknowledged in " + id)
                .isTrue());
    }

    @Override
    public void close() throws InterruptedException {
        over = true;
        for (Thread thread : threads) {
            thread.join();
        }
        underWay.acquire(MOST_UNDER_WAY);
        underWay.release(MOST_UNDER_WAY);
    }

    /** Everything that was acknowledged is there once, and the live board and the standings are what score makes of it. */
    void assertNothingLost(Api web, Path scratch) throws Exception {
        close();
        List<String> stored = web.get(path + "/fixes")
                .ok()
                .text()
                .lines()
                .skip(1)
                .map(row -> row.split(",", -1))
                .map(row -> row[0] + "," + Instant.parse(row[1]).toEpochMilli())
                .toList();
        assertThat(stored).doesNotHaveDuplicates();
        Set<String> found = new HashSet<>(stored);
        assertThat(acknowledged.stream().filter(fix -> !found.contains(fix)))
                .as("lost")
                .isEmpty();
        // A test may send one of its own, dated in 2023.
        assertThat(stored.stream().filter(fix -> !sent.contains(fix) && !fix.endsWith(",1700000000000")))
                .as("never sent")
                .isEmpty();
        assertThat(web.get(path + "/history").ok().json().findValuesAsText("summary"))
                .doesNotHaveDuplicates()
                .containsAll(decided);

        Instant end = Instant.now().truncatedTo(ChronoUnit.SECONDS).plusSeconds(1);
        next().send("PUT", path + "/clock", Json.object().put("time", end.toString()))
                .ok();
        JsonNode scored = Servers.scoredFromItsRecording(web, path, end, scratch);
        assertThat(scored.at("/races/0/rows"))
                .hasSize(boats)
                .allMatch(row -> row.get("place").isInt());
        assertThat(web.get(path + "/standings").ok().json()).isEqualTo(scored);
        Api.Spectator spectator = web.watch(path);
        eventually(() -> spectator.assertShows(scored));
    }
}
