package org.telltale.ingest.telemetry;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.HttpException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.telltale.devices.Calendar;
import org.telltale.devices.ContactJson;
import org.telltale.devices.Intake;
import org.telltale.devices.Message;
import org.telltale.devices.OsmAnd;
import org.telltale.devices.OwnTracks;
import org.telltale.devices.Reading;
import org.telltale.devices.Whose;
import org.telltale.devices.WindGauge;
import org.telltale.enrolment.App;
import org.telltale.enrolment.SetUp;
import org.telltale.http.Bodies;
import org.telltale.http.GuessLimiter;
import org.telltale.ingest.IngestVerticle;
import org.telltale.ingest.store.RegattaStore;
import org.telltale.regatta.Tracker;
import org.telltale.regattafile.KeyRing;
import org.telltale.telemetry.Contact;
import org.telltale.telemetry.Rejection;

/**
 * The routes whose credential is a tracker's key. A phone repeats a refused message for ever, and its later fixes wait
 * behind it. So a known key gets 200 whatever it sends, unless a good fix cannot be stored.
 */
public final class TrackerRoutes {

    private static final long REFUSAL_DELAY_MS = 1000;
    private static final String STRANGERS = "";

    private final RegattaStore office;
    private final TelemetryWriter reception;
    private final InstantSource clock;
    private final @Nullable String publicUrl;
    private final DeviceThrottle turnstile = new DeviceThrottle();
    private final Bodies bodies = Bodies.ofTrackers();
    private final GuessLimiter sentry;

    public TrackerRoutes(
            RegattaStore office,
            TelemetryWriter reception,
            InstantSource clock,
            @Nullable String publicUrl,
            boolean behindProxy) {
        sentry = new GuessLimiter(KeyRing.KEY_LENGTH, behindProxy);
        this.office = office;
        this.reception = reception;
        this.clock = clock;
        this.publicUrl = publicUrl;
    }

    private interface Protocol {
        Message read(@Nullable String query, String body, Instant arrival);
    }

    public void osmAnd(RoutingContext http) {
        scannedKey(http)
                .ifPresentOrElse(
                        key -> http.redirect(App.page("", key) + "&app=traccar"),
                        () -> receive(http, OsmAnd::read, false));
    }

    /** Of Traccar Client's code, if that was scanned with the camera and not with the app. */
    private Optional<String> scannedKey(RoutingContext http) {
        if (!"navigate".equals(http.request().getHeader("Sec-Fetch-Mode"))) {
            return Optional.empty();
        }
        Message query = OsmAnd.read(http.request().query(), "", clock.instant());
        return query.readings().contains(new Reading.Rejected(Rejection.NO_POSITION))
                ? query.keys().stream().findFirst()
                : Optional.empty();
    }

    public void ownTracks(RoutingContext http) {
        receive(http, ownTracksIn(http), true);
    }

    private static Protocol ownTracksIn(RoutingContext http) {
        return (query, body, arrival) -> OwnTracks.read(query, http.request()::getHeader, body, arrival);
    }

    public void wind(RoutingContext http) {
        receive(http, WindGauge::read, false);
    }

    private void receive(RoutingContext http, Protocol protocol, boolean ownTracks) {
        Instant arrival = clock.instant();
        bodies.read(http)
                // Sending it again would never help.
                .recover(failure -> failure instanceof HttpException refusal && refusal.getStatusCode() == 413
                        ? Future.succeededFuture(new byte[0])
                        : Future.failedFuture(failure))
                .map(bytes -> new String(bytes, UTF_8))
                .compose(body -> {
                    boolean isOwnTracks = ownTracks || OwnTracks.is(body);
                    Message message = (isOwnTracks ? ownTracksIn(http) : protocol)
                            .read(http.request().query(), body, arrival);
                    return holders(http, message.keys())
                            .compose(holders -> admit(http, holders, message, arrival))
                            .onSuccess(rejections -> answer(http, rejections, isOwnTracks ? OwnTracks.REPLY : ""));
                })
                .onFailure(http::fail);
    }

    /** Of the first key that is known. */
    private Future<List<RegattaStore.Holder>> holders(RoutingContext http, List<String> keys) {
        return office.openFor(http, keys).map(current -> {
            for (String key : keys) {
                List<RegattaStore.Holder> holders = office.holders(key);
                if (!holders.isEmpty()) {
                    sentry.check(http, key, true);
                    return holders;
                }
            }
            keys.forEach(key -> sentry.check(http, key, false));
            return List.of();
        });
    }

    private Future<Set<Rejection>> admit(
            RoutingContext http, List<RegattaStore.Holder> holders, Message message, Instant arrival) {
        long waitMs = turnstile.admit(
                holders.isEmpty() ? STRANGERS : holders.get(0).device(),
                message.readings().size(),
                System.nanoTime() / 1_000_000);
        return after(http, waitMs == DeviceThrottle.REFUSED ? REFUSAL_DELAY_MS : waitMs)
                .compose(now -> {
                    List<RegattaStore.Holder> valid =
                            valid(holders, message.keys().isEmpty());
                    if (waitMs == DeviceThrottle.REFUSED) {
                        valid.forEach(holder -> refuse(holder, Rejection.FLOOD));
                        http.response().putHeader("Retry-After", "5");
                        throw new HttpException(
                                503, "this tracker sends too much at once. Send it again, one request at a time");
                    }
                    return Future.fromCompletionStage(
                            store(valid, message, arrival), http.vertx().getOrCreateContext());
                });
    }

    private static Future<?> after(RoutingContext http, long waitMs) {
        return waitMs == 0 ? Future.succeededFuture() : http.vertx().timer(waitMs);
    }

    /** Refuses a key that no regatta will take. */
    private List<RegattaStore.Holder> valid(List<RegattaStore.Holder> holders, boolean keyMissing) {
        if (holders.isEmpty()) {
            reception.countStranger();
            throw keyMissing
                    ? new HttpException(400, "id: the tracker's key is missing")
                    : new HttpException(401, "id: no boat, mark or sensor has this tracker key");
        }
        List<RegattaStore.Holder> valid = new ArrayList<>(holders);
        valid.removeIf(RegattaStore.Holder::isRevoked);
        if (valid.isEmpty()) {
            holders.forEach(holder -> refuse(holder, Rejection.REVOKED));
            throw new HttpException(401, "id: this tracker key has been revoked. Ask the race committee for a new one");
        }
        return valid;
    }

    private void refuse(RegattaStore.Holder holder, Rejection reason) {
        reception.note(
                holder.regattaId(),
                holder.device(),
                new Contact(null, clock.instant(), null, null, null, 0, Map.of(reason, 1L), null));
    }

    private CompletableFuture<Set<Rejection>> store(
            List<RegattaStore.Holder> holders, Message message, Instant arrival) {
        Set<Rejection> everywhere = EnumSet.allOf(Rejection.class);
        List<CompletableFuture<?>> stored = new ArrayList<>();
        for (RegattaStore.Holder holder : holders) {
            Intake intake = new Intake(
                    office.notice(holder.regattaId()).regatta(),
                    holder.device(),
                    time -> Whose.at(holder.spells(), time),
                    Calendar.live(arrival));
            message.readings().forEach(intake);
            everywhere.retainAll(intake.rejections().keySet());
            stored.add(reception.store(holder.regattaId(), intake, message.health()));
        }
        return CompletableFuture.allOf(stored.toArray(CompletableFuture<?>[]::new))
                .thenApply(done -> everywhere);
    }

    /** The apps ignore the header. It is for the tracker's page, and for a person with curl. */
    private static void answer(RoutingContext http, Set<Rejection> rejections, String reply) {
        if (!rejections.isEmpty()) {
            http.response()
                    .putHeader(
                            "Telltale-Rejected",
                            rejections.stream().map(ContactJson::word).collect(Collectors.joining(", ")));
        }
        if (!reply.isEmpty()) {
            http.response().putHeader(HttpHeaders.CONTENT_TYPE, "application/json");
        }
        http.response().end(reply);
    }

    /** Of the regattas that share a key, the one with a start nearest to now. */
    private Future<RegattaStore.Holder> holder(RoutingContext http, @Nullable String key) {
        return holders(http, key == null ? List.of() : List.of(key.strip()))
                .map(holders -> nearest(valid(holders, key == null)));
    }

    private RegattaStore.Holder nearest(List<RegattaStore.Holder> holders) {
        Instant now = clock.instant();
        return Collections.min(
                holders,
                Comparator.comparing(holder -> office.notice(holder.regattaId()).regatta().starts().stream()
                        .map(start -> Duration.between(start, now).abs())
                        .min(Comparator.naturalOrder())
                        .orElse(Duration.ofDays(1))));
    }

    private String server(RoutingContext http) {
        return SetUp.server(publicUrl, http.request().absoluteURI());
    }

    public void setUp(RoutingContext http) {
        holder(http, http.request().getParam("id")).onFailure(http::fail).onSuccess(holder -> {
            Instant now = clock.instant();
            Tracker tracker = Tracker.current(holder.spells(), now);
            IngestVerticle.answer(
                    http,
                    SetUp.forTracker(
                            office.notice(holder.regattaId()).regatta(),
                            tracker,
                            tracker.covers(now.toEpochMilli()),
                            server(http)));
        });
    }

    public void gpsLoggerProperties(RoutingContext http) {
        holder(http, http.pathParam("key"))
                .onFailure(http::fail)
                .onSuccess(holder -> http.response()
                        .putHeader(HttpHeaders.CONTENT_TYPE, "text/plain; charset=utf-8")
                        .end(App.gpsLoggerProperties(
                                server(http), holder.spells().get(0).key())));
    }
}
