package org.telltale.http;

import io.vertx.core.http.HttpConnection;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.telltale.log.Outage;

/** Counts the connections. One too many is told so at its first request, and closed. */
public final class ConnectionLimiter {
    /** A connection that sends no request cannot be told, so past this many they are closed at once. */
    private static final int MOST_REFUSED = 1000;

    private final int most;
    private final AtomicInteger open = new AtomicInteger();
    private final Set<HttpConnection> refused = ConcurrentHashMap.newKeySet();

    public ConnectionLimiter(int most) {
        this.most = most;
    }

    /** A fifth of the connections are kept for trackers and the committee. */
    public int mostSpectators() {
        return most - most / 5;
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    void count(HttpConnection connection) {
        // The connection's own handler is not told once it has become a WebSocket.
        VertxInternals.channelOf(connection).closeFuture().addListener(closed -> {
            open.decrementAndGet();
            refused.remove(connection);
        });
        if (open.incrementAndGet() > most && refused.add(connection) && refused.size() > MOST_REFUSED) {
            connection.close();
        }
    }

    void check(RoutingContext http) {
        if (!refused.isEmpty() && refused.contains(http.request().connection())) {
            http.response().putHeader(HttpHeaders.CONNECTION, "close");
            http.addEndHandler(answered -> http.request().connection().close());
            throw new Outage("this server has its " + most + " connections");
        }
    }
}
