package org.telltale.server;

import io.vertx.core.Deployable;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.telltale.engine.ScoringVerticle;
import org.telltale.http.Authentication;
import org.telltale.http.ConnectionLimiter;
import org.telltale.http.Problems;
import org.telltale.ingest.IngestVerticle;
import org.telltale.leaderboard.WebVerticle;
import org.telltale.log.EventLog;
import org.telltale.log.Subscription;
import org.telltale.log.access.AccessTokens;
import org.telltale.orc.CertificateLibrary;
import org.telltale.regatta.BadInput;

/** Starts the roles, and puts their routes behind one gate. */
record Wiring(Vertx vertx, EventLog log, AccessTokens passes, Operations operations, ConnectionLimiter doorway) {
    /** Encoded once, as every answer has them. The policy is for whatever is not a page, in case a browser is led to open it as one. */
    private static final Map<CharSequence, CharSequence> GUARDS = Map.of(
                    "X-Content-Type-Options",
                    "nosniff",
                    "Referrer-Policy",
                    "no-referrer",
                    "Content-Security-Policy",
                    "default-src 'none'; frame-ancestors 'none'",
                    "cache-control",
                    "no-store")
            .entrySet()
            .stream()
            .collect(Collectors.toMap(
                    header -> HttpHeaders.createOptimized(header.getKey()),
                    header -> HttpHeaders.createOptimized(header.getValue())));

    Router deploy(Set<Role> roles, Server.Outside outside, String token) {
        InstantSource clock = InstantSource.system();
        boolean behindProxy = outside.crowd().behindProxy();
        Authentication gate = new Authentication(token, passes, log.isShared(), behindProxy);
        Router router = Router.router(vertx);
        router.route().order(Integer.MIN_VALUE).handler(this::receive);
        router.route("/api/*").handler(gate::identify);
        router.route("/regattas/*").handler(gate::identify);
        operations.watch("access", passes.subscription());
        List<Future<?>> started = new ArrayList<>();
        started.add(Future.fromCompletionStage(passes.subscription().caughtUp()));
        if (roles.contains(Role.INGEST)) {
            IngestVerticle ingest = new IngestVerticle(log, passes, clock, operations.metrics(), outside.instruments());
            started.add(start("ingest", ingest, ingest::subscription).map(done -> {
                ingest.addRoutes(
                        router,
                        Authentication::itsCommittee,
                        Authentication::operator,
                        outside.publicUrl(),
                        behindProxy);
                return done;
            }));
        }
        if (roles.contains(Role.SCORING)) {
            ScoringVerticle scoring = new ScoringVerticle(log, clock, operations.metrics());
            started.add(start("scoring", scoring, scoring::subscription));
        }
        if (roles.contains(Role.WEB)) {
            WebVerticle web = new WebVerticle(log, passes, clock, operations.metrics(), doorway.mostSpectators());
            started.add(start("web", web, web::subscription).map(done -> {
                web.addRoutes(router, Authentication::itsCommittee, Authentication::operator, outside.publicUrl());
                return done;
            }));
        }
        Future.join(started).await();
        CertificateLibrary orc = outside.orc();
        router.get("/api/certificates").handler(Authentication::anyCommittee).handler(http -> {
            if (orc == null) {
                throw new BadInput("only telltale serve asks ORC for certificates");
            }
            new CertificateRoutes(orc).lookUp(http);
        });
        router.get("/api/regattas/:id/tokens").handler(Authentication::operator).handler(gate::listTokens);
        operations.addRoutes(router, log);
        new Problems(operations.metrics()).addTo(router);
        return router;
    }

    private Future<String> start(String role, Deployable verticle, Supplier<Subscription> subscription) {
        return vertx.deployVerticle(verticle).onSuccess(id -> operations.watch(role, subscription.get()));
    }

    private void receive(RoutingContext http) {
        GUARDS.forEach(http.response().headers()::set);
        doorway.check(http);
        if (http.request().method().equals(HttpMethod.HEAD)) {
            // Uptime monitors ask this way. Vert.x still leaves the body out.
            http.reroute(HttpMethod.GET, http.request().uri());
        } else {
            http.next();
        }
    }
}
