package org.telltale.leaderboard.board;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.board.BoardCodec;
import org.telltale.board.BoatPosition;
import org.telltale.board.RaceBoard;
import org.telltale.board.RaceTable;
import org.telltale.board.SeriesTable;
import org.telltale.board.TableRow;
import org.telltale.notation.Json;
import org.telltale.regatta.Leg;
import org.telltale.standings.SeriesStandings;

/** A board as the spectators' pages take it: one class's race, and a line for each of the others. */
public final class PageEncoder {
    private static final List<String> LEFT_OUT = List.of("allowance", "stale");
    private static final List<String> LEFT_OUT_WHILE_RACING =
            Stream.concat(LEFT_OUT.stream(), Stream.of("points")).toList();

    private PageEncoder() {}

    /** For the socket. The positions and the rows' changing numbers are left out, as {@link Figures} sends them. */
    public static ObjectNode frame(Overview overview, @Nullable RaceBoard race) {
        if (race == null) {
            return MergePatch.withoutNulls(BoardCodec.object(overview));
        }
        ObjectNode json = leanRace(race.table(), Map.of());
        json.get("rows").forEach(Figures::removeFromRow);
        return withRace(overview, race.table(), json);
    }

    /** Without what changes for the whole fleet whenever one boat rounds a mark. */
    public static ObjectNode lean(Overview overview, RaceBoard race) {
        return withRace(overview, race.table(), leanRace(race.table(), race.positions()));
    }

    /** With the results at each mark, and the series with each score's code. */
    public static ObjectNode detailed(
            Overview overview, RaceBoard race, SeriesTable series, Map<String, Map<String, RaceBoard>> races) {
        ObjectNode table = BoardCodec.object(series);
        for (int line = 0; line < series.rows().size(); line++) {
            SeriesStandings.SeriesRow hers = series.rows().get(line);
            for (int column = 0; column < hers.scores().size(); column++) {
                RaceBoard sailed = new RaceView(hers.scores().get(column).race(), series.classId()).in(races);
                TableRow row = sailed == null ? null : sailed.table().rows().get(hers.boat());
                if (row != null) {
                    ObjectNode score = (ObjectNode)
                            table.path("rows").path(line).path("scores").path(column);
                    Optional.ofNullable(row.code()).ifPresent(code -> score.put("code", code));
                    score.put("projected", row.projected());
                }
            }
        }
        ObjectNode json = withRace(overview, race.table(), race.json());
        json.putObject("series").set(series.classId(), table);
        return json;
    }

    private static ObjectNode leanRace(RaceTable table, Map<String, BoatPosition> positions) {
        ObjectNode json = new RaceBoard(table, Map.of(), positions).json();
        table.rows()
                .forEach((boat, row) -> ((ObjectNode) json.path("rows").path(boat))
                        .remove(row.projected() ? LEFT_OUT_WHILE_RACING : LEFT_OUT));
        ArrayNode legs = json.putArray("legs");
        for (RaceTable.LegLine leg : table.legs()) {
            // A measured wind changes with every reading, and the page has the sensors' own means.
            legs.add(
                    leg.windSource() == Leg.WindSource.SENSORS
                            ? Json.object()
                            : BoardCodec.object(leg).retain("windDirectionDeg", "windSpeedKt", "windSource"));
        }
        return json;
    }

    private static ObjectNode withRace(Overview overview, RaceTable table, ObjectNode race) {
        ObjectNode json = BoardCodec.object(overview);
        json.withObjectProperty("races").withObjectProperty(table.id()).set(table.classId(), race);
        return MergePatch.withoutNulls(json);
    }
}
