package org.telltale.server;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.telltale.testing.Api.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telltale.cli.Run;
import org.telltale.forward.Forwarder;
import org.telltale.ingest.instruments.Instrument;
import org.telltale.notation.Json;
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
    private static int udpListen;
    private static int signalKPort;
    private static ServerSocket plotter;
    private static DatagramSocket gateway;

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
        plotter = new ServerSocket(0, 5, LOOPBACK);
        plotter.setSoTimeout(40_000);
        gateway = new DatagramSocket(0, LOOPBACK);
        gateway.setSoTimeout(40_000);
        tcpListen = freePort();
        udpListen = freePort();
        signalKPort = freePort();
        server = Servers.start(
                data.resolve("server"),
                0,
                new Server.Outside(
                        null,
                        null,
                        List.of(
                                instrument("tcp", plotter.getLocalPort(), "position=called"),
                                instrument("tcp-listen", tcpListen, "position=heard,wind=mast"),
                                instrument("udp-listen", udpListen, "ais"),
                                instrument("udp", gateway.getLocalPort(), "position=greeted"),
                                instrument("ws", signalKPort, "position=signalled")),
                        null,
                        Server.Crowd.USUAL));
        // Before the regatta is there, which they have to wait for.
        for (int second : List.of(5, 6)) {
            try (Socket socket = plotter.accept()) {
                write(socket, RMC.formatted(second));
            }
        }
        committee = Servers.apiOf(server);
        committee.send("PUT", REGATTA, """
                {"boats": [{"id": "called"}, {"id": "heard"}, {"id": "greeted"}, {"id": "signalled"}, {"id": "forwarded"}, {"id": "ship", "mmsi": "200000015"}],
                 "windSensors": [{"id": "mast"}]}""").ok();
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
        plotter.close();
        gateway.close();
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

    private static JsonNode device(String name) {
        return committee
                .get(REGATTA + "/devices")
                .json()
                .get("devices")
                .valueStream()
                .filter(device -> device.get("device").asText().startsWith(name))
                .findFirst()
                .orElse(Json.object());
    }

    private static void write(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(US_ASCII));
    }

    @Test
    void aConnectionThatDropsIsMadeAgain() {
        eventually(() -> assertThat(fixes("called")).containsExactly("T12:00:05Z,54.5,10.25", "T12:00:06Z,54.5,10.25"));
    }

    @Test
    void aSenderOfRubbishHoldsUpNoOther() throws IOException {
        try (Socket rubbish = new Socket(LOOPBACK, tcpListen);
                Socket boat = new Socket(LOOPBACK, tcpListen)) {
            write(boat, RMC.formatted(5) + "$HEHDT,100.0,T*2E\r\n$WIMWV,280.0,T,1");
            write(rubbish, "$GPGLL,1*00\n".repeat(20_000) + "$GP");
            write(boat, "2.0,N,A*1C\r\n");
            eventually(() -> assertThat(committee.wind(REGATTA))
                    .singleElement()
                    .asString()
                    .startsWith("mast,2026-06-13T12:0")
                    .endsWith(",12,20"));
            assertThat(fixes("heard")).hasSize(1);
            eventually(() -> assertThat(
                            device("tcp-listen").at("/rejections/bad_checksum").asInt())
                    .isEqualTo(20_000));
        }
    }

    @Test
    void aisIsMatchedByMmsiAndOtherShipsAreCounted() throws IOException {
        try (DatagramSocket receiver = new DatagramSocket(0, LOOPBACK)) {
            byte[] packet =
                    "\\c:1781352025\\!AIVDM,1,1,,A,12vg23i0?wPCe;`N3>f>428b0D1S,0*58\r\n!AIVDM,1,1,,A,12vg24i0?wPCe;`N3>f>428b0D1S,0*5F\r\n"
                            .getBytes(US_ASCII);
            receiver.send(new DatagramPacket(packet, packet.length, LOOPBACK, udpListen));
        }
        eventually(() -> assertThat(fixes("ship")).containsExactly("T12:00:21Z,52.517,4.3048333"));
        eventually(() -> assertThat(
                        device("udp-listen").at("/rejections/unclaimed").asInt())
                .isEqualTo(1));
        eventually(
                () -> assertThat(device("ais:200000015").path("stored").asInt()).isEqualTo(1));
    }

    @Test
    void aGatewayAnswersWhoeverGreetsIt() throws IOException {
        DatagramPacket packet = new DatagramPacket(new byte[10], 10);
        gateway.receive(packet);
        packet.setData(RMC.formatted(5).getBytes(US_ASCII));
        gateway.send(packet);
        eventually(() -> assertThat(fixes("greeted")).containsExactly("T12:00:05Z,54.5,10.25"));
    }

    @Test
    void signalKIsTriedUntilItAnswersAndAgainWhenItHangsUp() {
        eventually(() -> assertThat(device("ws:").path("problem").asText()).contains("cannot connect"));
        Vertx vertx = Server.newVertx();
        List<String> calls = new CopyOnWriteArrayList<>();
        try {
            vertx.createHttpServer()
                    .webSocketHandler(socket -> {
                        calls.add(socket.uri());
                        socket.writeTextMessage("""
                        {"updates":[{"timestamp":"2026-06-13T12:00:%02dZ","values":[{"path":"navigation.position","value":{"latitude":54.43,"longitude":10.19}}]}]}""".formatted(calls.size())).onComplete(sent -> socket.close());
                    })
                    .listen(signalKPort, "127.0.0.1")
                    .await();
            eventually(
                    () -> assertThat(fixes("signalled")).contains("T12:00:01Z,54.43,10.19", "T12:00:02Z,54.43,10.19"));
            assertThat(calls).containsOnly("/signalk/v1/stream?subscribe=self");
        } finally {
            vertx.close().await();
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        tcp://127.0.0.1:10110                          | say whose data it carries
        tcp://127.0.0.1:10110,regatta=cup              | say whose data it carries
        127.0.0.1:10110,regatta=cup,ais                | is not an address
        tcp://127.0.0.1:10110,regatta=cup,boat=teal    | "boat=teal" is not one of
        """)
    void anInstrumentIsOffUntilTheOperatorSaysWhoseItIs(String written, String complaint) {
        Run run = Run.of("serve", "--instrument", written);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(complaint);
    }
}
