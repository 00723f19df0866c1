package org.telltale.log.access;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.telltale.log.EventLog;
import org.telltale.log.Subscription;
import org.telltale.log.Topic;

/** The committees' tokens, as the log has them. */
public final class AccessTokens implements AutoCloseable {
    private final EventLog log;
    private final Map<String, AccessToken> byDigest = new ConcurrentHashMap<>();
    private final Subscription subscription;

    public AccessTokens(EventLog log) {
        this.log = log;
        subscription = new Subscription(log, "access", List.of(Topic.ACCESS), record -> {
            AccessToken pass = AccessToken.decode(record.key(), record.value());
            byDigest.put(pass.digest(), pass);
        });
    }

    public Subscription subscription() {
        return subscription;
    }

    public Optional<AccessToken> valid(String digest) {
        return Optional.ofNullable(byDigest.get(digest)).filter(pass -> pass.revoked() == null);
    }

    public boolean isValid(AccessToken pass) {
        return pass.equals(AccessToken.OPERATOR) || valid(pass.digest()).isPresent();
    }

    /** The oldest is first. */
    public List<AccessToken> of(String regattaId) {
        return byDigest.values().stream()
                .filter(pass -> pass.regattaId().equals(regattaId))
                .sorted(Comparator.comparing(AccessToken::issued))
                .toList();
    }

    /** Completes once this node holds to it. */
    public CompletableFuture<Void> store(AccessToken pass) {
        return log.append(Topic.ACCESS, pass.regattaId(), pass.regattaId(), pass.encode())
                .thenCompose(offset -> subscription.catchUp());
    }

    public CompletableFuture<Void> revokeAll(String regattaId, Instant now) {
        return subscription
                .catchUp()
                .thenCompose(current -> CompletableFuture.allOf(of(regattaId).stream()
                        .filter(pass -> pass.revoked() == null)
                        .map(pass -> store(pass.revokedAt(now)))
                        .toArray(CompletableFuture<?>[]::new)));
    }

    @Override
    public void close() {
        subscription.stop().toCompletableFuture().join();
    }
}
