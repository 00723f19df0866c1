package org.telltale.ingest;

import com.fasterxml.jackson.databind.JsonNode;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.VerticleBase;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.telltale.http.Bodies;
import org.telltale.ingest.committee.AccessRoutes;
import org.telltale.ingest.committee.EditRoutes;
import org.telltale.ingest.committee.KeyRoutes;
import org.telltale.ingest.committee.RegattaRoutes;
import org.telltale.ingest.instruments.Instrument;
import org.telltale.ingest.instruments.InstrumentVerticle;
import org.telltale.ingest.store.RegattaStore;
import org.telltale.ingest.telemetry.TelemetryRoutes;
import org.telltale.ingest.telemetry.TelemetryWriter;
import org.telltale.ingest.telemetry.TrackerRoutes;
import org.telltale.log.EventLog;
import org.telltale.log.Subscription;
import org.telltale.log.access.AccessTokens;
import org.telltale.notation.Json;
import org.telltale.recording.TelemetryTable;
import org.telltale.regatta.BadInput;

/** The ingest role: every write is authenticated, decoded, checked and appended here, and answered once it is stored. */
public final class IngestVerticle extends VerticleBase {
    private static final Logger LOG = LoggerFactory.getLogger(IngestVerticle.class);
    private static final long REPORT_MS = 2000;

    private final EventLog log;
    private final InstantSource clock;

    private final RegattaStore office;
    private final TelemetryWriter reception;
    private final List<Instrument> instruments;
    private final AccessTokens passes;

    public IngestVerticle(
            EventLog log,
            AccessTokens passes,
            InstantSource clock,
            MeterRegistry metrics,
            List<Instrument> instruments) {
        this.passes = passes;
        this.log = log;
        this.instruments = instruments;
        reception = new TelemetryWriter(log, clock, metrics);
        this.clock = clock;

        office = new RegattaStore(log, clock, metrics);
    }

    @Override
    public Future<?> start() {

        vertx.setPeriodic(REPORT_MS, timer -> Future.fromCompletionStage(reception.report(), context));
        return Future.fromCompletionStage(
                        subscription()
                                .caughtUp()
                                .thenCompose(read -> office.wake(instruments.stream()
                                        .map(Instrument::regattaId)
                                        .toList())),
                        context)
                .compose(ready ->
                        Future.all(instruments.stream().map(this::connect).toList()));
    }

    /** Each has an event loop to itself, as far as they go round. Its readings wait for a regatta that is not there yet. */
    private Future<String> connect(Instrument instrument) {
        String regattaId = instrument.regattaId();
        String fault = office.find(regattaId).isEmpty()
                ? "there is no regatta " + BadInput.quote(regattaId) + " yet"
                : instrument.whose().faultIn(office.notice(regattaId).regatta());
        if (fault != null) {
            LOG.warn("{}: {}", instrument.device(), fault);
        }
        return vertx.deployVerticle(new InstrumentVerticle(
                instrument,
                clock,
                dispatch -> office.find(regattaId)
                        .map(regatta -> reception.store(regatta, dispatch))
                        .orElseGet(() -> CompletableFuture.failedFuture(new BadInput("there is no such regatta")))));
    }

    /** The handlers let a request through only with a token for its regatta, or only with the operator's. */
    public void addRoutes(
            Router router,
            Handler<RoutingContext> committeeOnly,
            Handler<RoutingContext> operatorOnly,
            @Nullable String publicUrl,
            boolean behindProxy) {
        Bodies bodies = Bodies.ofCommittee();
        WorkerExecutor decisions = vertx.createSharedWorkerExecutor("telltale-decisions", 1);
        RegattaRoutes committee = new RegattaRoutes(office, bodies, decisions, clock);
        EditRoutes edits = new EditRoutes(office, bodies, decisions, log, clock);
        KeyRoutes keys = new KeyRoutes(office, bodies, decisions, clock);
        TelemetryRoutes telemetry = new TelemetryRoutes(office, bodies, reception, clock);
        TrackerRoutes trackers = new TrackerRoutes(office, reception, clock, publicUrl, behindProxy);
        AccessRoutes access = new AccessRoutes(office, bodies, passes, decisions, clock, publicUrl);
        // GPSLogger sends with whatever method its user types in. Routes are tried in order, and this is the busiest.
        router.route("/track/osmand").order(-1).handler(trackers::osmAnd);
        router.route("/track/wind").handler(trackers::wind);
        router.route("/track/owntracks").handler(trackers::ownTracks);
        router.get("/track/setup").handler(trackers::setUp);
        router.get("/track/gpslogger/:key/telltale.properties").handler(trackers::gpsLoggerProperties);
        BiFunction<HttpMethod, String, Route> write = (method, path) -> router.route(method, "/api/regattas/:id" + path)
                .handler(committeeOnly)
                .handler(this::catchUp);
        write.apply(HttpMethod.POST, "/tokens").handler(operatorOnly).handler(access::issue);
        write.apply(HttpMethod.DELETE, "/tokens/:token").handler(operatorOnly).handler(access::revoke);
        write.apply(HttpMethod.DELETE, "").handler(access::deleteRegatta);
        write.apply(HttpMethod.PUT, "").handler(committee::putRegatta);
        write.apply(HttpMethod.POST, "/races/:race/results").handler(committee::postResults);
        write.apply(HttpMethod.DELETE, "/races/:race/results/:boat").handler(committee::deleteResult);
        write.apply(HttpMethod.POST, "/edits").handler(edits::edit);
        write.apply(HttpMethod.POST, "/history/:version/undo").handler(edits::undo);
        write.apply(HttpMethod.POST, "/boats/:boat/protest").handler(edits::protest);
        write.apply(HttpMethod.POST, "/import").handler(committee::importFile);
        write.apply(HttpMethod.POST, "/fixes").handler(http -> telemetry.postRows(http, TelemetryTable.FIXES));
        write.apply(HttpMethod.POST, "/wind").handler(http -> telemetry.postRows(http, TelemetryTable.WIND));
        write.apply(HttpMethod.POST, "/logs").handler(telemetry::postLog);
        write.apply(HttpMethod.DELETE, "/logs/:device").handler(telemetry::deleteLog);
        write.apply(HttpMethod.POST, "/readings").handler(telemetry::postDispatches);
        write.apply(HttpMethod.POST, "/trackers").handler(keys::issue);
        write.apply(HttpMethod.POST, "/trackers/:device/move").handler(keys::move);
        write.apply(HttpMethod.DELETE, "/trackers/:device").handler(keys::revoke);
        write.apply(HttpMethod.PUT, "/clock").handler(telemetry::putClock);
        write.apply(HttpMethod.DELETE, "/clock").handler(telemetry::deleteClock);
    }

    private void catchUp(RoutingContext http) {
        if (!http.request().isEnded()) {
            http.request().pause();
        }
        office.open(http, http.pathParam("id"))
                .onSuccess(current -> http.next())
                .onFailure(http::fail);
    }

    public static void answer(RoutingContext http, JsonNode json) {
        http.response().putHeader(HttpHeaders.CONTENT_TYPE, "application/json").end(Buffer.buffer(Json.bytes(json)));
    }

    public Subscription subscription() {
        return office.subscription();
    }

    @Override
    public Future<?> stop() {
        return Future.join(
                Future.fromCompletionStage(office.stop(), context),
                Future.fromCompletionStage(reception.report().completeOnTimeout(null, 1, TimeUnit.SECONDS), context));
    }
}
