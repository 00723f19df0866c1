package org.telltale.http;

import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.Map;
import java.util.stream.Collectors;

/** The router that the roles add their routes to. It holds what every request goes through. */
public final class RootRouter {
    /** Encoded once, as every answer has them. The policy is for whatever is not a page, in case a browser is led to open it as one. */
    private static final Map<CharSequence, CharSequence> SAFE_HEADERS = Map.of(
                    "X-Content-Type-Options", "nosniff",
                    "Referrer-Policy", "no-referrer",
                    "Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'",
                    "cache-control", "no-store")
            .entrySet()
            .stream()
            .collect(Collectors.toMap(
                    header -> HttpHeaders.createOptimized(header.getKey()),
                    header -> HttpHeaders.createOptimized(header.getValue())));

    private RootRouter() {}

    public static Router create(
            Vertx vertx, ConnectionLimiter connections, Authentication authentication, MeterRegistry metrics) {
        Router router = Router.router(vertx);
        router.route().order(Integer.MIN_VALUE).handler(http -> receive(http, connections));
        router.route("/api/*").handler(authentication::identify);
        router.route("/regattas/*").handler(authentication::identify);
        new Problems(metrics).addTo(router);
        return router;
    }

    private static void receive(RoutingContext http, ConnectionLimiter connections) {
        SAFE_HEADERS.forEach(http.response().headers()::set);
        connections.check(http);
        if (http.request().method().equals(HttpMethod.HEAD)) {
            // Uptime monitors ask this way. Vert.x still leaves the body out.
            http.reroute(HttpMethod.GET, http.request().uri());
        } else {
            http.next();
        }
    }
}
