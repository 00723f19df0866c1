package org.telltale.results;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.board.BoardCodec;
import org.telltale.board.TableRow;
import org.telltale.notation.Csv;
import org.telltale.notation.Spelling;
import org.telltale.regatta.Boat;
import org.telltale.regatta.Penalty;
import org.telltale.regatta.Regatta;
import org.telltale.regatta.Result;
import org.telltale.standings.RaceStandings;
import org.telltale.standings.Row;
import org.telltale.standings.SeriesStandings;
import org.telltale.standings.Split;
import org.telltale.standings.Standings;

/** One row for each boat in each race, with her series beside it. It reads back as a finish sheet. */
final class StandingsCsv {
    private StandingsCsv() {}

    static String of(Regatta regatta, Standings standings) {
        Names names = new Names(regatta);
        List<List<String>> lines = new ArrayList<>();
        lines.add(List.of(
                "Race",
                "Class",
                "Id",
                "Sail No",
                "Boat",
                "Status",
                "Place",
                "Code",
                "Elapsed",
                "Implied wind kt",
                "Allowance",
                "Corrected",
                "Corrected seconds",
                "Speed ratio",
                "Points",
                "Discarded",
                "Series rank",
                "Series total",
                "Series net",
                "Penalty percent",
                "Penalty points",
                "Penalty seconds",
                "Penalty time percent",
                "Further penalties"));
        for (RaceStandings race : standings.races()) {
            Map<String, SeriesStandings.SeriesRow> series = standings.seriesOf(race.classId());
            for (Row row : race.rows()) {
                Boat boat = names.boat(row.boat());
                Split split = row.split();
                Penalty penalty = row.entered().penalty();
                SeriesStandings.SeriesRow overall = requireNonNull(series.get(row.boat()));
                lines.add(Stream.<@Nullable Object>of(
                                race.raceId(),
                                race.classId(),
                                boat.id(),
                                boat.sailNumber(),
                                boat.name(),
                                row.projected() ? "projected" : Spelling.word(row.status()),
                                split.place(),
                                row.code(),
                                Names.duration(split.elapsedSeconds()),
                                Names.figure("%.3f", split.impliedWindKt()),
                                row.allowance(),
                                Names.duration(split.correctedSeconds()),
                                split.correctedSeconds(),
                                split.speedRatio(),
                                Names.points(row.points()),
                                overall.discards(race.raceId()) ? "yes" : "",
                                overall.rank(),
                                Names.points(overall.total()),
                                Names.points(overall.net()),
                                penalty.percent(),
                                penalty.points(),
                                penalty.seconds(),
                                penalty.timePercent(),
                                further(row.entered()))
                        .map(cell -> cell instanceof String text ? Csv.asText(text) : Objects.toString(cell, ""))
                        .toList());
            }
        }
        return Csv.write(lines);
    }

    /** As the regatta file's list, so that nothing of them is lost. */
    private static String further(Result entered) {
        return entered.penalties().isEmpty()
                ? ""
                : BoardCodec.array(entered.penalties().stream()
                                .map(TableRow.FurtherPenalty::of)
                                .toList())
                        .toString();
    }
}
