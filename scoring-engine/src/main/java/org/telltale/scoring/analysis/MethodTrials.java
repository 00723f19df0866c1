package org.telltale.scoring.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.handicap.Entry;
import org.telltale.handicap.Handicap.Run;
import org.telltale.handicap.Methods;
import org.telltale.handicap.Stretch;
import org.telltale.regatta.CourseType;
import org.telltale.regatta.Scoring;
import org.telltale.scoring.race.ClassRace;
import org.telltale.scoring.race.Ranking;
import org.telltale.series.Places;
import org.telltale.standings.Comparison;
import org.telltale.words.Phrase;

/** One race's times, scored again under the other methods. */
public final class MethodTrials {
    private final List<Entry> entries;
    private final Ranking official;
    private final List<Run> runs;

    private MethodTrials(List<Entry> entries, Ranking official, List<Run> runs) {
        this.entries = entries;
        this.official = official;
        this.runs = runs;
    }

    /** The runs are those of the boats that keep their place. */
    public static Comparison compare(
            ClassRace classRace, List<Entry> entries, Stretch course, Ranking official, List<Run> runs) {
        MethodTrials trials = new MethodTrials(entries, official, runs);
        List<Comparison.Trial> tried = new ArrayList<>(
                List.of(trials.trial(Phrase.plain(classRace.scoring().method()), classRace.scoring(), official)));
        Methods.trials(course, classRace.year()).forEach((name, scoring) -> {
            if (scoring.equals(classRace.scoring())
                    || (scoring instanceof Scoring.Pcs && classRace.scoring() instanceof Scoring.Pcs)) {
                return;
            }
            if (scoring instanceof Scoring.Pcs && course.type() == null && !Stretch.hasWind(course.legs())) {
                // With nothing known of the legs, the certificates' ready-made courses are the nearest thing.
                trials.attempt(
                                Phrase.of("pcs all-purpose"),
                                scoring,
                                Stretch.readyMade(CourseType.ALL_PURPOSE, course.exactNm()))
                        .ifPresent(tried::add);
            } else {
                trials.attempt(name, scoring, course).ifPresent(tried::add);
            }
        });
        return new Comparison(classRace.race().id(), classRace.raceClass().id(), tried);
    }

    /** A method is worth showing if it can place two boats, or the only one. */
    private Optional<Comparison.Trial> attempt(Phrase name, Scoring scoring, Stretch course) {
        Ranking ranking = new Ranking(scoring, entries, course, runs, boat -> true, Map.of());
        return ranking.places().size() < Math.max(1, Math.min(2, runs.size()))
                ? Optional.empty()
                : Optional.of(trial(name, scoring, ranking));
    }

    private Comparison.Trial trial(Phrase name, Scoring scoring, Ranking ranking) {
        Set<String> both = ranking.places().keySet().stream()
                .filter(official.places()::containsKey)
                .collect(Collectors.toSet());
        Map<String, Integer> before = Places.among(both, official.places());
        Map<String, Integer> after = Places.among(both, ranking.places());
        List<Comparison.Placing> placings = entries.stream()
                .map(Entry::id)
                .filter(ranking.places()::containsKey)
                .sorted(Comparator.comparing(
                        boat -> requireNonNull(ranking.places().get(boat))))
                .map(boat -> new Comparison.Placing(
                        boat, ranking.split(boat), before.getOrDefault(boat, 0) - after.getOrDefault(boat, 0)))
                .toList();
        return new Comparison.Trial(name, scoring.method(), ranking.equals(official), closeness(placings), placings);
    }

    /** RPO-2017's figure of merit: the mean over its standard error, from the sample's standard deviation. */
    private static @Nullable Double closeness(List<Comparison.Placing> placings) {
        double[] results = placings.stream()
                .map(Comparison.Placing::split)
                .flatMap(split -> Stream.<Number>ofNullable(
                        split.speedRatio() != null ? split.speedRatio() : split.correctedSeconds()))
                .mapToDouble(Number::doubleValue)
                .toArray();
        double mean = Arrays.stream(results).average().orElse(0);
        double squares = Arrays.stream(results)
                .map(result -> (result - mean) * (result - mean))
                .sum();
        return squares < 1e-12
                ? null
                : Double.valueOf(mean / Math.sqrt(squares / (results.length - 1) / results.length));
    }
}
