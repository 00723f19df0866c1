package org.telltale.http;

import io.netty.util.NetUtil;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.HttpException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import org.telltale.log.access.AccessToken;

/**
 * Slows the guessing of secrets from one address. A marina's phones share an address, so only a secret that it has not
 * tried before counts, and one that is too long to guess always gets in.
 */
public final class GuessLimiter {
    private static final long BURST = 30;
    private static final long MS_EACH = 2000;
    private static final int REMEMBERED = 50_000;
    private static final int IPV6_SUBNET_BYTES = 8;

    private final int safeLength;
    private final boolean behindProxy;

    /** Digests of an address and a secret. */
    private final Map<String, Boolean> tried = new LinkedHashMap<>(16, 1, true);

    /** When an address's wrong guesses will no longer count against it. Stale long keys must not use up what short ones need. */
    private final Map<Guesser, Long> clearAtMs = new LinkedHashMap<>(16, 1, true);

    private record Guesser(String address, boolean atLongSecrets) {}

    /** The safe length is that of the secrets which Telltale makes */
    public GuessLimiter(int safeLength, boolean behindProxy) {
        this.safeLength = safeLength;
        this.behindProxy = behindProxy;
    }

    /** Throws a 429 that does not tell whether the secret was right. */
    public void check(RoutingContext http, String secret, boolean isRight) {
        if (!(isRight && secret.length() >= safeLength)
                && !allows(address(http.request()), secret, isRight, System.nanoTime() / 1_000_000)) {
            http.response().putHeader("Retry-After", "5");
            throw new HttpException(
                    429, "too many wrong keys or tokens have come from this address. Try again in a moment");
        }
    }

    synchronized boolean allows(String address, String secret, boolean isRight, long nowMs) {
        String attempt = AccessToken.digestOf(address + " " + secret);
        if (tried.get(attempt) != null) {
            return true;
        }
        Guesser guesser = new Guesser(address, secret.length() >= safeLength);
        long dueMs = Math.max(clearAtMs.getOrDefault(guesser, Long.MIN_VALUE), nowMs - BURST * MS_EACH);
        if (dueMs + MS_EACH > nowMs) {
            return false;
        }
        remember(tried, attempt, isRight);
        if (!isRight) {
            remember(clearAtMs, guesser, dueMs + MS_EACH);
        }
        return true;
    }

    private static <K, V> void remember(Map<K, V> memory, K key, V value) {
        memory.put(key, value);
        if (memory.size() > REMEMBERED) {
            memory.remove(memory.keySet().iterator().next());
        }
    }

    /** A proxy adds the last entry, and the sender may have made up the rest. One IPv6 user has a whole subnet. */
    private String address(HttpServerRequest request) {
        String forwarded = String.join(",", request.headers().getAll("X-Forwarded-For"));
        String address = behindProxy && !forwarded.isEmpty()
                ? forwarded.substring(forwarded.lastIndexOf(',') + 1).strip()
                : request.remoteAddress().hostAddress();
        byte[] bytes = NetUtil.createByteArrayFromIpAddressString(address);
        if (bytes == null) {
            return "";
        }
        return HexFormat.of().formatHex(bytes, 0, address.contains(".") ? bytes.length : IPV6_SUBNET_BYTES);
    }
}
