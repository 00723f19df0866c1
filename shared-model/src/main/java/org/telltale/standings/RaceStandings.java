package org.telltale.standings;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.regatta.Conduct;
import org.telltale.regatta.Leg;
import org.telltale.regatta.SeriesRole;
import org.telltale.words.Phrase;

/**
 * One class in one race.
 *
 * @param counts whether the race counts in the series (RRS 90.3(a))
 */
public record RaceStandings(
        String raceId,
        String classId,
        Status status,
        boolean counts,
        SeriesRole role,
        @Nullable Instant start,
        String method,
        @Nullable Double scoringWindKt,
        @Nullable String scratchBoat,
        @Nullable Double distanceNm,
        List<Leg> legs,
        List<Phrase> warningPhrases,
        Signals signals,
        List<Row> rows) {

    public RaceStandings(
            String raceId,
            String classId,
            Status status,
            boolean counts,
            SeriesRole role,
            @Nullable Instant start,
            String method,
            @Nullable Double scoringWindKt,
            @Nullable String scratchBoat,
            @Nullable Double distanceNm,
            List<Leg> legs,
            Signals signals,
            List<Row> rows,
            List<String> warnings) {
        this(
                raceId,
                classId,
                status,
                counts,
                role,
                start,
                method,
                scoringWindKt,
                scratchBoat,
                distanceNm,
                legs,
                Phrase.plain(warnings),
                signals,
                rows);
    }

    public List<String> warnings() {
        return Phrase.english(warningPhrases);
    }

    public enum Status {
        SCHEDULED,
        RACING,
        FINISHED
    }

    /** What the committee has said of it. It is called off only until it has a new start. */
    public record Signals(
            Conduct.@Nullable Signal calledOff,
            @Nullable Integer shortenedAt,
            @Nullable Instant finalAt) {}

    public RaceStandings withRows(List<Row> changed) {
        return with(counts, warningPhrases, changed);
    }

    public RaceStandings withWarning(Phrase warning) {
        return with(
                counts,
                Stream.concat(warningPhrases.stream(), Stream.of(warning)).toList(),
                rows);
    }

    /** As if a race that is under way had ended as projected. */
    public RaceStandings asProjected() {
        boolean projected =
                rows.stream().anyMatch(row -> row.projected() && row.split().place() != null);
        return with(counts || (projected && !Boolean.FALSE.equals(role.counts())), warningPhrases, rows);
    }

    private RaceStandings with(boolean counted, List<Phrase> warnings, List<Row> changed) {
        return new RaceStandings(
                raceId,
                classId,
                status,
                counted,
                role,
                start,
                method,
                scoringWindKt,
                scratchBoat,
                distanceNm,
                legs,
                warnings,
                signals,
                changed);
    }

    /** By boat, her results at each mark and on each leg. */
    public Map<String, List<List<Split>>> splits() {
        return rows.stream().collect(Collectors.toMap(Row::boat, row -> List.of(row.atMarks(), row.onLegs())));
    }
}
