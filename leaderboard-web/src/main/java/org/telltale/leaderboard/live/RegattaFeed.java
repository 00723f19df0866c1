package org.telltale.leaderboard.live;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.telltale.leaderboard.board.RaceView;
import org.telltale.leaderboard.socket.SharedFrame;
import org.telltale.leaderboard.socket.SpectatorSocket;
import org.telltale.leaderboard.socket.Subscribers;
import org.telltale.log.access.AccessToken;
import org.telltale.notation.Json;

/** One regatta's spectators: programs that take the whole board, and pages that watch one race. It is used on one event loop only. */
public final class RegattaFeed {
    private final Subscribers programs = new Subscribers(() -> snapshot(this.board));
    private final Map<RaceView, RaceFeed> channels = new HashMap<>();
    private final Map<SpectatorSocket, RaceView> watching = new HashMap<>();
    private final Subscribers officers = new Subscribers(() -> snapshot(this.live));
    private final Map<SpectatorSocket, AccessToken> passes = new HashMap<>();
    private @Nullable JsonNode live;
    private @Nullable JsonNode delayed;

    /** Whichever of the two the public sees. */
    private @Nullable JsonNode board;

    private static Optional<String> snapshot(@Nullable JsonNode board) {
        return Optional.ofNullable(board)
                .map(shown -> Json.text(Json.object().put("type", "snapshot").set("board", shown)));
    }

    /** The committee sees the race with no delay. */
    public void admit(SpectatorSocket officer, AccessToken pass) {
        passes.put(officer, pass);
        officers.admit(officer);
    }

    public void expel(Predicate<AccessToken> isValid) {
        passes.forEach((officer, pass) -> {
            if (!isValid.test(pass)) {
                officers.remove(officer);
                officer.close();
            }
        });
    }

    public void admit(SpectatorSocket program) {
        programs.admit(program);
    }

    /** In place of what it watched before. */
    public void watch(SpectatorSocket page, RaceView asked) {
        remove(page);
        RaceView view = board != null && asked.race(board).isObject() ? asked : RaceView.NONE;
        watching.put(page, view);
        channels.computeIfAbsent(view, first -> {
                    RaceFeed channel = new RaceFeed(view);
                    Optional.ofNullable(board).ifPresent(channel::show);
                    return channel;
                })
                .audience()
                .admit(page);
    }

    public void remove(SpectatorSocket spectator) {
        programs.remove(spectator);
        officers.remove(spectator);
        passes.remove(spectator);
        channels.computeIfPresent(watching.remove(spectator), (view, channel) -> {
            channel.audience().remove(spectator);
            return channel.audience().isEmpty() ? null : channel;
        });
    }

    public void update(BoardFollower.Update update) {
        boolean wasDelayed = isDelayed();
        if (update.name().delayed()) {
            delayed = update.board();
        } else {
            live = update.board();
            if (live == null) {
                close();
                return;
            }
            officers.change(update::change);
        }
        JsonNode shown = isDelayed() ? delayed : live;
        if (live == null || (wasDelayed == isDelayed() && update.name().delayed() != wasDelayed && board != null)) {
            return;
        }
        boolean follows = wasDelayed == isDelayed() && board != null;
        board = shown;
        if (follows) {
            programs.change(update::change);
        } else {
            programs.startAgain();
        }
        if (shown != null) {
            channels.values().forEach(channel -> channel.show(shown));
        }
    }

    private boolean isDelayed() {
        return live != null && live.path("regatta").has("delaySeconds");
    }

    /** The regatta has been deleted. */
    private void close() {
        board = null;
        officers.close();
        programs.close();
        channels.values().forEach(channel -> channel.audience().close());
    }

    public boolean isOpen() {
        return live != null;
    }

    public void tick() {
        channels.values().forEach(RaceFeed::tick);
    }

    public void heartbeat(SharedFrame message) {
        programs.send(message);
        officers.send(message);
        channels.values().forEach(channel -> channel.heartbeat(message));
    }

    /** The addresses of the map's layers. */
    public List<String> tiles() {
        return live == null ? List.of() : live.path("regatta").path("tiles").findValuesAsText("url");
    }
}
