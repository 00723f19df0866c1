package org.telltale.scoring.forecast;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.handicap.Handicap.Corrected;
import org.telltale.scoring.race.Competitor;
import org.telltale.scoring.race.LegByLeg;
import org.telltale.scoring.race.Ranking;
import org.telltale.series.Places;
import org.telltale.standings.Row;

/** What a spectator wants beside a place: how sure it is, and how it has changed since her last mark. */
public final class Prospects {
    /** Four results in five fall within this many standard errors. */
    private static final double LIKELY = 1.28;

    private final Ranking ranking;
    private final double[] results;
    private final Map<String, Integer> gains = new HashMap<>();

    public Prospects(Ranking ranking, List<Competitor> boats, LegByLeg legs) {
        this.ranking = ranking;
        results = ranking.places().keySet().stream()
                .flatMap(
                        boat -> Stream.ofNullable(ranking.corrections().byBoat().get(boat)))
                .mapToDouble(Corrected::order)
                .sorted()
                .toArray();
        boats.stream().collect(Collectors.groupingBy(Competitor::leg)).forEach((mark, onLeg) -> {
            Map<String, Integer> then = legs.placesAt(mark);
            // Only those round that mark count, or the first one round would always seem to lose.
            Map<String, Integer> before = Places.among(ranking.places().keySet(), then);
            Map<String, Integer> now = Places.among(then.keySet(), ranking.places());
            onLeg.stream()
                    .map(Competitor::id)
                    .filter(now::containsKey)
                    .forEach(boat -> gains.put(boat, requireNonNull(before.get(boat)) - requireNonNull(now.get(boat))));
        });
    }

    public Row.Prospect of(String boat, Forecast.@Nullable Expected expected) {
        Integer place = ranking.places().get(boat);
        Corrected corrected = ranking.corrections().byBoat().get(boat);
        if (expected == null || place == null || corrected == null) {
            return new Row.Prospect(gains.get(boat), expected == null ? null : expected.toGoNm(), null);
        }
        // Under time on distance a second sailed is a second corrected, however short the corrected time is.
        double scale = corrected.seconds() == null
                ? -corrected.order()
                : Math.max(corrected.seconds(), expected.elapsedSeconds());
        double margin = LIKELY * scale * expected.doubtSeconds() / Math.max(1, expected.elapsedSeconds());
        return new Row.Prospect(
                gains.get(boat),
                expected.toGoNm(),
                new Row.PlaceRange(
                        Math.min(place, 1 + countBelow(corrected.order() - margin)),
                        Math.max(place, countBelow(corrected.order() + margin))));
    }

    private int countBelow(double result) {
        // Results are whole numbers, so this one is never found among them.
        return -Arrays.binarySearch(results, Math.ceil(result) - 0.5) - 1;
    }
}
