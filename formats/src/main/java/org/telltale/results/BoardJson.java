package org.telltale.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.telltale.board.BoardClock;
import org.telltale.board.BoardCodec;
import org.telltale.board.BoatPosition;
import org.telltale.board.BoatSplits;
import org.telltale.board.RaceBoard;
import org.telltale.board.RaceTable;
import org.telltale.board.RegattaOutline;
import org.telltale.board.SeriesTable;
import org.telltale.regatta.Regatta;
import org.telltale.standings.Chart;
import org.telltale.standings.RaceStandings;
import org.telltale.standings.SeriesStandings;

/** The parts of the live board as JSON trees. Their shapes are the records of {@code org.telltale.board}. */
public final class BoardJson {
    private final Regatta regatta;

    public BoardJson(Regatta regatta) {
        this.regatta = regatta;
    }

    /** Names and courses. */
    public ObjectNode regatta(long version) {
        return BoardCodec.object(RegattaOutline.of(regatta, version));
    }

    /** The time of a regatta whose clock is driven. Null stands for the wall clock. */
    public ObjectNode clock(@Nullable Instant driven) {
        return BoardCodec.object(BoardClock.of(driven, regatta.timeZone()));
    }

    public ObjectNode series(SeriesStandings series) {
        return BoardCodec.object(SeriesTable.of(series));
    }

    public ObjectNode race(RaceStandings race, Chart chart) {
        return RaceBoard.of(race, chart, regatta.timeZone()).json();
    }

    /** Without the boats' splits, which would be most of it late in a race, and seldom change. */
    public ObjectNode table(RaceStandings race, Chart chart) {
        return BoardCodec.object(RaceTable.of(race, chart, regatta.timeZone()));
    }

    /** By boat, what {@link #table} leaves out of her row. */
    public ObjectNode splits(RaceStandings race) {
        return BoardCodec.object(BoatSplits.of(race));
    }

    public ObjectNode positions(Map<String, Chart.Sighting> boats) {
        return BoardCodec.object(BoatPosition.of(boats, regatta.timeZone()));
    }
}
