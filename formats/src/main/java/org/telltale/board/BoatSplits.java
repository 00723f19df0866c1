package org.telltale.board;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.telltale.standings.RaceStandings;
import org.telltale.standings.Split;

/** A boat's result at each mark that she has passed, and on each leg alone. */
public record BoatSplits(List<SplitLine> atMarks, List<SplitLine> onLegs) {
    public record SplitLine(
            @Nullable Integer place,
            @Nullable Long elapsedSeconds,
            @Nullable Double impliedWindKt,
            @Nullable Long correctedSeconds,
            @Nullable BigDecimal speedRatio) {
        public static SplitLine of(Split split) {
            return new SplitLine(
                    split.place(),
                    split.elapsedSeconds(),
                    Shown.roundedOrNull(split.impliedWindKt(), 5),
                    split.correctedSeconds(),
                    split.speedRatio());
        }
    }

    /** By boat. */
    public static Map<String, BoatSplits> of(RaceStandings race) {
        Map<String, BoatSplits> boats = new LinkedHashMap<>();
        race.rows().forEach(row -> boats.put(row.boat(), new BoatSplits(lines(row.atMarks()), lines(row.onLegs()))));
        return boats;
    }

    private static List<SplitLine> lines(List<Split> splits) {
        return splits.stream().map(SplitLine::of).toList();
    }
}
