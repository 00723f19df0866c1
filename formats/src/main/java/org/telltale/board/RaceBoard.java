package org.telltale.board;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.ZoneId;
import java.util.Map;
import org.telltale.standings.Chart;
import org.telltale.standings.RaceStandings;

/**
 * One class's race, in the three parts that are published apart because they change at different rates.
 *
 * @param table with no positions of its own
 * @param splits by boat
 * @param positions by boat
 */
public record RaceBoard(RaceTable table, Map<String, BoatSplits> splits, Map<String, BoatPosition> positions) {
    public static RaceBoard of(RaceStandings race, Chart chart, ZoneId zone) {
        return new RaceBoard(
                RaceTable.of(race, chart.withBoats(Map.of()), zone),
                BoatSplits.of(race),
                BoatPosition.of(chart.boats(), zone));
    }

    /** The table with the positions in it, and each boat's splits in her row. */
    public ObjectNode json() {
        ObjectNode json = BoardCodec.object(table);
        splits.forEach((boat, hers) -> {
            if (json.path("rows").path(boat) instanceof ObjectNode row) {
                row.setAll(BoardCodec.object(hers));
            }
        });
        return json.set("positions", BoardCodec.object(positions));
    }
}
