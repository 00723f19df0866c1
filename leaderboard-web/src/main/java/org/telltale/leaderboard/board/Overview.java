package org.telltale.leaderboard.board;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.telltale.board.BoardClock;
import org.telltale.board.RaceBoard;
import org.telltale.board.RaceTable;
import org.telltale.board.RegattaOutline;
import org.telltale.regatta.Conduct;
import org.telltale.standings.RaceStandings;

/**
 * What a page needs of a board beside the race that it shows.
 *
 * @param regatta null at a past moment, as the page has it already
 * @param stale true or null
 * @param races by race, and then by class
 */
public record Overview(
        @Nullable RegattaOutline regatta,
        BoardClock clock,
        @Nullable Boolean stale,
        Map<String, Map<String, Headline>> races) {

    /** One class's race in a line. */
    public record Headline(
            String id,
            @JsonProperty("class") String classId,
            RaceStandings.Status status,
            @Nullable OffsetDateTime start,
            Conduct.@Nullable Signal calledOff,
            @Nullable OffsetDateTime finalAt) {}

    public static Overview of(Board board) {
        return new Overview(
                board.regatta(), board.clock(), board.stale() ? Boolean.TRUE : null, headlines(board.races()));
    }

    public static Overview at(BoardClock moment, Map<String, Map<String, RaceBoard>> races) {
        return new Overview(null, moment, null, headlines(races));
    }

    private static Map<String, Map<String, Headline>> headlines(Map<String, Map<String, RaceBoard>> races) {
        Map<String, Map<String, Headline>> headlines = new LinkedHashMap<>();
        races.forEach((raceId, classes) -> {
            Map<String, Headline> lines = new LinkedHashMap<>();
            classes.forEach((classId, race) -> {
                RaceTable table = race.table();
                lines.put(
                        classId,
                        new Headline(
                                table.id(),
                                table.classId(),
                                table.status(),
                                table.start(),
                                table.calledOff(),
                                table.finalAt()));
            });
            headlines.put(raceId, lines);
        });
        return headlines;
    }
}
