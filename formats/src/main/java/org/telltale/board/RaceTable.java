package org.telltale.board;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.telltale.notation.PhraseJson;
import org.telltale.regatta.Conduct;
import org.telltale.regatta.Leg;
import org.telltale.regatta.Position;
import org.telltale.standings.Chart;
import org.telltale.standings.RaceStandings;
import org.telltale.words.Phrase;

/**
 * One class's race with its map. Rows, marks and positions are by id, so that a change can name what changed.
 *
 * @param wind the sensors' means, by time
 */
public record RaceTable(
        String id,
        @JsonProperty("class") String classId,
        RaceStandings.Status status,
        boolean counts,
        @Nullable OffsetDateTime start,
        Conduct.@Nullable Signal calledOff,
        @Nullable Integer shortenedAt,
        @Nullable OffsetDateTime finalAt,
        String method,
        @Nullable Double scoringWindKt,
        @Nullable String scratchBoat,
        @Nullable Double distanceNm,
        List<String> warnings,
        @JsonInclude(NON_NULL) @Nullable List<Phrase> warningPhrases,
        List<LegLine> legs,
        Map<String, TableRow> rows,
        Map<String, Position> marks,
        List<Position> startLine,
        Map<String, BoatPosition> positions,
        @JsonInclude(NON_NULL) @Nullable Advantage advantage,
        Map<OffsetDateTime, Wind> wind) {

    /** A leg with no current has neither of the current's values. */
    public record LegLine(
            double distanceNm,
            double bearingDeg,
            @Nullable Double windDirectionDeg,
            @Nullable Double windSpeedKt,
            Leg.@Nullable WindSource windSource,
            @JsonInclude(NON_NULL) @Nullable Double currentKt,
            @JsonInclude(NON_NULL) @Nullable Double currentTowardDeg) {
        static LegLine of(Leg leg) {
            boolean slack = leg.currentKt() == 0;
            return new LegLine(
                    leg.distanceNm(),
                    leg.bearingDeg(),
                    leg.windDirectionDeg(),
                    leg.windSpeedKt(),
                    leg.windSource(),
                    slack ? null : Double.valueOf(leg.currentKt()),
                    slack ? null : Double.valueOf(leg.currentTowardDeg()));
        }
    }

    public record Advantage(String boat, long axisDeg) {}

    public record Wind(double speedKt, @Nullable Double directionDeg) {}

    public static RaceTable of(RaceStandings race, Chart chart, ZoneId zone) {
        Map<String, TableRow> rows = new LinkedHashMap<>();
        race.rows().forEach(row -> rows.put(row.boat(), TableRow.of(row, rows.size(), zone)));
        Map<String, Position> marks = new LinkedHashMap<>();
        chart.marks().forEach((id, position) -> marks.put(id, rounded(position)));
        Map<OffsetDateTime, Wind> wind = new LinkedHashMap<>();
        chart.wind()
                .forEach(
                        mean -> wind.put(Shown.time(mean.time(), zone), new Wind(mean.speedKt(), mean.directionDeg())));
        Chart.Advantage advantage = chart.advantage();
        return new RaceTable(
                race.raceId(),
                race.classId(),
                race.status(),
                race.counts(),
                Shown.timeOrNull(race.start(), zone),
                race.signals().calledOff(),
                race.signals().shortenedAt(),
                Shown.timeOrNull(race.signals().finalAt(), zone),
                race.method(),
                Shown.roundedOrNull(race.scoringWindKt(), 5),
                race.scratchBoat(),
                race.distanceNm(),
                race.warnings(),
                PhraseJson.ifAnyNeeded(race.warningPhrases()),
                race.legs().stream().map(LegLine::of).toList(),
                rows,
                marks,
                chart.startLine().stream().map(RaceTable::rounded).toList(),
                BoatPosition.of(chart.boats(), zone),
                advantage == null ? null : new Advantage(advantage.boat(), Math.round(advantage.axisDeg())),
                wind);
    }

    private static Position rounded(Position position) {
        return new Position(Shown.rounded(position.lat(), 6), Shown.rounded(position.lon(), 6));
    }
}
