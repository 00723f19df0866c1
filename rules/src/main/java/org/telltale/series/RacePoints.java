package org.telltale.series;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.telltale.regatta.CodeRule;
import org.telltale.regatta.Codes;
import org.telltale.regatta.Penalty;
import org.telltale.regatta.Result;
import org.telltale.regatta.SeriesRules;
import org.telltale.words.Phrase;
import org.telltale.working.Working;

/** RRS Appendix A: the low-point scores of one class in one race. */
public final class RacePoints {
    private final SeriesRules rules;
    private final BigDecimal weight;
    private final Map<String, Integer> places;
    private final Map<Integer, Integer> boatsAtPlace = new HashMap<>();
    private final List<Result> fleet;
    private final Set<String> finished;
    private final Map<CodeRule.Score, Long> counted = new HashMap<>();

    /** The fleet has a result for every entry, with no code for a boat that has none. */
    public RacePoints(SeriesRules rules, BigDecimal weight, List<Result> fleet, Map<String, Integer> places) {
        this(
                rules,
                weight,
                fleet,
                places,
                fleet.stream().filter(Result::hasFinish).map(Result::boat).collect(Collectors.toSet()));
    }

    /** The same where trackers gave some of the finishes. The set holds every boat that has one. */
    public RacePoints(
            SeriesRules rules,
            BigDecimal weight,
            List<Result> fleet,
            Map<String, Integer> places,
            Set<String> finished) {
        this.finished = finished;
        this.rules = rules;
        this.weight = weight;
        this.fleet = fleet;
        this.places = places;
        places.values().forEach(place -> boatsAtPlace.merge(place, 1, Integer::sum));
    }

    /** Null for a boat with neither a place nor a code, and for redress that the series has to work out. */
    public @Nullable BigDecimal of(Result result, Working working) {
        if (rules.redress(result) != null
                || (result.points() == null && result.code() == null && !places.containsKey(result.boat()))) {
            return null;
        }
        if (result.points() != null) {
            working.note("RRS A9", "Points set by the protest committee", "{}", result.points());
        }
        return weighted(
                result.points() != null ? result.points() : byCode(result.code(), result, working), weight, working);
    }

    static BigDecimal weighted(BigDecimal points, BigDecimal weight, Working working) {
        if (weight.compareTo(BigDecimal.ONE) == 0) {
            return points;
        }
        working.note(
                "Sailing instructions",
                "By the weight of the race",
                "{} × {} = {}",
                points,
                weight,
                points.multiply(weight));
        return points.multiply(weight);
    }

    private BigDecimal byCode(@Nullable String code, Result result, Working working) {
        CodeRule rule = rules.rule(code);
        return switch (rule.score()) {
            case ENTRIES ->
                counted(
                        code,
                        rule,
                        (name, plus) -> Phrase.of("{0} scores the entries plus {1}", name, plus),
                        boat -> true,
                        working);
            case CAME ->
                counted(
                        code,
                        rule,
                        (name, plus) ->
                                Phrase.of("{0} scores the boats that came to the starting area plus {1}", name, plus),
                        boat -> rules.rule(boat.code()).came(),
                        working);
            case STARTERS ->
                counted(
                        code,
                        rule,
                        (name, plus) -> Phrase.of("{0} scores the boats that started plus {1}", name, plus),
                        boat -> rules.rule(boat.code()).started(),
                        working);
            case FINISHERS ->
                counted(
                        code,
                        rule,
                        (name, plus) -> Phrase.of("{0} scores the finishers plus {1}", name, plus),
                        this::isFinisher,
                        working);
            case LAST_FINISHER -> {
                BigDecimal last = boatsAtPlace.keySet().stream()
                        .max(Integer::compare)
                        .map(place -> ofPlace(place, Working.OFF))
                        .orElse(BigDecimal.ZERO);
                working.note(
                        ruleOf(code),
                        Phrase.of(
                                "{0} scores the last finisher's points plus {1}",
                                String.valueOf(code), Working.shown(rule.plus())),
                        "{} + {} = {}",
                        last,
                        rule.plus(),
                        last.add(rule.plus()));
                yield capped(last.add(rule.plus()), BigDecimal.ZERO, working);
            }
            case FIXED -> {
                working.note(ruleOf(code), Phrase.of("{0} has fixed points", String.valueOf(code)), "{}", rule.plus());
                yield rule.plus();
            }
            case LIKE -> {
                BigDecimal like = byCode(rule.like(), result, working);
                working.note(
                        ruleOf(code),
                        Phrase.of("{0} scores like {1}", String.valueOf(code), rule.like()),
                        rule.plus().signum() == 0
                                ? "{}"
                                : Working.shown(like) + " + " + Working.shown(rule.plus()) + " = {}",
                        like.add(rule.plus()));
                yield like.add(rule.plus());
            }
            case PLACE, ALL_RACES, EARLIER_RACES, BY_HAND -> byPlace(result, rules.penalties(code, result), working);
        };
    }

    private boolean isFinisher(Result boat) {
        CodeRule rule = rules.rule(boat.code());
        return places.containsKey(boat.boat())
                || rule.finished()
                || (finished.contains(boat.boat()) && rules.leavesFinish(boat.code()) && !rule.neverFinished());
    }

    private BigDecimal counted(
            @Nullable String code,
            CodeRule rule,
            BiFunction<String, String, Phrase> what,
            Predicate<Result> counts,
            Working working) {
        long count = counted.computeIfAbsent(
                rule.score(), unused -> fleet.stream().filter(counts).count());
        BigDecimal points = BigDecimal.valueOf(count).add(rule.plus());
        if (working.isOn()) {
            working.note(
                    ruleOf(code),
                    what.apply(String.valueOf(code), Working.shown(rule.plus())),
                    "{} + {} = {}",
                    count,
                    rule.plus(),
                    points);
        }
        return points;
    }

    private String ruleOf(@Nullable String code) {
        CodeRule rule = rules.rule(code);
        return rule.equals(SeriesRules.DEFAULT.codes().get(String.valueOf(code)))
                ? "RRS A5.2"
                : rule.equals(Codes.standard(true).get(String.valueOf(code))) ? "RRS A5.3" : "Sailing instructions";
    }

    private BigDecimal byPlace(Result result, List<Penalty> penalties, Working working) {
        Integer place = places.get(result.boat());
        if (place == null) {
            return unfinished(working);
        }
        BigDecimal points = ofPlace(place, working);
        BigDecimal added = BigDecimal.ZERO;
        for (Penalty penalty : penalties) {
            added = added.add(pointsOf(penalty, working));
        }
        if (added.signum() == 0) {
            return points;
        }
        working.note(
                penalties.stream().anyMatch(penalty -> penalty.percent() != null)
                        ? "RRS 44.3(c)"
                        : "Sailing instructions",
                "With her penalty",
                "{} + {} = {}",
                points,
                added,
                points.add(added));
        return capped(points.add(added), points, working);
    }

    /** Each percentage is rounded alone. */
    private BigDecimal pointsOf(Penalty penalty, Working working) {
        BigDecimal added = requireNonNullElse(penalty.points(), BigDecimal.ZERO);
        if (penalty.percent() != null) {
            BigDecimal base = penalty.ofEntries() ? BigDecimal.valueOf(fleet.size()) : unfinished(working);
            int decimals = penalty.whole() ? 0 : rules.penaltyDecimals();
            BigDecimal share =
                    base.multiply(penalty.percent()).movePointLeft(2).setScale(decimals, RoundingMode.HALF_UP);
            working.note(
                    "RRS 44.3(c)",
                    penalty.ofEntries()
                            ? (decimals == 0
                                    ? "Her penalty, a share of the entries, to the nearest point"
                                    : "Her penalty, a share of the entries, to the nearest tenth")
                            : (decimals == 0
                                    ? "Her penalty, a share of the DNF score, to the nearest point"
                                    : "Her penalty, a share of the DNF score, to the nearest tenth"),
                    "{} % × {} = {}",
                    penalty.percent(),
                    base,
                    share);
            if (penalty.leastPoints() != null && share.compareTo(penalty.leastPoints()) < 0) {
                share = penalty.leastPoints();
                working.note("Sailing instructions", "The least penalty", "{}", share);
            }
            added = added.add(share);
        }
        if (penalty.points() != null && penalty.points().signum() > 0) {
            working.note("Sailing instructions", "Her penalty in points", "{}", penalty.points());
        }
        return added;
    }

    private BigDecimal capped(BigDecimal points, BigDecimal least, Working working) {
        BigDecimal most = unfinished(Working.OFF).max(least);
        if (points.compareTo(most) > 0) {
            working.note("RRS 44.3(c)", "Never worse than the DNF score", "{}", most);
        }
        return points.min(most);
    }

    private BigDecimal unfinished(Working working) {
        return byCode(Codes.DNF, Result.of("", Codes.DNF), working);
    }

    /** A7: boats that tie share the points of the places that they cover. */
    private BigDecimal ofPlace(int place, Working working) {
        int boats = boatsAtPlace.getOrDefault(place, 1);
        List<BigDecimal> covered = IntStream.range(place, place + boats)
                .mapToObj(each -> each == 1 ? rules.pointsForWin() : BigDecimal.valueOf(each))
                .toList();
        if (boats == 1) {
            if (working.isOn()) {
                working.note("RRS A4", Phrase.of("The points for place {0}", place), "{}", covered.get(0));
            }
            return covered.get(0);
        }
        BigDecimal shared = Series.sum(covered).divide(BigDecimal.valueOf(boats), 3, RoundingMode.HALF_UP);
        working.note(
                "RRS A7",
                Phrase.of("{0} boats tie for place {1}", boats, place),
                "({}) / {} = {}",
                Series.terms(covered),
                boats,
                shared);
        return shared;
    }
}
