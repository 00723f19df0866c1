package org.telltale.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.HttpException;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.telltale.log.access.AccessToken;
import org.telltale.log.access.AccessTokens;
import org.telltale.notation.Json;

/** Finds out whose token a request shows, and keeps routes for those who may use them. */
public final class Authentication {
    /** A browser can set no header on a WebSocket, so the console offers this protocol, and its token in hexadecimal as a second. */
    public static final String SOCKET_PROTOCOL = "telltale";

    private static final Pattern IN_SOCKET = Pattern.compile("token\\.((?:[0-9a-f]{2}){1,500})");
    private static final String SCHEME = "Bearer ";

    private final String operatorsDigest;
    private final AccessTokens passes;
    private final GuessLimiter sentry;
    private final boolean logIsShared;

    public Authentication(String operatorsToken, AccessTokens passes, boolean logIsShared, boolean behindProxy) {
        operatorsDigest = AccessToken.digestOf(operatorsToken);
        this.passes = passes;
        this.logIsShared = logIsShared;
        sentry = new GuessLimiter(AccessToken.TOKEN_LENGTH, behindProxy);
    }

    private static @Nullable String shown(HttpServerRequest request) {
        String header = requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), "");
        if (header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return header.substring(SCHEME.length()).strip();
        }
        Matcher offered = IN_SOCKET.matcher(requireNonNullElse(request.getHeader("Sec-WebSocket-Protocol"), ""));
        return offered.find() ? new String(HexFormat.of().parseHex(offered.group(1)), UTF_8) : null;
    }

    /** Digests are compared, so the time that it takes tells nothing of a token. */
    private Optional<AccessToken> passOf(String token) {
        String digest = AccessToken.digestOf(token);
        return digest.equals(operatorsDigest) ? Optional.of(AccessToken.OPERATOR) : passes.valid(digest);
    }

    /** A wrong token is refused, and never taken for none. One that is not known may be a moment old, from another node. */
    public void identify(RoutingContext http) {
        String token = shown(http.request());
        if (token == null) {
            http.next();
        } else if (!logIsShared || passOf(token).isPresent()) {
            admit(http, token);
        } else {
            if (!http.request().isEnded()) {
                http.request().pause();
            }
            Future.fromCompletionStage(
                            passes.subscription().catchUp(), http.vertx().getOrCreateContext())
                    .andThen(current -> {
                        if (current.succeeded()) {
                            admit(http, token);
                        }
                    })
                    .onFailure(http::fail);
        }
    }

    private void admit(RoutingContext http, String token) {
        Optional<AccessToken> pass = passOf(token);
        sentry.check(http, token, pass.isPresent());
        http.put(
                        AccessToken.SHOWN,
                        pass.orElseThrow(
                                () -> unknown(http, "this is not the committee's token, or it has been revoked")))
                .next();
    }

    private static HttpException unknown(RoutingContext http, String cause) {
        http.response().putHeader("WWW-Authenticate", "Bearer");
        return new HttpException(401, "Authorization: " + cause);
    }

    private static void require(RoutingContext http, Predicate<AccessToken> suffices, String otherwise) {
        AccessToken pass = http.get(AccessToken.SHOWN);
        if (pass == null) {
            throw unknown(http, "send the committee's token, as \"Bearer <token>\"");
        }
        if (!suffices.test(pass)) {
            throw new HttpException(403, "Authorization: " + otherwise);
        }
        http.next();
    }

    public static void anyCommittee(RoutingContext http) {
        require(http, pass -> true, "");
    }

    public static void itsCommittee(RoutingContext http) {
        require(http, pass -> pass.opens(http.pathParam("id")), "this token is for another regatta");
    }

    public static void operator(RoutingContext http) {
        require(http, AccessToken.OPERATOR::equals, "this needs the operator's token");
    }

    public void listTokens(RoutingContext http) {
        Future.fromCompletionStage(passes.subscription().catchUp(), http.vertx().getOrCreateContext())
                .onFailure(http::fail)
                .onSuccess(current -> http.response()
                        .putHeader(HttpHeaders.CONTENT_TYPE, "application/json")
                        .end(Json.text(Json.object()
                                .set(
                                        "tokens",
                                        Json.array()
                                                .addAll(passes.of(http.pathParam("id")).stream()
                                                        .map(AccessToken::json)
                                                        .toList())))));
    }
}
