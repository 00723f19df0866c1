package org.telltale.leaderboard.query;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.function.Function;
import org.telltale.log.EventLog;

/** One queue for each kind of reader, so that neither a crowd nor a slow download holds the committee up. They share one cache. */
public record QueryQueues(QueryQueue api, QueryQueue spectators, QueryQueue exports) {
    public static QueryQueues open(Vertx vertx, EventLog log) {
        RegattaCache cache = new RegattaCache();
        Function<String, QueryQueue> queue = name -> new QueryQueue(vertx, name, new RegattaLoader(log, cache));
        return new QueryQueues(queue.apply("queries"), queue.apply("spectators"), queue.apply("exports"));
    }

    public Future<?> close() {
        return Future.join(api.close(), spectators.close(), exports.close());
    }
}
