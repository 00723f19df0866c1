package org.telltale.leaderboard.query;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.telltale.log.Outage;

/** Runs queries one at a time, on a thread of its own. It refuses them when the queue is full or the log is out of reach. */
public final class QueryQueue {
    private static final int LONGEST_QUEUE = 500;
    private static final long OUTAGE_NANOS = Duration.ofSeconds(1).toNanos();

    private final RegattaLoader loader;
    private final Vertx vertx;
    private final ExecutorService worker;
    private final AtomicInteger queue = new AtomicInteger();
    private long outUntilNanos = System.nanoTime();

    public interface Query<T> {
        T ask(RegattaLoader loader) throws IOException;
    }

    QueryQueue(Vertx vertx, String name, RegattaLoader loader) {
        this.loader = loader;
        this.vertx = vertx;
        worker = Executors.newSingleThreadExecutor(task -> new Thread(task, "telltale-" + name));
    }

    public <T> Future<T> ask(Query<T> query) {
        if (queue.incrementAndGet() > LONGEST_QUEUE) {
            queue.decrementAndGet();
            return Future.failedFuture(new Outage("too many questions are waiting"));
        }
        return Future.fromCompletionStage(
                        CompletableFuture.supplyAsync(() -> answer(query), worker), vertx.getOrCreateContext())
                .recover(failure ->
                        Future.failedFuture(failure instanceof CompletionException ? failure.getCause() : failure));
    }

    private <T> T answer(Query<T> query) {
        queue.decrementAndGet();
        if (System.nanoTime() - outUntilNanos < 0) {
            throw new Outage(Outage.UNREACHABLE);
        }
        try {
            return query.ask(loader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (RuntimeException e) {
            if (Outage.explains(e)) {
                outUntilNanos = System.nanoTime() + OUTAGE_NANOS;
            }
            throw e;
        } finally {
            loader.release();
        }
    }

    Future<?> close() {
        CompletableFuture<Void> closed = CompletableFuture.runAsync(loader::close, worker);
        worker.shutdown();
        return Future.fromCompletionStage(closed);
    }
}
