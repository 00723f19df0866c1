package org.telltale.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.telltale.demo.Simulation;
import org.telltale.regattafile.RegattaFile;
import org.telltale.replay.ServerClient;
import org.telltale.server.DataFolder;
import org.telltale.server.Role;
import org.telltale.server.Server;
import org.telltale.telemetry.Telemetry;
import org.telltale.telemetry.Telemetry.Fix;

/**
 * The bytes that it takes to open the leaderboard, and to watch 100 boats that report every second round a windward mark
 * under PCS. The WebSocket is not compressed here, though a browser's is.
 */
public final class SpectatorBenchmark {
    private static final int BOATS = 100;
    private static final int JOIN_SECONDS = 500;
    private static final int SPELLS = 3;
    private static final int SPELL_SECONDS = 30;
    private static final int FRAME_BYTES = 4;
    private static final double JITTER_DEG = 1e-5;
    private static final String PAGE = "/regattas/demo";
    private static final Pattern LINKED =
            Pattern.compile("(?m)\"(/assets/[\\w./-]+)\"|^(?:import .*|\\}) from \"(\\.[\\w./-]+)\";");

    private final HttpClient http = HttpClient.newHttpClient();
    private final Instant gun = Instant.now().minusSeconds(JOIN_SECONDS).truncatedTo(ChronoUnit.SECONDS);
    private final List<Telemetry> rows = new ArrayList<>();
    private final URI address;

    private SpectatorBenchmark(URI address) {
        this.address = address;
    }

    public static void main(String[] args) throws Exception {
        try (Server server = new Server()) {
            server.start(
                    new Server.Settings("127.0.0.1", 0, null, EnumSet.allOf(Role.class), null, Server.Outside.NONE),
                    DataFolder::temporary);
            new SpectatorBenchmark(server.address()).run(new ServerClient(server.address(), server.token(), "demo"));
        }
    }

    /** The first class of as many simulated days as it takes, all in one race. */
    private RegattaFile sail() {
        ObjectNode file = (ObjectNode) new Simulation(0, gun).file().document().deepCopy();
        ArrayNode boats = file.putArray("boats");
        for (int seed = 0; boats.size() < BOATS; seed++) {
            Simulation day = new Simulation(seed, gun);
            Map<String, List<Telemetry>> tracks =
                    day.sail(1).telemetry().stream().collect(Collectors.groupingBy(Telemetry::id));
            for (JsonNode boat : day.file().document().get("boats")) {
                if (boats.size() < BOATS && boat.at("/classes/0").asText().equals("a")) {
                    String id = boat.get("id").asText() + "-" + seed;
                    boats.add(((ObjectNode) boat.deepCopy()).put("id", id));
                    everySecond(id, requireNonNull(tracks.get(boat.get("id").asText())), new Random(boats.size()));
                }
            }
        }
        new Simulation(0, gun)
                .sail(1).telemetry().stream()
                        .filter(Telemetry.WindReading.class::isInstance)
                        .forEach(rows::add);
        rows.sort(Comparator.comparingLong(Telemetry::timeMs));
        return RegattaFile.read(file, "demo");
    }

    /** Each phone has its own moment in the second, and a metre of error. */
    private void everySecond(String id, List<Telemetry> track, Random random) {
        int phaseMs = random.nextInt(1000);
        for (int i = 1; i < track.size(); i++) {
            Fix from = (Fix) track.get(i - 1);
            Fix to = (Fix) track.get(i);
            for (long timeMs = from.timeMs() + phaseMs; timeMs < to.timeMs(); timeMs += 1000) {
                double share = (double) (timeMs - from.timeMs()) / (to.timeMs() - from.timeMs());
                rows.add(Fix.of(
                        id,
                        timeMs,
                        (from.latE7() + share * (to.latE7() - from.latE7())) / Fix.PER_DEGREE
                                + JITTER_DEG * random.nextGaussian(),
                        (from.lonE7() + share * (to.lonE7() - from.lonE7())) / Fix.PER_DEGREE
                                + 2 * JITTER_DEG * random.nextGaussian()));
            }
        }
    }

    private void run(ServerClient committee) throws Exception {
        committee.create(sail());
        long sentMs = post(committee, Long.MIN_VALUE, 5);
        AtomicLong page = listen(PAGE + "/watch", "r1\na");
        AtomicLong program = listen("/api" + PAGE + "/live", null);
        sentMs = post(committee, sentMs, 2);
        long racingBytes = page.get() + get(PAGE + "/tracks.json?race=r1&class=a&tail=60").length;
        for (String language : List.of("en", "ru", "uk")) {
            Set<String> seen = new HashSet<>();
            long bytes = withLinked(PAGE, seen)
                    + withLinked("/assets/spectator/page.js", seen)
                    + get("/assets/i18n/words-" + language + ".json").length
                    + racingBytes;
            System.out.printf(Locale.ROOT, "First load in %s: %.0f kB%n", language, bytes / 1000.0);
        }
        for (int spell = 0; spell < SPELLS; spell++) {
            page.set(0);
            program.set(0);
            sentMs = post(committee, sentMs, SPELL_SECONDS);
            System.out.printf(
                    Locale.ROOT,
                    "Watching: %.2f kB a second, where the API's whole board takes %.0f%n",
                    page.get() / 1000.0 / SPELL_SECONDS,
                    program.get() / 1000.0 / SPELL_SECONDS);
        }
    }

    /** Sends each row as its time comes, for so long. Returns how far it has got. */
    private long post(ServerClient committee, long afterMs, int seconds) throws InterruptedException {
        long sentMs = afterMs;
        for (long endMs = System.currentTimeMillis() + 1000L * seconds; sentMs < endMs; Thread.sleep(20)) {
            long fromMs = sentMs;
            long nowMs = System.currentTimeMillis();
            committee.post(rows.stream()
                    .dropWhile(row -> row.timeMs() <= fromMs)
                    .takeWhile(row -> row.timeMs() <= nowMs)
                    .toList());
            sentMs = nowMs;
        }
        return sentMs;
    }

    private AtomicLong listen(String path, @Nullable String race) throws InterruptedException {
        AtomicLong bytes = new AtomicLong();
        CountDownLatch greeted = new CountDownLatch(1);
        WebSocket socket = http.newWebSocketBuilder()
                .buildAsync(URI.create(address.toString().replace("http", "ws") + path), new WebSocket.Listener() {
                    @Override
                    public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
                        bytes.addAndGet(part.toString().getBytes(UTF_8).length + (last ? FRAME_BYTES : 0L));
                        greeted.countDown();
                        from.request(1);
                        return null;
                    }
                })
                .join();
        greeted.await();
        if (race != null) {
            socket.sendText(race, true).join();
        }
        return bytes;
    }

    /** A file and all that it loads at once, compressed. */
    private long withLinked(String path, Set<String> seen) throws IOException, InterruptedException {
        if (!seen.add(path)) {
            return 0;
        }
        byte[] body = get(path);
        long bytes = body.length;
        boolean zipped = body[0] == 0x1f;
        try (InputStream text =
                zipped ? new GZIPInputStream(new ByteArrayInputStream(body)) : new ByteArrayInputStream(body)) {
            Matcher link = LINKED.matcher(new String(text.readAllBytes(), UTF_8));
            while (link.find()) {
                // A script names other files too, which it loads only for other pages.
                if (link.group(2) != null || path.equals(PAGE)) {
                    URI linked = URI.create(path).resolve(requireNonNullElse(link.group(2), link.group(1)));
                    bytes += withLinked(linked.getPath(), seen);
                }
            }
        }
        return bytes;
    }

    private byte[] get(String path) throws IOException, InterruptedException {
        HttpResponse<byte[]> answer = http.send(
                HttpRequest.newBuilder(address.resolve(path))
                        .header("Accept-Encoding", "gzip")
                        .build(),
                HttpResponse.BodyHandlers.ofByteArray());
        if (answer.statusCode() != 200) {
            throw new IOException(path + " answered " + answer.statusCode());
        }
        return answer.body();
    }
}
