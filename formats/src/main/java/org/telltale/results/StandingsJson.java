package org.telltale.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.telltale.board.BoardCodec;
import org.telltale.board.RaceBoard;
import org.telltale.board.SeriesTable;
import org.telltale.notation.Json;
import org.telltale.notation.Times;
import org.telltale.standings.Chart;
import org.telltale.standings.RaceStandings;
import org.telltale.standings.Standings;

/** The standings document. Times are in the regatta's zone. */
public final class StandingsJson {
    private static final Chart NO_CHART = new Chart(Map.of(), List.of(), Map.of(), List.of(), null);

    private final ZoneId zone;

    public StandingsJson(ZoneId zone) {
        this.zone = zone;
    }

    public ObjectNode document(Standings standings) {
        ObjectNode document = Json.object();
        document.putArray("races")
                .addAll(standings.races().stream().map(this::race).toList());
        document.putArray("series")
                .addAll(BoardCodec.array(
                        standings.series().stream().map(SeriesTable::of).toList()));
        document.set("alerts", new AlertsJson(zone).alerts(standings.alerts()));
        standings.warnings().forEach(document.putArray("warnings")::add);
        return document;
    }

    /** A race as on the live board, but with no map, and with its rows as a list. */
    private ObjectNode race(RaceStandings race) {
        ObjectNode json = RaceBoard.of(race, NO_CHART, zone).json();
        json.remove(List.of("marks", "startLine", "positions", "wind"));
        ArrayNode rows = Json.array();
        json.get("rows").forEach(row -> rows.add(((ObjectNode) row).<ObjectNode>without("order")));
        return json.set("rows", rows);
    }

    @Nullable
    String time(@Nullable Instant time) {
        return time == null ? null : Times.format(time, zone);
    }

    static @Nullable Double rounded(@Nullable Double value, int decimals) {
        return value == null
                ? null
                : Double.valueOf(Math.round(value * Math.pow(10, decimals)) / Math.pow(10, decimals));
    }
}
