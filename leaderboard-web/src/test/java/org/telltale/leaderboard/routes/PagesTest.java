package org.telltale.leaderboard.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final Vertx VERTX = Vertx.vertx();
    private static int port;

    @BeforeAll
    static void serve() {
        Pages pages = new Pages();
        Router router = Router.router(VERTX);
        router.get("/assets/*").handler(pages::asset);
        router.route()
                .failureHandler(
                        http -> http.response().setStatusCode(http.statusCode()).end());
        port = VERTX.createHttpServer()
                .requestHandler(router)
                .listen(0, LOOPBACK.getHostAddress())
                .await()
                .actualPort();
    }

    @AfterAll
    static void stop() {
        VERTX.close().await();
    }

    /** The request is written by hand, because a client would tidy the path. */
    private static String get(String path) throws IOException {
        try (Socket socket = new Socket(LOOPBACK, port)) {
            socket.setSoTimeout(30_000);
            socket.getOutputStream()
                    .write(("GET " + path + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "main.js, text/javascript",
        "console/start.js, text/javascript",
        "spectator/map/labels.js, text/javascript",
        "i18n/words-uk.json, application/json",
        "shared/theme.css, text/css",
        "shared/burgee.svg, image/svg+xml",
        "preact.js, text/javascript",
        "leaflet.css, text/css"
    })
    void aFileIsServedFromItsFolderWithItsType(String name, String type) throws IOException {
        assertThat(get("/assets/" + name)).startsWith("HTTP/1.1 200").contains("content-type: " + type);
    }

    @Test
    void theServiceWorkerKeepsItsAddressAndMayServeAnyPage() throws IOException {
        assertThat(get("/assets/offline-worker.js"))
                .startsWith("HTTP/1.1 200")
                .contains("Service-Worker-Allowed: /\r\n");
    }

    /** The test's resources hold {@code org/telltale/not-a-page.json}, one folder above the pages. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "/assets/../not-a-page.json",
                "/assets/%2e%2e/not-a-page.json",
                "/assets/..%2fnot-a-page.json",
                "/assets/shared%2f..%2f..%2fnot-a-page.json",
                "/assets/shared/..%5c..%5cnot-a-page.json",
                "/assets/shared%2ftheme.css",
                "/assets/shared/theme.css%00.js",
                "/assets/index.html",
                "/assets/openapi.yaml",
                "/assets/console/no-such-file.js",
                "/assets/console",
                "/assets/console/",
                "/assets/",
                "/assets"
            })
    void nothingElseIsServed(String path) throws IOException {
        assertThat(get(path)).startsWith("HTTP/1.1 404");
    }
}
