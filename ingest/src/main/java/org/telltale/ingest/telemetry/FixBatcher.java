package org.telltale.ingest.telemetry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.telltale.telemetry.Telemetry;

/** While many phones send at once, their fixes share a record. A record costs the broker and each reader far more than a row does. */
final class FixBatcher {
    /** With no more than this many waiting for the log, rows go at once. */
    private static final int QUIET = 3;

    /** With this many rows, a record is not worth waiting to add to. */
    private static final int ENOUGH_ROWS = 200;

    private final BiFunction<String, List<Telemetry>, CompletableFuture<Void>> log;
    private final Executor soon;
    private final AtomicInteger waiting = new AtomicInteger();
    private final Map<String, Batch> open = new HashMap<>();

    private static final class Batch {
        final List<Telemetry> rows = new ArrayList<>();
        final CompletableFuture<Void> stored = new CompletableFuture<>();
        int senders;
    }

    /** @param soon runs a task once others have had the time to join */
    FixBatcher(BiFunction<String, List<Telemetry>, CompletableFuture<Void>> log, Executor soon) {
        this.log = log;
        this.soon = soon;
    }

    /** Completes once they are stored. */
    CompletableFuture<Void> add(String regattaId, List<Telemetry> rows) {
        if (rows.isEmpty()) {
            return CompletableFuture.completedFuture(null);
        }
        if (waiting.incrementAndGet() <= QUIET || rows.size() >= ENOUGH_ROWS) {
            return store(regattaId, rows, 1);
        }
        synchronized (open) {
            Batch batch = open.computeIfAbsent(regattaId, id -> new Batch());
            batch.rows.addAll(rows);
            if (batch.senders++ == 0) {
                soon.execute(() -> send(regattaId, batch));
            }
            if (batch.rows.size() >= ENOUGH_ROWS) {
                send(regattaId, batch);
            }
            return batch.stored;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The batch carries the outcome.
    private void send(String regattaId, Batch batch) {
        synchronized (open) {
            if (!open.remove(regattaId, batch)) {
                return;
            }
        }
        store(regattaId, batch.rows, batch.senders).whenComplete((done, failure) -> {
            if (failure == null) {
                batch.stored.complete(null);
            } else {
                batch.stored.completeExceptionally(failure);
            }
        });
    }

    private CompletableFuture<Void> store(String regattaId, List<Telemetry> rows, int senders) {
        return CompletableFuture.completedFuture(rows)
                .thenCompose(all -> log.apply(regattaId, all))
                .whenComplete((done, failure) -> waiting.addAndGet(-senders));
    }
}
