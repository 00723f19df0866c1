package org.telltale.testing;

import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.vertx.core.Deployable;
import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import org.telltale.http.Authentication;
import org.telltale.http.ConnectionLimiter;
import org.telltale.http.Listener;
import org.telltale.http.RootRouter;
import org.telltale.http.Site;
import org.telltale.log.access.AccessTokens;
import org.telltale.log.memory.InMemoryLog;

/** What every server has, on a log in memory and a free port of loopback. A test deploys the roles that it needs. */
public final class InMemoryServer implements AutoCloseable {
    private static final String OPERATORS_TOKEN = "0123456789abcdef0123456789abcdef";

    /** It believes X-Forwarded-For, so that a test can send from several addresses. */
    public static final Site SITE = new Site(null, true);

    private final Vertx vertx = Vertx.vertx();
    private final PrometheusMeterRegistry metrics = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final Deque<String> deployments = new ArrayDeque<>();
    private final AccessTokens tokens;
    private final Router router;
    private final Listener listener;

    public InMemoryServer(InMemoryLog log) {
        tokens = new AccessTokens(log);
        tokens.subscription().caughtUp().toCompletableFuture().join();
        ConnectionLimiter connections = new ConnectionLimiter(1000);
        router = RootRouter.create(
                vertx,
                connections,
                new Authentication(OPERATORS_TOKEN, tokens, log.isShared(), SITE.behindProxy()),
                metrics);
        listener = new Listener(router, connections, "127.0.0.1", 0, null);
        deployments.push(vertx.deployVerticle(listener).await());
    }

    public void deploy(Deployable role) {
        deployments.addLast(vertx.deployVerticle(role).await());
    }

    public AccessTokens tokens() {
        return tokens;
    }

    public Router router() {
        return router;
    }

    public PrometheusMeterRegistry metrics() {
        return metrics;
    }

    /** A client with the operator's token. */
    public Api api() {
        return new Api(URI.create("http://127.0.0.1:" + listener.port()), OPERATORS_TOKEN);
    }

    /** The sockets close before the roles that they tell. */
    @Override
    public void close() {
        deployments.forEach(id -> vertx.undeploy(id).await());
        tokens.close();
        vertx.close().await();
    }
}
