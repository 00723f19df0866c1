package org.telltale.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A server and Chromium, at a small phone's width. A page's error, or a request to another host, fails the test. */
abstract class InChromium {
    static final String MARKUP = "<img src=x onerror=alert(1)>";

    /** This server too, under a name that the browser does not hold to be secure. */
    static final String INSECURE_HOST = "club.test";

    @TempDir
    static Path data;

    static Server server;
    private static Playwright playwright;
    private static BrowserType.LaunchOptions launch;

    private final List<String> faults = new CopyOnWriteArrayList<>();
    private Browser browser;
    BrowserContext phone;
    Page page;

    @BeforeAll
    static void start() throws Exception {
        Optional<Path> chromium = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(chromium.isPresent() || Boolean.getBoolean("requireChromium"), "Chromium is not installed");
        playwright = Playwright.create();
        launch = new BrowserType.LaunchOptions()
                .setArgs(List.of("--no-proxy-server", "--host-resolver-rules=MAP " + INSECURE_HOST + " 127.0.0.1"))
                .setExecutablePath(chromium.orElseThrow(() -> new AssertionError("Chromium is not on the PATH")));
        PlaywrightAssertions.setDefaultAssertionTimeout(40_000);
        server = Servers.start(data, 0, Server.Outside.NONE);
    }

    @AfterAll
    static void stop() {
        if (playwright != null) {
            playwright.close();
        }
        if (server != null) {
            server.close();
        }
    }

    @BeforeEach
    void open() {
        browser = playwright.chromium().launch(launch);
        phone = browser.newContext(new Browser.NewContextOptions()
                .setViewportSize(360, 740)
                .setBaseURL(server.address().toString()));
        page = phone.newPage();
        page.onPageError(faults::add);
        page.onRequest(request -> {
            if (!request.url()
                    .replace(INSECURE_HOST, "127.0.0.1")
                    .startsWith(server.address().toString())) {
                faults.add("a request to " + request.url());
            }
        });
    }

    /** Chromium may never answer the closing of a context, whereas Playwright kills a browser that will not close. */
    @AfterEach
    void close() {
        browser.close();
        assertThat(faults).isEmpty();
    }

    /** The page takes the token only once its words have come, which may be after it has loaded. */
    void signIn(String address) {
        page.navigate(address + "#token=" + server.token());
        page.waitForURL(url -> !url.contains("#token"));
    }

    void assertFitsThePhone() {
        assertThat(
                        page.evaluate(
                                "[...document.querySelectorAll('html, .card:not(.map)')].every((box) => box.scrollWidth <= box.clientWidth)"))
                .isEqualTo(true);
    }
}
