package org.telltale.leaderboard.live;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/**
 * Shows the next boards only once the last have been written to every socket. So a node with too many spectators sends
 * fewer messages, and never falls behind. It is used on one event loop only.
 */
final class Pacer {
    private final Executor own;
    private final List<? extends Executor> writers;
    private final Consumer<BoardUpdate> show;
    private final Map<BoardUpdate.Name, BoardUpdate> waiting = new LinkedHashMap<>();
    private boolean writing;

    /** @param writers the loops that write to sockets, each of which runs its tasks in order */
    Pacer(Executor own, List<? extends Executor> writers, Consumer<BoardUpdate> show) {
        this.own = own;
        this.writers = writers;
        this.show = show;
    }

    void offer(BoardUpdate update) {
        if (update.board() == null) {
            // A later regatta with the same id must not hide the deletion.
            waiting.remove(update.name());
            show.accept(update);
            return;
        }
        waiting.merge(update.name(), update, BoardUpdate::then);
        if (!writing) {
            next();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Its tasks do nothing, and cannot fail.
    private void next() {
        List<BoardUpdate> due = List.copyOf(waiting.values());
        waiting.clear();
        writing = false;
        if (!due.isEmpty()) {
            due.forEach(show);
            writing = true;
            CompletableFuture.allOf(writers.stream()
                            .map(loop -> CompletableFuture.runAsync(() -> {}, loop))
                            .toArray(CompletableFuture<?>[]::new))
                    .thenRunAsync(this::next, own);
        }
    }
}
