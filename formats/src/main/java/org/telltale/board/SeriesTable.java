package org.telltale.board;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.telltale.standings.SeriesStandings;

/** One class over the races that count. */
public record SeriesTable(@JsonProperty("class") String classId, List<SeriesStandings.SeriesRow> rows) {
    public static SeriesTable of(SeriesStandings series) {
        return new SeriesTable(
                series.classId(), series.rows().stream().map(SeriesTable::shown).toList());
    }

    private static SeriesStandings.SeriesRow shown(SeriesStandings.SeriesRow row) {
        return new SeriesStandings.SeriesRow(
                row.boat(),
                row.rank(),
                Shown.points(row.total()),
                Shown.points(row.net()),
                row.scores().stream()
                        .map(score -> new SeriesStandings.Score(
                                score.race(), Shown.points(score.points()), score.discarded()))
                        .toList());
    }
}
