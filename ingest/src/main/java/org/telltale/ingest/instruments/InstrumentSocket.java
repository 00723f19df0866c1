package org.telltale.ingest.instruments;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.datagram.DatagramSocket;
import io.vertx.core.datagram.DatagramSocketOptions;
import io.vertx.core.http.ClientWebSocket;
import io.vertx.core.http.WebSocketClient;
import io.vertx.core.http.WebSocketClientOptions;
import io.vertx.core.http.WebSocketConnectOptions;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetClientOptions;
import io.vertx.core.net.NetServerOptions;
import io.vertx.core.net.NetSocket;
import io.vertx.core.net.SocketAddress;
import java.net.InetAddress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.telltale.regatta.BadInput;
import org.telltale.words.Phrase;

/** The socket to an instrument. One that drops, or falls silent, is opened again for as long as the program runs. */
final class InstrumentSocket {
    private static final int SILENT_SECONDS = 30;
    private static final int CONNECT_MS = 5000;
    private static final long FIRST_RETRY_MS = 500;
    private static final long LONGEST_RETRY_MS = 5000;
    private static final int MOST_SENDERS = 32;
    private static final int LARGEST_DATAGRAM = 1 << 16;
    private static final int LARGEST_DELTA = 1 << 20;

    private final Vertx vertx;
    private final Instrument instrument;
    private final InstrumentVerticle verticle;
    private long retryMs = FIRST_RETRY_MS;

    InstrumentSocket(Vertx vertx, Instrument instrument, InstrumentVerticle verticle) {
        this.vertx = vertx;
        this.instrument = instrument;
        this.verticle = verticle;
    }

    /** Fails only if it cannot listen. An instrument that does not answer may be switched on later. */
    Future<?> open() {
        return switch (instrument.kind()) {
            case TCP_LISTEN -> listening(listenTcp());
            case UDP_LISTEN -> listening(datagrams(sender -> true).listen(instrument.port(), instrument.host()));
            case UDP -> listening(connectUdp());
            case TCP, GPSD -> {
                NetClient client = vertx.createNetClient(
                        new NetClientOptions().setConnectTimeout(CONNECT_MS).setReadIdleTimeout(SILENT_SECONDS));
                yield keepConnected(() -> connectTcp(client));
            }
            case WS, WSS -> {
                WebSocketClient client = vertx.createWebSocketClient(new WebSocketClientOptions()
                        .setConnectTimeout(CONNECT_MS)
                        .setReadIdleTimeout(SILENT_SECONDS)
                        .setMaxFrameSize(LARGEST_DELTA)
                        .setMaxMessageSize(LARGEST_DELTA));
                yield keepConnected(() -> connectSignalK(client));
            }
        };
    }

    private Future<?> listening(Future<?> bound) {
        return bound.onSuccess(done -> verticle.awaiting())
                .recover(failure -> Future.failedFuture(
                        new BadInput(instrument.device(), "cannot listen there: " + failure.getMessage())));
    }

    /** Connects again whenever the connection ends, with longer and longer pauses. */
    private Future<?> keepConnected(Supplier<Future<Void>> connection) {
        connection.get().onComplete(ended -> {
            verticle.setProblem(
                    ended.succeeded()
                            ? Phrase.of("the connection closed or fell silent. Trying again")
                            : Phrase.of(
                                    "cannot connect. Trying again: {0}",
                                    String.valueOf(ended.cause().getMessage())));
            vertx.setTimer(retryMs, timer -> keepConnected(connection));
            retryMs = Math.min(LONGEST_RETRY_MS, 2 * retryMs);
        });
        return Future.succeededFuture();
    }

    private Future<Void> connectTcp(NetClient client) {
        return client.connect(instrument.port(), instrument.host()).compose(socket -> {
            if (instrument.kind() == Instrument.Kind.GPSD) {
                socket.write("?WATCH={\"enable\":true,\"nmea\":true};\n");
            }
            return read(socket);
        });
    }

    private Future<Void> read(NetSocket socket) {
        Promise<Void> closed = Promise.promise();
        InstrumentVerticle.Sender sender = verticle.open(socket);
        socket.exceptionHandler(failure -> socket.close());
        // The end comes after whatever was held back, and the close may come before it.
        socket.endHandler(end -> {
            sender.close();
            closed.tryComplete();
        });
        socket.handler(bytes -> {
            retryMs = FIRST_RETRY_MS;
            sender.nmea(bytes);
        });
        return closed.future();
    }

    private Future<?> listenTcp() {
        Deque<NetSocket> senders = new ArrayDeque<>();
        return vertx.createNetServer(new NetServerOptions().setTcpKeepAlive(true))
                .connectHandler(socket -> {
                    // A sender that lost its link leaves a dead connection behind, so the oldest gives way.
                    if (senders.size() >= MOST_SENDERS) {
                        senders.removeFirst().close();
                    }
                    senders.add(socket);
                    read(socket).onComplete(closed -> senders.remove(socket));
                })
                .listen(instrument.port(), instrument.host());
    }

    private DatagramSocket datagrams(Predicate<SocketAddress> wanted) {
        Map<String, InstrumentVerticle.Sender> senders = new LinkedHashMap<>(MOST_SENDERS, 1, true);
        DatagramSocketOptions options = new DatagramSocketOptions()
                .setIpV6(instrument.host().contains(":"))
                .setReceiveBufferSize(LARGEST_DATAGRAM);
        return vertx.createDatagramSocket(options).handler(packet -> {
            if (wanted.test(packet.sender())) {
                // By host alone: a script may send each piece from a new port.
                senders.computeIfAbsent(packet.sender().hostAddress(), host -> verticle.open(null))
                        .nmea(packet.data());
                if (senders.size() > MOST_SENDERS) {
                    requireNonNull(senders.remove(senders.keySet().iterator().next()))
                            .close();
                }
            }
        });
    }

    /** Such a gateway sends to whoever it last heard from, so it is greeted again and again. */
    private Future<?> connectUdp() {
        return vertx.executeBlocking(() -> InetAddress.getByName(instrument.host()))
                .compose(gateway -> {
                    DatagramSocket socket =
                            datagrams(sender -> sender.hostAddress().equals(gateway.getHostAddress()));
                    String any = gateway.isLoopbackAddress()
                            ? gateway.getHostAddress()
                            : instrument.host().contains(":") ? "::" : "0.0.0.0";
                    return socket.listen(0, any)
                            .onSuccess(bound -> vertx.setPeriodic(
                                    1,
                                    LONGEST_RETRY_MS,
                                    timer -> socket.send("\r\n", instrument.port(), gateway.getHostAddress())));
                });
    }

    private Future<Void> connectSignalK(WebSocketClient client) {
        String path = instrument.address().getRawPath();
        String query = requireNonNullElse(
                instrument.address().getRawQuery(),
                "subscribe=" + (instrument.whose().ais() ? "all" : "self"));
        Promise<Void> closed = Promise.promise();
        ClientWebSocket socket = client.webSocket();
        InstrumentVerticle.Sender sender = verticle.open(null);
        socket.textMessageHandler(delta -> {
            retryMs = FIRST_RETRY_MS;
            sender.signalK(delta);
        });
        socket.exceptionHandler(failure -> socket.close());
        socket.closeHandler(end -> closed.tryComplete());
        return socket.connect(new WebSocketConnectOptions()
                        .setHost(instrument.host())
                        .setPort(instrument.port())
                        .setSsl(instrument.kind() == Instrument.Kind.WSS)
                        .setTimeout(CONNECT_MS)
                        .setURI((path.length() > 1 ? path : "/signalk/v1/stream") + "?" + query))
                .compose(open -> closed.future())
                .andThen(ended -> sender.close());
    }
}
