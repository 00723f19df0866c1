package org.telltale.orc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import org.telltale.certificates.Certificates;
import org.telltale.notation.Json;
import org.telltale.notation.Spelling;
import org.telltale.regatta.BadInput;
import org.telltale.words.Phrase;

/** ORC's public certificate service. It serves active certificates only. */
public record OrcService(URI address, Duration timeout) {
    public static final String USUAL_ADDRESS = "https://data.orc.org/public/WPub.dll";

    public enum Family {
        STANDARD(1, "ORC"),
        DOUBLE_HANDED(3, "DH"),
        NON_SPINNAKER(5, "NS");

        private final int number;
        private final String onCertificate;

        Family(int number, String onCertificate) {
            this.number = number;
            this.onCertificate = onCertificate;
        }
    }

    /** A question to the service, and the same question of a kept copy. */
    public record Query(Phrase description, String parameters, Predicate<JsonNode> fits) {
        public static Query country(String code, Family family) {
            return new Query(
                    Phrase.plain("the country " + code),
                    "action=DownRMS&CountryId=" + encode(code.toUpperCase(Locale.ROOT)) + "&Family=" + family.number,
                    has("NatAuth", code)
                            .and(certificate ->
                                    certificate.path("Family").asText("ORC").equals(family.onCertificate)));
        }

        public static Query sailNumber(String number) {
            return new Query(
                    Phrase.of("the sail number {0}", number),
                    "action=DownBoatRMS&SailNo=" + encode(number),
                    has("SailNo", number));
        }

        public static Query reference(String number) {
            return new Query(
                    Phrase.of("the reference {0}", number),
                    "action=DownBoatRMS&RefNo=" + encode(number),
                    has("RefNo", number));
        }

        private static Predicate<JsonNode> has(String field, String value) {
            return certificate ->
                    Spelling.bare(certificate.path(field).asText("")).equals(Spelling.bare(value));
        }

        private static String encode(String text) {
            return URLEncoder.encode(text, UTF_8).replace("+", "%20");
        }
    }

    /** The time-out covers the whole answer, and not only its beginning. */
    List<ObjectNode> ask(Query query) throws InterruptedException {
        // A request with no agent and no referrer has been known to come back empty.
        HttpRequest request = HttpRequest.newBuilder(URI.create(address + "?" + query.parameters + "&ext=json"))
                .header("User-Agent", "Mozilla/5.0 (compatible; Telltale)")
                .header("Referer", address.toString())
                .build();
        CompletableFuture<HttpResponse<byte[]>> sent = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(timeout)
                .build()
                .sendAsync(request, HttpResponse.BodyHandlers.ofByteArray());
        try {
            HttpResponse<byte[]> answer = sent.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
            if (answer.statusCode() != 200) {
                throw new BadInput(address.toString(), Phrase.of("answered with status {0}", answer.statusCode()));
            }
            return certificates(answer.body());
        } catch (TimeoutException e) {
            sent.cancel(true);
            throw new BadInput(address.toString(), Phrase.of("did not answer within {0} s", timeout.toSeconds()));
        } catch (ExecutionException e) {
            throw new BadInput(address.toString(), Phrase.of("cannot be reached"));
        }
    }

    private List<ObjectNode> certificates(byte[] body) {
        try {
            return Certificates.fromJson(Json.parse(body));
        } catch (BadInput e) {
            throw new BadInput(address.toString(), Phrase.of("did not answer with certificates"));
        }
    }
}
