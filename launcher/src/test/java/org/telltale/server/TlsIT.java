package org.telltale.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telltale.cli.Run;
import org.telltale.testing.Api;

class TlsIT {
    @TempDir
    Path folder;

    /** A certificate for loopback, made by the JDK's own tool and saved as PEM. */
    private Certificate certify(String name) throws Exception {
        Path store = folder.resolve(name + ".p12");
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=test",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-storepass",
                        "secret",
                        "-keystore",
                        store.toString())
                .start();
        assertThat(keytool.waitFor()).isZero();
        KeyStore keys = KeyStore.getInstance(store.toFile(), "secret".toCharArray());
        savePem(name + ".crt", "CERTIFICATE", keys.getCertificate("mykey").getEncoded());
        savePem(
                name + ".key",
                "PRIVATE KEY",
                keys.getKey("mykey", "secret".toCharArray()).getEncoded());
        return keys.getCertificate("mykey");
    }

    private void savePem(String name, String kind, byte[] bytes) throws IOException {
        Files.writeString(
                folder.resolve(name),
                "-----BEGIN %s-----\n%s\n-----END %s-----\n"
                        .formatted(kind, Base64.getMimeEncoder().encodeToString(bytes), kind));
    }

    @Test
    void itServesHttpsAndPutsItsPublicAddressInTheCodes() throws Exception {
        KeyStore trusted = KeyStore.getInstance("PKCS12");
        trusted.load(null, null);
        trusted.setCertificateEntry("own", certify("own"));
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(trusted);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        Tls files = new Tls(folder.resolve("own.crt"), folder.resolve("own.key"));
        try (Server server = Servers.start(
                folder.resolve("data"),
                0,
                new Server.Outside(files, "https://race.example.org", List.of(), null, Server.Crowd.USUAL))) {
            assertThat(server.address()).hasScheme("https");
            Api api = new Api(
                    server.address(),
                    server.token(),
                    HttpClient.newBuilder().sslContext(tls).build());
            api.send("PUT", "/api/regattas/cup", "{\"boats\": [{\"id\": \"teal\", \"trackers\": [\"k\"]}]}")
                    .ok();
            assertThat(api.get("/api/regattas/cup/trackers")
                            .json()
                            .at("/trackers/0/code")
                            .asText())
                    .isEqualTo("https://race.example.org/tracker#key=k");
            assertThat(api.get("/track/gpslogger/k/telltale.properties").text())
                    .contains("url=https://race.example.org/track/osmand?id=k&");
        }
    }

    @Test
    void theWrongFileIsNamedBeforeAnythingStarts() throws Exception {
        certify("own");
        certify("other");
        Map.of(
                        List.of("own.crt", "other.key"), "other.key: this key does not belong",
                        List.of("own.key", "own.crt"), "own.key: this is not a certificate",
                        List.of("own.crt", "own.crt"), "own.crt: this is not the certificate's",
                        List.of("own.crt", "absent"), "absent: there is no such file")
                .forEach((names, complaint) -> assertThat(Run.of(
                                        "serve",
                                        "--port",
                                        0,
                                        "--data",
                                        folder.resolve("data"),
                                        "--tls-cert",
                                        folder.resolve(names.get(0)),
                                        "--tls-key",
                                        folder.resolve(names.get(1)))
                                .err())
                        .contains(complaint));
        assertThat(folder.resolve("data")).doesNotExist();
    }
}
