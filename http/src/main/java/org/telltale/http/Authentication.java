package org.telltale.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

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
import org.telltale.regatta.BadInput;

/** Finds out whose token a request shows, and keeps routes for those who may use them. */
public final class Authentication {
    /** A browser can set no header on a WebSocket, so the console offers this protocol, and its token in hexadecimal as a second. */
    static final String SOCKET_PROTOCOL = "telltale";

    private static final Pattern IN_SOCKET = Pattern.compile("token\\.((?:[0-9a-f]{2}){1,500})");
    private static final String SCHEME = "Bearer ";
    /** The name under which a request carries the token that it showed. */
    private static final String SHOWN = "token";

    private final String operatorsDigest;
    private final AccessTokens tokens;
    private final GuessLimiter guesses;
    private final boolean logIsShared;

    public Authentication(String operatorsToken, AccessTokens tokens, boolean logIsShared, boolean behindProxy) {
        operatorsDigest = AccessToken.digestOf(operatorsToken);
        this.tokens = tokens;
        this.logIsShared = logIsShared;
        guesses = new GuessLimiter(AccessToken.TOKEN_LENGTH, behindProxy);
    }

    /** The valid token that a request showed, or null if it showed none. */
    public static @Nullable AccessToken tokenOf(RoutingContext http) {
        return http.get(SHOWN);
    }

    /** Whether the request showed a token for the regatta in its address. */
    public static boolean isCommittee(RoutingContext http) {
        AccessToken token = tokenOf(http);
        return token != null && token.opens(http.pathParam("id"));
    }

    private static @Nullable String secretIn(HttpServerRequest request) {
        String header = requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), "");
        if (header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return header.substring(SCHEME.length()).strip();
        }
        Matcher offered = IN_SOCKET.matcher(requireNonNullElse(request.getHeader("Sec-WebSocket-Protocol"), ""));
        return offered.find() ? new String(HexFormat.of().parseHex(offered.group(1)), UTF_8) : null;
    }

    /** Digests are compared, so the time that it takes tells nothing of a token. */
    private Optional<AccessToken> find(String secret) {
        String digest = AccessToken.digestOf(secret);
        return digest.equals(operatorsDigest) ? Optional.of(AccessToken.OPERATOR) : tokens.valid(digest);
    }

    /** A wrong token is refused, and never taken for none. One that is not known may be a moment old, from another node. */
    void identify(RoutingContext http) {
        String secret = secretIn(http.request());
        if (secret == null) {
            http.next();
        } else if (!logIsShared || find(secret).isPresent()) {
            admit(http, secret);
        } else {
            Exchanges.holdBody(http);
            Exchanges.after(http, tokens.subscription().catchUp())
                    .andThen(current -> {
                        if (current.succeeded()) {
                            admit(http, secret);
                        }
                    })
                    .onFailure(http::fail);
        }
    }

    private void admit(RoutingContext http, String secret) {
        Optional<AccessToken> token = find(secret);
        guesses.check(http, secret, token.isPresent());
        http.put(
                        SHOWN,
                        token.orElseThrow(
                                () -> unknown(http, "this is not the committee's token, or it has been revoked")))
                .next();
    }

    private static HttpException unknown(RoutingContext http, String cause) {
        http.response().putHeader("WWW-Authenticate", "Bearer");
        return new HttpException(401, new BadInput("Authorization", cause));
    }

    private static void require(RoutingContext http, Predicate<AccessToken> suffices, String otherwise) {
        AccessToken token = tokenOf(http);
        if (token == null) {
            throw unknown(http, "send the committee's token, as \"Bearer <token>\"");
        }
        if (!suffices.test(token)) {
            throw new HttpException(403, new BadInput("Authorization", otherwise));
        }
        http.next();
    }

    public static void anyCommittee(RoutingContext http) {
        require(http, token -> true, "");
    }

    public static void itsCommittee(RoutingContext http) {
        require(http, token -> token.opens(http.pathParam("id")), "this token is for another regatta");
    }

    public static void operator(RoutingContext http) {
        require(http, AccessToken.OPERATOR::equals, "this needs the operator's token");
    }
}
