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

/** Takes questions to an archive, one at a time. It turns them away when its queue is long or the log is out of reach. */
public final class QueryQueue {
    private static final int LONGEST_QUEUE = 500;
    private static final long OUTAGE_NANOS = Duration.ofSeconds(1).toNanos();

    private final RegattaLoader archive;
    private final Vertx vertx;
    private final ExecutorService worker;
    private final AtomicInteger queue = new AtomicInteger();
    private long outUntilNanos = System.nanoTime();

    public interface Question<T> {
        T ask(RegattaLoader archive) throws IOException;
    }

    public QueryQueue(Vertx vertx, String name, RegattaLoader archive) {
        this.archive = archive;
        this.vertx = vertx;
        worker = Executors.newSingleThreadExecutor(task -> new Thread(task, "telltale-" + name));
    }

    public <T> Future<T> ask(Question<T> question) {
        if (queue.incrementAndGet() > LONGEST_QUEUE) {
            queue.decrementAndGet();
            return Future.failedFuture(new Outage("too many questions are waiting"));
        }
        return Future.fromCompletionStage(
                        CompletableFuture.supplyAsync(() -> answer(question), worker), vertx.getOrCreateContext())
                .recover(failure ->
                        Future.failedFuture(failure instanceof CompletionException ? failure.getCause() : failure));
    }

    private <T> T answer(Question<T> question) {
        queue.decrementAndGet();
        if (System.nanoTime() - outUntilNanos < 0) {
            throw new Outage(Outage.UNREACHABLE);
        }
        try {
            return question.ask(archive);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (RuntimeException e) {
            if (Outage.explains(e)) {
                outUntilNanos = System.nanoTime() + OUTAGE_NANOS;
            }
            throw e;
        } finally {
            archive.release();
        }
    }

    public Future<?> close() {
        CompletableFuture<Void> closed = CompletableFuture.runAsync(archive::close, worker);
        worker.shutdown();
        return Future.fromCompletionStage(closed);
    }
}
