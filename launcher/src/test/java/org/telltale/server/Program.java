package org.telltale.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.telltale.testing.Api;

/** The packaged product, or a broker from its libraries, as a process that a test may kill. */
final class Program implements AutoCloseable {
    static final String TOKEN = "0123456789abcdef0123456789abcdef";
    static final Path HOME = Path.of("target/dist/dist").toAbsolutePath();

    /** Nine of them share the test's two cores. */
    static final String LIGHT = "-Xmx256m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    private final ProcessBuilder command;
    private final Path output;
    private final int port;
    private Process process;

    Program(Path output, int port, String javaOptions, List<String> words) throws IOException {
        this.output = output;
        this.port = port;
        command = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(output.toFile()));
        command.environment()
                .putAll(Map.of(
                        "JAVA_OPTS", javaOptions, "TELLTALE_TOKEN", TOKEN, "TELLTALE_ORC_URL", "http://127.0.0.1:9"));
        start();
    }

    static Program serve(Path folder, String javaOptions, String... options) throws IOException {
        int port = freePort();
        return new Program(folder.resolve(port + ".log"), port, javaOptions, serving(port, options));
    }

    static List<String> serving(int port, String... options) {
        return Stream.concat(
                        Stream.of(HOME.resolve("bin/telltale").toString(), "serve", "--port", String.valueOf(port)),
                        Stream.of(options))
                .toList();
    }

    /** Below the ports that the system hands to outgoing connections, so that it is still free after a kill. */
    static int freePort() {
        while (true) {
            try (ServerSocket socket =
                    new ServerSocket(NEXT_PORT.incrementAndGet(), 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (IOException taken) {
                assertThat(NEXT_PORT).hasValueLessThan(32_000);
            }
        }
    }

    private static final AtomicInteger NEXT_PORT =
            new AtomicInteger(20_000 + (int) (ProcessHandle.current().pid() % 100) * 100);

    void start() throws IOException {
        process = command.start();
    }

    Api api() {
        return new Api(URI.create("http://127.0.0.1:" + port), TOKEN);
    }

    Api ready() {
        await().atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(100))
                .failFast(() -> assertThat(process.isAlive()).as(this::output).isTrue())
                .ignoreExceptions()
                .until(() -> api().get("/health/ready").status() == 200);
        return api();
    }

    long pid() {
        return process.pid();
    }

    boolean isAlive() {
        return process.isAlive();
    }

    String output() {
        return Files.isReadable(output) ? org.assertj.core.api.Assertions.contentOf(output.toFile()) : "";
    }

    /** As kill -9. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
