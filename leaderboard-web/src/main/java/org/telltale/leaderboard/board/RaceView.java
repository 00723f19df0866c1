package org.telltale.leaderboard.board;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.telltale.board.RaceBoard;

/** The one class's race that a spectator's page shows. */
public record RaceView(String raceId, String classId) {
    /** Before the page has chosen a race. */
    public static final RaceView NONE = new RaceView("", "");

    /** Its own, of races by race and class. */
    public @Nullable RaceBoard in(Map<String, Map<String, RaceBoard>> races) {
        return races.getOrDefault(raceId, Map.of()).get(classId);
    }
}
