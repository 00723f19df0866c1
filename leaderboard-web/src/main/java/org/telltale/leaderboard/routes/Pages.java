package org.telltale.leaderboard.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.MimeMapping;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.HttpException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The page and its files, from the jars.  */
public final class Pages {
    private static final String OWN = "org/telltale/pages/";
    private static final String ASSETS = "/assets/";
    /** A folder's name has no dots, so no address leads out of the pages' own files. */
    private static final Pattern FILE_NAME = Pattern.compile("([a-z0-9]+/){0,2}[a-z-]+\\.(js|json|css|svg)");

    private static final Map<String, String> LIBRARIES = Map.of(
            "preact.js", "META-INF/resources/webjars/preact/10.28.0/dist/preact.module.js",
            "preact-hooks.js", "META-INF/resources/webjars/preact/10.28.0/hooks/dist/hooks.module.js",
            "htm.js", "META-INF/resources/_static/htm/3.1.1/dist/htm.module.js",
            "leaflet.js", "META-INF/resources/webjars/leaflet/1.9.4/dist/leaflet.js",
            "leaflet.css", "META-INF/resources/webjars/leaflet/1.9.4/dist/leaflet.css");

    private final Map<String, Asset> assets = new ConcurrentHashMap<>();
    private final Asset page = load(OWN + "index.html").orElseThrow();
    private final String policy = policy(page.bytes.toString());

    private record Asset(Buffer bytes, String contentType, String entityTag) {}

    /** Scripts come from this server alone. The import map has to be inline, so it is allowed by its hash. */
    private static String policy(String html) {
        Matcher importMap =
                Pattern.compile("(?s)<script type=\"importmap\">(.*?)</script>").matcher(html);
        if (!importMap.find()) {
            throw new IllegalStateException("the page has no import map");
        }
        return "default-src 'self'; script-src 'self' 'sha256-"
                + sha256(importMap.group(1).getBytes(UTF_8))
                + "'; base-uri 'none'; object-src 'none'; form-action 'self'; img-src 'self' data:";
    }

    private static String sha256(byte[] bytes) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Optional<Asset> load(String resource) {
        try (InputStream input = Pages.class.getClassLoader().getResourceAsStream(resource)) {
            if (input == null) {
                return Optional.empty();
            }
            byte[] bytes = input.readAllBytes();
            String type = resource.endsWith(".yaml") ? "application/yaml" : MimeMapping.mimeTypeForFilename(resource);
            return Optional.of(new Asset(Buffer.buffer(bytes), type + "; charset=utf-8", '"' + sha256(bytes) + '"'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Every view is the same page, which reads its own address. */
    public void page(RoutingContext http, int status) {
        // A first-release page that runs from a browser's cache would store this page there, beside its own old files,
        // and nothing would open out of coverage. The Cache API refuses an answer that has this header.
        http.response().putHeader(HttpHeaders.VARY, "*");
        sendPage(http, status, policy + "; frame-ancestors 'none'");
    }

    /** This one may stand in a club's own site, and load the tiles that the organiser chose. */
    public void leaderboard(RoutingContext http, int status, List<String> tiles) {
        sendPage(
                http,
                status,
                tiles.stream()
                        .map(url -> " "
                                + url.substring(0, url.indexOf('/', "https://".length()))
                                        .replace("{s}", "*"))
                        .collect(Collectors.joining("", policy, "")));
    }

    private void sendPage(RoutingContext http, int status, String itsPolicy) {
        http.response().setStatusCode(status).putHeader("Content-Security-Policy", itsPolicy);
        send(http, page);
    }

    public void asset(RoutingContext http) {
        String path = http.normalizedPath();
        String name = path.startsWith(ASSETS) ? path.substring(ASSETS.length()) : "";
        if (!FILE_NAME.matcher(name).matches()) {
            throw new HttpException(404);
        }
        if (name.equals("offline-worker.js")) {
            // A worker is bound by the policy that came with its own script.
            http.response()
                    .putHeader("Service-Worker-Allowed", "/")
                    .putHeader("Content-Security-Policy", "default-src 'self'");
        }
        sendResource(http, LIBRARIES.getOrDefault(name, OWN + name));
    }

    public void openApi(RoutingContext http) {
        sendResource(http, OWN + "openapi.yaml");
    }

    private void sendResource(RoutingContext http, String resource) {
        send(http, assets.computeIfAbsent(resource, name -> load(name).orElseThrow(() -> new HttpException(404))));
    }

    private static void send(RoutingContext http, Asset asset) {
        http.response().putHeader(HttpHeaders.CACHE_CONTROL, "no-cache").putHeader(HttpHeaders.ETAG, asset.entityTag);
        if (http.response().getStatusCode() == 200
                && asset.entityTag.equals(http.request().getHeader(HttpHeaders.IF_NONE_MATCH))) {
            http.response().setStatusCode(304).end();
        } else {
            http.response()
                    .putHeader(HttpHeaders.CONTENT_TYPE, asset.contentType)
                    .end(asset.bytes);
        }
    }
}
