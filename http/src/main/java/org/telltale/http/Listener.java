package org.telltale.http;

import io.vertx.core.Context;
import io.vertx.core.Deployable;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.net.KeyCertOptions;
import io.vertx.ext.web.Router;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves a router on a port, from one event loop. Each deployment of it adds another loop to the same port. */
public final class Listener implements Deployable {
    private static final Logger LOG = LoggerFactory.getLogger(Listener.class);
    private static final int IDLE_SECONDS = 120;

    private final Router router;
    private final ConnectionLimiter connections;
    private final String bind;
    private final int askedPort;
    private final HttpServerOptions options;
    private volatile int port;

    /**
     * Nothing listens until it is deployed.
     *
     * @param port zero for any free one
     * @param certificate null for plain HTTP
     */
    public Listener(
            Router router, ConnectionLimiter connections, String bind, int port, @Nullable KeyCertOptions certificate) {
        this.router = router;
        this.connections = connections;
        this.bind = bind;
        askedPort = port;
        options = new HttpServerOptions()
                .setSsl(certificate != null)
                .setKeyCertOptions(certificate)
                .setCompressionSupported(true)
                .setCompressionLevel(3)
                .setHandle100ContinueAutomatically(true)
                .setHttp2ClearTextEnabled(false)
                .setIdleTimeout(IDLE_SECONDS)
                .setAcceptBacklog(4096)
                .setPerFrameWebSocketCompressionSupported(false)
                .setMaxWebSocketMessageSize(4096)
                .setMaxWebSocketFrameSize(4096)
                .setWebSocketSubProtocols(List.of(Authentication.SOCKET_PROTOCOL))
                .setMaxInitialLineLength(16_384);
    }

    @Override
    public Future<?> deploy(Context context) {
        // To Vert.x, a negative port is any free one that all the loops share.
        return context.owner()
                .createHttpServer(options)
                .connectionHandler(connections::count)
                .requestHandler(router)
                .exceptionHandler(dropped -> LOG.debug("Connection lost", dropped))
                .listen(askedPort == 0 ? -1 : askedPort, bind)
                .onSuccess(server -> port = server.actualPort());
    }

    /** The port that it listens on, once it is deployed. */
    public int port() {
        return port;
    }
}
