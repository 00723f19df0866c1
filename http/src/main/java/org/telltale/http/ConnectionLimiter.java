package org.telltale.http;

import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.impl.HttpServerConnection;
import io.vertx.ext.web.RoutingContext;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.telltale.log.Outage;

/** Counts the connections. One too many is told so at its first request, and closed. */
public final class ConnectionLimiter {
    /** Those who never ask cannot be told, and past this many are closed at once. */
    private static final int MOST_TURNED_AWAY = 1000;

    private final int most;
    private final AtomicInteger open = new AtomicInteger();
    private final Set<HttpConnection> turnedAway = ConcurrentHashMap.newKeySet();

    public ConnectionLimiter(int most) {
        this.most = most;
    }

    /** A fifth of the connections are kept for trackers and the committee. */
    public int mostSpectators() {
        return most - most / 5;
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    public void enter(HttpConnection connection) {
        // The connection's own handler is not told once it has become a WebSocket.
        ((HttpServerConnection) connection)
                .channelHandlerContext()
                .channel()
                .closeFuture()
                .addListener(closed -> {
                    open.decrementAndGet();
                    turnedAway.remove(connection);
                });
        if (open.incrementAndGet() > most && turnedAway.add(connection) && turnedAway.size() > MOST_TURNED_AWAY) {
            connection.close();
        }
    }

    public void check(RoutingContext http) {
        if (!turnedAway.isEmpty() && turnedAway.contains(http.request().connection())) {
            http.response().putHeader(HttpHeaders.CONNECTION, "close");
            http.addEndHandler(answered -> http.request().connection().close());
            throw new Outage("this server has its " + most + " connections");
        }
    }
}
