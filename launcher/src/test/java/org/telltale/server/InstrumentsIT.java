package org.telltale.server;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.telltale.testing.Api.eventually;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telltale.forward.Forwarder;
import org.telltale.ingest.instruments.Instrument;
import org.telltale.testing.Api;

/** Instruments on loopback, into a server and through a forwarder. */
class InstrumentsIT {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final String REGATTA = "/api/regattas/cup";
    private static final String RMC = "$GPRMC,1200%02d,A,5430.000,N,01015.000,E,0.0,,130626,,\r\n";

    @TempDir
    static Path data;

    private static Server server;
    private static Api committee;
    private static int tcpListen;

    private static int freePort() throws IOException {
        try (ServerSocket probe = new ServerSocket(0, 1, LOOPBACK)) {
            return probe.getLocalPort();
        }
    }

    private static Instrument instrument(String scheme, int port, String whose) {
        return Instrument.parse(scheme + "://127.0.0.1:" + port + ",regatta=cup," + whose);
    }

    @BeforeAll
    static void start() throws Exception {
        tcpListen = freePort();
        server = Servers.start(
                data.resolve("server"),
                0,
                new Server.Outside(
                        null,
                        null,
                        List.of(instrument("tcp-listen", tcpListen, "position=heard")),
                        null,
                        Server.Crowd.USUAL));
        committee = Servers.apiOf(server);
        committee.send("PUT", REGATTA, """
                {"boats": [{"id": "heard"}, {"id": "forwarded"}], "windSensors": [{"id": "mast"}]}""").ok();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static List<String> fixes(String boat) {
        return committee
                .get(REGATTA + "/fixes")
                .text()
                .lines()
                .filter(line -> line.startsWith(boat + ","))
                .map(line -> line.substring(boat.length() + 11))
                .toList();
    }

    private static void write(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(US_ASCII));
    }

    @Test
    void whatAnInstrumentSendsToTheServerIsStored() throws IOException {
        try (Socket boat = new Socket(LOOPBACK, tcpListen)) {
            write(boat, RMC.formatted(5));
            eventually(() -> assertThat(fixes("heard")).containsExactly("T12:00:05Z,54.5,10.25"));
        }
    }

    @Test
    void aForwarderKeepsWhatItHearsThroughAnOutageAndARestart() throws IOException {
        int port = freePort();
        List<Instrument> aboard = List.of(instrument("tcp-listen", port, "position=forwarded,wind=mizzen"));
        List<String> said = new CopyOnWriteArrayList<>();
        Path outbox = data.resolve("queue").resolve("outbox-cup");
        try (DataFolder queue = DataFolder.at(data.resolve("queue"))) {
            try (Forwarder forwarder = new Forwarder(said::add)) {
                forwarder.start(aboard, URI.create("http://127.0.0.1:" + freePort()), server.token(), queue);
                try (Socket socket = new Socket(LOOPBACK, port)) {
                    write(socket, RMC.formatted(5) + RMC.formatted(6));
                }
                eventually(() -> assertThat(said).anyMatch(line -> line.contains("does not answer")));
                eventually(() -> assertThat(outbox)
                        .isDirectoryContaining(file -> file.toFile().length() > 200));
            }
            Files.writeString(outbox.resolve("000000000900.json"), "{\"device\": \"torn by a power c");
            try (Forwarder forwarder = new Forwarder(said::add)) {
                forwarder.start(aboard, server.address(), server.token(), queue);
                eventually(() -> assertThat(fixes("forwarded"))
                        .containsExactly("T12:00:05Z,54.5,10.25", "T12:00:06Z,54.5,10.25"));
                eventually(() -> assertThat(outbox).isDirectoryNotContaining("glob:**.json"));
                eventually(() -> assertThat(said)
                        .anyMatch(line -> line.contains("there is no wind sensor with the id \"mizzen\"")));
            }
        }
    }
}
