package org.telltale.ingest;

import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import io.vertx.ext.web.Router;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.telltale.http.Site;
import org.telltale.ingest.instruments.Instrument;
import org.telltale.ingest.instruments.InstrumentVerticle;
import org.telltale.ingest.store.RegattaStore;
import org.telltale.ingest.telemetry.TelemetryWriter;
import org.telltale.log.EventLog;
import org.telltale.log.Subscription;
import org.telltale.log.access.AccessTokens;
import org.telltale.regatta.BadInput;

/** The ingest role: every write is authenticated, decoded, checked and appended here, and answered once it is stored. */
public final class IngestVerticle extends VerticleBase {
    private static final Logger LOG = LoggerFactory.getLogger(IngestVerticle.class);
    private static final long REPORT_MS = 2000;

    private final EventLog log;
    private final AccessTokens tokens;
    private final InstantSource clock;
    private final List<Instrument> instruments;
    private final RegattaStore regattas;
    private final TelemetryWriter writer;

    public IngestVerticle(
            EventLog log,
            AccessTokens tokens,
            InstantSource clock,
            MeterRegistry metrics,
            List<Instrument> instruments) {
        this.log = log;
        this.tokens = tokens;
        this.clock = clock;
        this.instruments = instruments;
        writer = new TelemetryWriter(log, clock, metrics);
        regattas = new RegattaStore(log, clock, metrics);
    }

    @Override
    public Future<?> start() {
        vertx.setPeriodic(REPORT_MS, timer -> Future.fromCompletionStage(writer.report(), context));
        List<String> fed = instruments.stream().map(Instrument::regattaId).toList();
        return Future.fromCompletionStage(subscription().caughtUp().thenCompose(read -> regattas.load(fed)), context)
                .compose(ready ->
                        Future.all(instruments.stream().map(this::connect).toList()));
    }

    /** Each has an event loop to itself, as far as they go round. Its readings wait for a regatta that is not there yet. */
    private Future<String> connect(Instrument instrument) {
        String regattaId = instrument.regattaId();
        String fault = regattas.find(regattaId).isEmpty()
                ? "there is no regatta " + BadInput.quote(regattaId) + " yet"
                : instrument.whose().faultIn(regattas.get(regattaId).regatta());
        if (fault != null) {
            LOG.warn("{}: {}", instrument.device(), fault);
        }
        return vertx.deployVerticle(new InstrumentVerticle(
                instrument,
                clock,
                dispatch -> regattas.find(regattaId)
                        .map(regatta -> writer.store(regatta, dispatch))
                        .orElseGet(() -> CompletableFuture.failedFuture(new BadInput("there is no such regatta")))));
    }

    /** Call it once the verticle is deployed. */
    public void addRoutes(Router router, Site site) {
        new IngestRoutes(vertx, log, tokens, regattas, writer, clock, site).addTo(router);
    }

    public Subscription subscription() {
        return regattas.subscription();
    }

    @Override
    public Future<?> stop() {
        return Future.join(
                Future.fromCompletionStage(regattas.stop(), context),
                Future.fromCompletionStage(writer.report().completeOnTimeout(null, 1, TimeUnit.SECONDS), context));
    }
}
