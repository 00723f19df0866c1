package org.telltale.ingest.instruments;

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
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.telltale.ingest.IngestFixture;
import org.telltale.notation.Json;

/** Instruments on loopback, by each way that they connect. The tests mostly wait for timers, so they run at once. */
@Execution(ExecutionMode.CONCURRENT)
class InstrumentVerticleTest extends IngestFixture {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final String REGATTA = "/api/regattas/cup";
    private static final String RMC = "$GPRMC,1200%02d,A,5430.000,N,01015.000,E,0.0,,130626,,\r\n";

    private static int freePort() throws IOException {
        try (ServerSocket probe = new ServerSocket(0, 1, LOOPBACK)) {
            return probe.getLocalPort();
        }
    }

    /** Returns the port. */
    private int connect(String scheme, int port, String whose) {
        restart(Instrument.parse(scheme + "://127.0.0.1:" + port + ",regatta=cup," + whose));
        return port;
    }

    private void createRegatta() {
        committee.send("PUT", REGATTA, """
                {"boats": [{"id": "called"}, {"id": "heard"}, {"id": "greeted"}, {"id": "signalled"}, {"id": "ship", "mmsi": "200000015"}],
                 "windSensors": [{"id": "mast"}]}""").ok();
    }

    private List<String> fixesOf(String boat) {
        return fixes(REGATTA).stream()
                .filter(line -> line.startsWith(boat + ","))
                .map(line -> line.substring(boat.length() + 11))
                .toList();
    }

    private JsonNode device(String name) {
        return devices(REGATTA)
                .valueStream()
                .filter(device -> device.get("device").asText().startsWith(name))
                .findFirst()
                .orElse(Json.object());
    }

    private static void write(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(US_ASCII));
    }

    @Test
    void aConnectionThatDropsIsMadeAgain() throws IOException {
        try (ServerSocket plotter = new ServerSocket(0, 5, LOOPBACK)) {
            plotter.setSoTimeout(40_000);
            connect("tcp", plotter.getLocalPort(), "position=called");
            // The regatta is not there yet, so these have to wait for it.
            for (int second : List.of(5, 6)) {
                try (Socket socket = plotter.accept()) {
                    write(socket, RMC.formatted(second));
                }
            }
        }
        createRegatta();
        eventually(
                () -> assertThat(fixesOf("called")).containsExactly("T12:00:05Z,54.5,10.25", "T12:00:06Z,54.5,10.25"));
    }

    @Test
    void aSenderOfRubbishHoldsUpNoOther() throws IOException {
        createRegatta();
        int tcpListen = connect("tcp-listen", freePort(), "position=heard,wind=mast");
        try (Socket rubbish = new Socket(LOOPBACK, tcpListen);
                Socket boat = new Socket(LOOPBACK, tcpListen)) {
            write(boat, RMC.formatted(5) + "$HEHDT,100.0,T*2E\r\n$WIMWV,280.0,T,1");
            write(rubbish, "$GPGLL,1*00\n".repeat(20_000) + "$GP");
            write(boat, "2.0,N,A*1C\r\n");
            eventually(() -> assertThat(wind(REGATTA))
                    .singleElement()
                    .asString()
                    .startsWith("mast,2026-06-13T12:0")
                    .endsWith(",12,20"));
            assertThat(fixesOf("heard")).hasSize(1);
            eventually(() -> assertThat(
                            device("tcp-listen").at("/rejections/bad_checksum").asInt())
                    .isEqualTo(20_000));
        }
    }

    @Test
    void aisIsMatchedByMmsiAndOtherShipsAreCounted() throws IOException {
        createRegatta();
        int udpListen = connect("udp-listen", freePort(), "ais");
        try (DatagramSocket receiver = new DatagramSocket(0, LOOPBACK)) {
            byte[] packet =
                    "\\c:1781352025\\!AIVDM,1,1,,A,12vg23i0?wPCe;`N3>f>428b0D1S,0*58\r\n!AIVDM,1,1,,A,12vg24i0?wPCe;`N3>f>428b0D1S,0*5F\r\n"
                            .getBytes(US_ASCII);
            receiver.send(new DatagramPacket(packet, packet.length, LOOPBACK, udpListen));
        }
        eventually(() -> assertThat(fixesOf("ship")).containsExactly("T12:00:21Z,52.517,4.3048333"));
        eventually(() -> assertThat(
                        device("udp-listen").at("/rejections/unclaimed").asInt())
                .isEqualTo(1));
        eventually(
                () -> assertThat(device("ais:200000015").path("stored").asInt()).isEqualTo(1));
    }

    @Test
    void aGatewayAnswersWhoeverGreetsIt() throws IOException {
        createRegatta();
        try (DatagramSocket gateway = new DatagramSocket(0, LOOPBACK)) {
            gateway.setSoTimeout(40_000);
            connect("udp", gateway.getLocalPort(), "position=greeted");
            DatagramPacket packet = new DatagramPacket(new byte[10], 10);
            gateway.receive(packet);
            packet.setData(RMC.formatted(5).getBytes(US_ASCII));
            gateway.send(packet);
            eventually(() -> assertThat(fixesOf("greeted")).containsExactly("T12:00:05Z,54.5,10.25"));
        }
    }

    @Test
    void signalKIsTriedUntilItAnswersAndAgainWhenItHangsUp() throws IOException {
        createRegatta();
        int signalKPort = connect("ws", freePort(), "position=signalled");
        eventually(() -> assertThat(device("ws:").path("problem").asText()).contains("cannot connect"));
        Vertx vertx = Vertx.vertx();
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
            eventually(() ->
                    assertThat(fixesOf("signalled")).contains("T12:00:01Z,54.43,10.19", "T12:00:02Z,54.43,10.19"));
            assertThat(calls).containsOnly("/signalk/v1/stream?subscribe=self");
        } finally {
            vertx.close().await();
        }
    }
}
