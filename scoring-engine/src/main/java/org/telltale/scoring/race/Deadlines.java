package org.telltale.scoring.race;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.handicap.Handicap;
import org.telltale.handicap.Handicap.Run;
import org.telltale.handicap.TimeToBeat;
import org.telltale.standings.Row;

/** The times by which boats have to finish to beat others. */
public final class Deadlines {
    private final Ranking ranking;
    private final Handicap handicap;
    private final List<Run> order;
    private final List<Run> finishers;
    private final List<Run> windiest;
    private final Map<String, Integer> indexes = new HashMap<>();

    Deadlines(Ranking ranking, Handicap handicap, Set<String> finished) {
        this.ranking = ranking;
        this.handicap = handicap;
        order = ranking.runs().stream()
                .filter(run -> ranking.places().containsKey(run.boat())
                        && ranking.corrections().byBoat().containsKey(run.boat()))
                .sorted(Comparator.comparingInt(this::place))
                .toList();
        order.forEach(run -> indexes.put(run.boat(), indexes.size()));
        finishers = order.stream().filter(run -> finished.contains(run.boat())).toList();
        windiest = order.stream()
                .filter(Run::setsWind)
                .sorted(Comparator.comparingDouble((Run run) ->
                                requireNonNullElse(ranking.split(run.boat()).impliedWindKt(), 0.0))
                        .reversed())
                .limit(2)
                .toList();
    }

    /**
     * The leader's time to lead is the one that keeps her there. A boat with no place can still race those that have finished.
     *
     * @param start the moment from which her scored time runs
     */
    public Row.@Nullable TimeToBeat of(String boat, Instant start, long nowMs) {
        List<Run> windSetter = windiest.stream()
                .filter(run -> !run.boat().equals(boat))
                .limit(1)
                .toList();
        Row.Finisher finisher = finishers.isEmpty() || handicap.problem(boat) != null
                ? null
                : finisher(
                        start,
                        new Run(boat, Fleet.secondsBetween(start, Instant.ofEpochMilli(nowMs)), true),
                        windSetter);
        Integer index = indexes.get(boat);
        if (index == null || order.size() < 2) {
            return finisher == null ? null : new Row.TimeToBeat(null, null, finisher);
        }
        Run hers = order.get(index);
        int ahead = index;
        while (ahead >= 0 && place(order.get(ahead)) == place(hers)) {
            ahead--;
        }
        List<Run> leaders = Stream.concat(Stream.of(order.get(index == 0 ? 1 : 0)), windSetter.stream())
                .toList();
        return new Row.TimeToBeat(
                finishToBeat(start, hers, leaders, List.of()),
                ahead < 0 ? null : finishToBeat(start, hers, List.of(order.get(ahead)), windSetter),
                finisher);
    }

    /** The best finisher that she would beat by finishing now, or else the last one. */
    private Row.@Nullable Finisher finisher(Instant start, Run now, List<Run> windSetter) {
        int least = 0;
        int most = finishers.size() - 1;
        while (least < most) {
            int middle = (least + most) / 2;
            if (TimeToBeat.margin(handicap, now, List.of(finishers.get(middle)), windSetter) > 0) {
                most = middle;
            } else {
                least = middle + 1;
            }
        }
        Run rival = finishers.get(least);
        Instant by = finishToBeat(start, now, List.of(rival), windSetter);
        return by == null ? null : new Row.Finisher(rival.boat(), by);
    }

    private int place(Run run) {
        return requireNonNull(ranking.places().get(run.boat()));
    }

    private @Nullable Instant finishToBeat(Instant start, Run hers, List<Run> rivals, List<Run> bystanders) {
        Long seconds = TimeToBeat.elapsedSeconds(handicap, hers, rivals, bystanders);
        return seconds == null ? null : start.plusSeconds(seconds);
    }
}
