package org.telltale.leaderboard;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Promise;
import io.vertx.core.VerticleBase;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.internal.VertxInternal;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.HttpException;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.telltale.leaderboard.board.RaceView;
import org.telltale.leaderboard.live.BoardFollower;
import org.telltale.leaderboard.live.Pacer;
import org.telltale.leaderboard.live.RegattaFeed;
import org.telltale.leaderboard.query.QueryQueue;
import org.telltale.leaderboard.query.RegattaCache;
import org.telltale.leaderboard.query.RegattaLoader;
import org.telltale.leaderboard.routes.ExportRoutes;
import org.telltale.leaderboard.routes.MeasurementRoutes;
import org.telltale.leaderboard.routes.Pages;
import org.telltale.leaderboard.routes.QueryRoutes;
import org.telltale.leaderboard.routes.SpectatorRoutes;
import org.telltale.leaderboard.socket.SharedFrame;
import org.telltale.leaderboard.socket.SpectatorSocket;
import org.telltale.log.EventLog;
import org.telltale.log.Outage;
import org.telltale.log.Subscription;
import org.telltale.log.Topic;
import org.telltale.log.access.AccessToken;
import org.telltale.log.access.AccessTokens;
import org.telltale.notation.Json;
import org.telltale.regatta.Tiles;

/** The web role: every read. Live boards come from {@code standings}, and history from the input topics. */
public final class WebVerticle extends VerticleBase {
    private static final long HEARTBEAT_MS = 5000;
    private static final long TICK_MS = 200;

    /** A page names a race when its reader picks one, and each costs a snapshot. */
    private static final int MOST_MESSAGES_A_SECOND = 20;

    private static final short POLICY_VIOLATION = 1008;

    private final EventLog log;
    private final InstantSource clock;
    private final AccessTokens passes;
    private final int mostSpectators;
    private final Timer fixToScreen;
    private final BoardFollower boards;
    private final RegattaCache shelf = new RegattaCache();
    private final List<QueryQueue> clerks = new CopyOnWriteArrayList<>();
    private final Pages pages = new Pages();
    private final AtomicInteger spectators = new AtomicInteger();

    /** Used on this verticle's event loop only. */
    private final Map<String, RegattaFeed> galleries = new TreeMap<>();

    private @Nullable Subscription subscription;
    private @Nullable Pacer pacer;

    public WebVerticle(
            EventLog log, AccessTokens passes, InstantSource clock, MeterRegistry metrics, int mostSpectators) {
        this.log = log;
        this.clock = clock;
        boards = new BoardFollower(
                log, update -> context.runOnContext(now -> requireNonNull(pacer).offer(update)));
        this.passes = passes;
        this.mostSpectators = mostSpectators;
        fixToScreen = Timer.builder("telltale.fix.to.screen")
                .description("From storing the oldest fix in a new board to sending that board")
                .serviceLevelObjectives(LongStream.of(50, 100, 200, 300, 500, 750, 1000, 2000, 5000, 10_000)
                        .mapToObj(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(metrics);
        Gauge.builder("telltale.boards.stale", boards::staleBoards)
                .description("Regattas whose board nobody keeps up to date")
                .register(metrics);
        Gauge.builder("telltale.spectators", spectators::get)
                .description("Open WebSockets")
                .register(metrics);
    }

    @Override
    public Future<?> start() {
        List<Executor> loops = new ArrayList<>();
        ((VertxInternal) vertx).nettyEventLoopGroup().forEach(loops::add);
        pacer = new Pacer(task -> context.runOnContext(now -> task.run()), loops, this::show);
        subscription = new Subscription(log, "web", List.of(Topic.STANDINGS, Topic.PULSE, Topic.CATALOGUE), boards);
        vertx.setPeriodic(HEARTBEAT_MS, timer -> {
            SharedFrame heartbeat = heartbeat();
            galleries.values().forEach(gallery -> gallery.heartbeat(heartbeat));
        });
        vertx.setPeriodic(
                TICK_MS,
                timer -> galleries.values().forEach(gallery -> {
                    gallery.expel(passes::isValid);
                    gallery.tick();
                }));
        return Future.fromCompletionStage(subscription.caughtUp(), context);
    }

    private SharedFrame heartbeat() {
        return new SharedFrame(Json.text(Json.object()
                .put("type", "heartbeat")
                .put("time", clock.instant().toString())));
    }

    private void show(BoardFollower.Update update) {
        gallery(update.name().regattaId()).update(update);
        if (update.heardMs() > 0) {
            fixToScreen.record(Math.max(0, clock.millis() - update.heardMs()), TimeUnit.MILLISECONDS);
        }
    }

    private RegattaFeed gallery(String regattaId) {
        return galleries.computeIfAbsent(regattaId, id -> new RegattaFeed());
    }

    private QueryQueue clerk(String name) {
        QueryQueue clerk = new QueryQueue(vertx, name, new RegattaLoader(log, shelf));
        clerks.add(clerk);
        return clerk;
    }

    /** The handlers let a request through only with a token for its regatta, or only with the operator's. */
    public void addRoutes(
            Router router,
            Handler<RoutingContext> committeeOnly,
            Handler<RoutingContext> operatorOnly,
            @Nullable String publicUrl) {
        QueryRoutes reads = new QueryRoutes(clerk("archive"), clock);
        ExportRoutes exports = new ExportRoutes(clerk("exports"), log, clock);
        router.get("/api/backup").handler(operatorOnly).handler(exports::backup);
        String regatta = "/api/regattas/:id";
        router.get("/api/regattas").handler(this::list);
        // Another regatta's token is refused, and not taken for none: its owner might store a file without keys.
        router.get(regatta)
                .handler(http -> {
                    if (http.get(AccessToken.SHOWN) != null) {
                        http.next();
                    } else {
                        reads.regatta(http, false);
                    }
                })
                .handler(committeeOnly)
                .handler(http -> reads.regatta(http, true));
        router.get(regatta + "/standings").handler(reads::standings);
        router.get(regatta + "/working").handler(reads::working);
        router.get(regatta + "/comparison").handler(reads::comparison);
        router.get(regatta + "/entries").handler(reads::entries);
        router.get(regatta + "/fixes").handler(committeeOnly).handler(exports::fixes);
        router.get(regatta + "/recording").handler(committeeOnly).handler(exports::recording);
        router.get(regatta + "/history").handler(committeeOnly).handler(reads::history);
        router.get(regatta + "/advice").handler(committeeOnly).handler(reads::advice);
        router.get("/regattas/:id/desk.json").handler(committeeOnly).handler(reads::desk);
        router.get("/regattas/:id/split.json").handler(committeeOnly).handler(reads::split);
        router.get("/api/time")
                .handler(http -> http.response()
                        .putHeader(HttpHeaders.CONTENT_TYPE, "application/json")
                        .end(Json.text(Json.object().put("time", clock.instant().toString()))));
        router.get(regatta + "/devices").handler(committeeOnly).handler(reads::devices);
        router.get(regatta + "/trackers").handler(committeeOnly).handler(http -> reads.codes(http, publicUrl));
        router.get(regatta + "/live")
                .handler(http -> live(
                        http,
                        reads,
                        (id, program) -> inGallery(id, gallery -> {
                            if (QueryRoutes.isCommittee(http)) {
                                gallery.admit(program, requireNonNull(http.get(AccessToken.SHOWN)));
                            } else {
                                gallery.admit(program);
                            }
                        })));
        router.get("/regattas/:id/watch").handler(http -> live(http, reads, this::admitPage));
        router.get("/api/openapi.yaml").handler(pages::openApi);
        router.get("/assets/*").handler(pages::asset);
        MeasurementRoutes.addTo(router, clock);
        new SpectatorRoutes(clerk("spectators"), clock).addTo(router);
        router.get("/").handler(http -> pages.page(http, 200));
        router.get("/tracker").handler(http -> pages.page(http, 200));
        router.get("/regattas/:id")
                .handler(http -> page(http, reads, (status, tiles) -> pages.leaderboard(http, status, tiles)));
        for (String view : List.of("/regattas/:id/committee", "/regattas/:id/trackers")) {
            router.get(view).handler(http -> page(http, reads, (status, tiles) -> pages.page(http, status)));
        }
    }

    private void page(RoutingContext http, QueryRoutes reads, BiConsumer<Integer, List<String>> send) {
        tilesIfExists(http.pathParam("id"), reads)
                .onSuccess(tiles -> send.accept(200, tiles))
                .onFailure(cause -> send.accept(cause instanceof HttpException e ? e.getStatusCode() : 200, List.of()));
    }

    private void list(RoutingContext http) {
        AccessToken pass = http.get(AccessToken.SHOWN);
        ArrayNode list = Json.array()
                .addAll(boards.summaries().entrySet().stream()
                        .filter(each -> !each.getValue().path("unlisted").asBoolean()
                                || (pass != null && pass.opens(each.getKey())))
                        .map(Map.Entry::getValue)
                        .toList());
        http.response().putHeader(HttpHeaders.CONTENT_TYPE, "application/json").end(Buffer.buffer(Json.bytes(list)));
    }

    /** A regatta that was stored a moment ago has no board yet, so the archive is asked too. */
    private Future<List<String>> tilesIfExists(String regattaId, QueryRoutes reads) {
        Promise<Optional<List<String>>> onBoard = Promise.promise();
        context.runOnContext(now -> onBoard.complete(Optional.ofNullable(galleries.get(regattaId))
                .filter(RegattaFeed::isOpen)
                .map(RegattaFeed::tiles)));
        return onBoard.future()
                .compose(tiles -> tiles.map(Future::succeededFuture)
                        .orElseGet(() -> reads.find(regattaId)
                                .map(notice -> notice.regatta().tiles().stream()
                                        .map(Tiles::url)
                                        .toList())));
    }

    private void live(RoutingContext http, QueryRoutes reads, BiConsumer<String, SpectatorSocket> seat) {
        if (!http.request().canUpgradeToWebSocket()) {
            throw new HttpException(400, "this address is a WebSocket");
        }
        if (spectators.get() >= mostSpectators && !QueryRoutes.isCommittee(http)) {
            throw new Outage("this server has its " + mostSpectators + " spectators");
        }
        String regattaId = http.pathParam("id");
        Context connection = vertx.getOrCreateContext();
        http.request().pause();
        tilesIfExists(regattaId, reads)
                .onFailure(http::fail)
                .onSuccess(found -> connection.runOnContext(now -> http.request()
                        .toWebSocket()
                        .onSuccess(socket -> admit(
                                regattaId,
                                new SpectatorSocket(socket, http.request().connection()),
                                seat))));
    }

    private void admit(String regattaId, SpectatorSocket spectator, BiConsumer<String, SpectatorSocket> seat) {
        spectators.incrementAndGet();
        boards.want(regattaId);
        spectator.socket().exceptionHandler(dropped -> spectator.close());
        spectator.socket().closeHandler(closed -> {
            spectators.decrementAndGet();
            inGallery(regattaId, gallery -> gallery.remove(spectator));
        });
        seat.accept(regattaId, spectator);
    }

    private void inGallery(String regattaId, Consumer<RegattaFeed> work) {
        context.runOnContext(now -> work.accept(gallery(regattaId)));
    }

    /** A page hears the time and which races there are, and then names one whenever it likes, as {@code race} and {@code class} on two lines. */
    private void admitPage(String regattaId, SpectatorSocket page) {
        long[] secondAndCount = {0, 0};
        page.socket().textMessageHandler(text -> {
            long second = clock.millis() / 1000;
            secondAndCount[1] = second == secondAndCount[0] ? secondAndCount[1] + 1 : 1;
            secondAndCount[0] = second;
            if (secondAndCount[1] > MOST_MESSAGES_A_SECOND) {
                page.socket().close(POLICY_VIOLATION, "too many messages");
                return;
            }
            String[] ids = text.split("\n", -1);
            inGallery(
                    regattaId,
                    gallery -> gallery.watch(page, ids.length == 2 ? new RaceView(ids[0], ids[1]) : RaceView.NONE));
        });
        heartbeat().sendTo(List.of(page));
        inGallery(regattaId, gallery -> gallery.watch(page, RaceView.NONE));
    }

    public Subscription subscription() {
        return requireNonNull(subscription);
    }

    @Override
    public Future<?> stop() {
        return Future.join(
                Future.fromCompletionStage(subscription().stop().thenRun(boards::close), context),
                Future.join(clerks.stream().map(QueryQueue::close).toList()));
    }
}
