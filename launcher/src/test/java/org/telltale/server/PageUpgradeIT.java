package org.telltale.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.telltale.testing.Api.eventually;
import static org.telltale.testing.Api.harbourRace;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * A phone that used the first release meets this one. The folder {@code first-release} among the test's resources stands in for
 * that release: its service worker and its way of filling the cache, around a page that only queues.
 */
@Tag("long")
class PageUpgradeIT extends InChromium {
    private static final String REGATTA = "/api/regattas/upgrade";
    private static final String TRACKER = "/tracker";
    private static final String CONSOLE = "/regattas/upgrade/committee";
    private static final List<String> FIRST_RELEASE_FILES = List.of("/assets/app.js", "/assets/offline.js");

    private final int port = server.address().getPort();

    private static void serveFirstRelease(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        String name = path.startsWith("/assets/") ? path.substring("/assets/".length()) : "index.html";
        try (InputStream file = PageUpgradeIT.class.getResourceAsStream("/first-release/" + name)) {
            exchange.getResponseHeaders().add("Content-Type", name.endsWith(".js") ? "text/javascript" : "text/html");
            exchange.getResponseHeaders().add("Cache-Control", "no-cache");
            exchange.getResponseHeaders().add("Service-Worker-Allowed", "/");
            exchange.sendResponseHeaders(file == null ? 404 : 200, 0);
            if (file != null) {
                file.transferTo(exchange.getResponseBody());
            }
        } finally {
            exchange.close();
        }
    }

    private void visitTheFirstRelease() throws IOException {
        HttpServer firstRelease = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        firstRelease.createContext("/", PageUpgradeIT::serveFirstRelease);
        firstRelease.start();
        try {
            for (String path : List.of(CONSOLE, TRACKER)) {
                openFirstRelease(path);
                page.evaluate("keepForOffline().then(() => navigator.serviceWorker.ready).then(() => null)");
            }
        } finally {
            firstRelease.stop(0);
        }
    }

    private void openFirstRelease(String path) {
        page.navigate(path);
        assertThat(page.locator("body")).hasText("The first release");
    }

    private List<String> cached() {
        Object paths = page.evaluate(
                "async () => (await (await caches.open('telltale')).keys()).map(({url}) => new URL(url).pathname).join()");
        return List.of(paths.toString().split(","));
    }

    /** A page has saved itself and pruned the cache once its own file is there and it has let go of the lock. */
    private void awaitSaved(String file) {
        eventually(() -> Assertions.assertThat(cached()).contains(file));
        page.evaluate("navigator.locks.request('telltale', () => null)");
    }

    private List<String> latitudes() {
        return Servers.apiOf(server)
                .get(REGATTA + "/fixes")
                .text()
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1)[2])
                .toList();
    }

    private void startServer() throws Exception {
        server = Servers.start(data, port, Server.Outside.NONE);
    }

    @Test
    void whatWasQueuedArrivesAndThePagesAlwaysOpenOutOfCoverage() throws Exception {
        Servers.apiOf(server).send("PUT", REGATTA, harbourRace("upgrade")).ok();
        String token = server.token();
        server.close();
        visitTheFirstRelease();

        // The old page is opened out of coverage, and is still running when it reaches the new server.
        openFirstRelease(TRACKER);
        page.evaluate("queueFix('key-upgrade', 60.1001, 20000)");
        startServer();
        Assertions.assertThat(page.evaluate("sendFixes('key-upgrade')")).isEqualTo(200);
        Assertions.assertThat(latitudes()).containsExactly("60.1001");
        for (String file : FIRST_RELEASE_FILES) {
            Assertions.assertThat(Servers.apiOf(server).get(file).status())
                    .as("on a slow network, any new file at %s would be mixed with old ones", file)
                    .isEqualTo(404);
        }

        // It tries to save the page again, as it does whenever a slow network has made it open from the cache.
        page.evaluate("keepForOffline()");
        server.close();
        openFirstRelease(TRACKER);
        page.evaluate("queueFix('key-upgrade', 60.1002, 10000)");
        openFirstRelease(CONSOLE);
        page.evaluate("(token) => queueRenaming('upgrade', token)", token);

        startServer();
        page.navigate(TRACKER);
        eventually(() -> Assertions.assertThat(latitudes()).containsExactly("60.1001", "60.1002"));
        assertThat(page.locator(".queued")).hasText("0");
        awaitSaved("/assets/tracker/page.js");
        Assertions.assertThat(cached()).as("the old console needs them").containsAll(FIRST_RELEASE_FILES);

        page.navigate(CONSOLE);
        assertThat(page.locator("h1")).hasText("Renamed at sea");
        awaitSaved("/assets/console/page.js");
        Assertions.assertThat(cached()).doesNotContainAnyElementsOf(FIRST_RELEASE_FILES);

        server.close();
        page.navigate(TRACKER);
        assertThat(page.getByText("Start tracking")).isVisible();
        page.navigate(CONSOLE);
        assertThat(page.locator("h1")).hasText("Renamed at sea");
        startServer();
    }
}
