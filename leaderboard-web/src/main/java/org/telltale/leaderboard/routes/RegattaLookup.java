package org.telltale.leaderboard.routes;

import io.vertx.core.Future;
import java.util.List;
import org.telltale.board.RegattaOutline;
import org.telltale.leaderboard.live.LiveFeeds;
import org.telltale.leaderboard.query.QueryQueue;
import org.telltale.regatta.Tiles;

/** Finds out whether a regatta exists, for the routes that need little else of it. */
record RegattaLookup(LiveFeeds feeds, QueryQueue queries) {
    /**
     * Its map's tiles, or a 404 if there is no such regatta. One that was stored a moment ago has no board yet, so the log
     * is asked too.
     */
    Future<List<Tiles>> tiles(String regattaId) {
        return feeds.outline(regattaId)
                .compose(outline -> outline.map(RegattaOutline::tiles)
                        .map(Future::succeededFuture)
                        .orElseGet(() -> queries.ask(
                                loader -> loader.stored(regattaId).regatta().tiles())));
    }
}
