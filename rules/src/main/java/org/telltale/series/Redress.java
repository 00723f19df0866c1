package org.telltale.series;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.telltale.regatta.Result;
import org.telltale.regatta.SeriesRules;
import org.telltale.standings.RaceStandings;
import org.telltale.standings.Row;
import org.telltale.working.Working;

/** RRS A9(a) and (b): redress as a mean of her other races. */
public final class Redress {
    private Redress() {}

    /** One class's races in order, with the points of averaged redress filled in. */
    public static List<RaceStandings> give(SeriesRules rules, List<RaceStandings> races) {
        return races.stream()
                .map(race -> race.withRows(race.rows().stream()
                        .map(row -> mean(rules, row, race, races, Working.OFF)
                                .map(row::withPoints)
                                .orElse(row))
                        .toList()))
                .toList();
    }

    /** Races with averaged redress stay out of the mean. With no race to average, she has no points yet. */
    public static Optional<BigDecimal> mean(
            SeriesRules rules, Row hers, RaceStandings in, List<RaceStandings> races, Working working) {
        Result.Redress redress = rules.redress(hers.entered());
        if (redress == null) {
            return Optional.empty();
        }
        boolean all = redress == Result.Redress.ALL_RACES;
        List<BigDecimal> scores = races.stream()
                .takeWhile(race -> all || !race.raceId().equals(in.raceId()))
                .filter(RaceStandings::counts)
                .flatMap(race -> race.rows().stream()
                        .filter(row -> row.boat().equals(hers.boat()) && rules.redress(row.entered()) == null)
                        .map(row -> Series.points(row, race).divide(race.role().weight(), MathContext.DECIMAL64)))
                .toList();
        if (scores.isEmpty()) {
            return Optional.empty();
        }
        BigDecimal mean = Series.sum(scores).divide(BigDecimal.valueOf(scores.size()), 1, RoundingMode.HALF_UP);
        working.note(
                all ? "RRS A9(a)" : "RRS A9(b)",
                all
                        ? "Redress: the mean of her other races, to a tenth"
                        : "Redress: the mean of her earlier races, to a tenth",
                "({}) / {} = {}",
                Series.terms(scores),
                scores.size(),
                mean);
        return Optional.of(RacePoints.weighted(mean, in.role().weight(), working));
    }
}
