package org.telltale.series;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.telltale.regatta.Boat;
import org.telltale.regatta.RaceClass;
import org.telltale.standings.RaceStandings;
import org.telltale.standings.Row;
import org.telltale.standings.SeriesStandings;
import org.telltale.standings.SeriesStandings.Score;
import org.telltale.standings.SeriesStandings.SeriesRow;
import org.telltale.words.Phrase;
import org.telltale.working.Working;

/** RRS A2 and A8: one class over the races that count. */
public final class Series {
    private static final List<TieBreak> TIE_BREAKS = List.of(
            new TieBreak(
                    "Sailing instructions",
                    other -> Phrase.of("Tied with {0}, and decided by the medal race", other),
                    Card::medal),
            new TieBreak(
                    "RRS A8.1",
                    other -> Phrase.of("Tied with {0}, and decided by counted scores, best first", other),
                    Card::counted),
            new TieBreak(
                    "RRS A8.2",
                    other -> Phrase.of("Tied with {0}, and decided by all scores, the last race first", other),
                    Card::lastFirst));
    private static final Comparator<Card> BY_NET =
            Comparator.<Card, Boolean>comparing(card -> card.medal.isEmpty()).thenComparing(Card::net);
    private static final Comparator<Card> ORDER = BY_NET.thenComparing((one, other) ->
            decider(one, other).map(tieBreak -> tieBreak.compare(one, other)).orElse(0));

    private final RaceClass raceClass;
    private final List<Card> cards = new ArrayList<>();
    private final int racesCounted;

    private record Card(
            Boat boat,
            List<Score> scores,
            BigDecimal net,
            List<BigDecimal> medal,
            List<BigDecimal> counted,
            List<BigDecimal> lastFirst) {}

    /** The first difference between two lists of scores decides. */
    private record TieBreak(String rule, Function<String, Phrase> what, Function<Card, List<BigDecimal>> scores) {
        int compare(Card one, Card other) {
            return Arrays.compare(
                    scores.apply(one).toArray(BigDecimal[]::new),
                    scores.apply(other).toArray(BigDecimal[]::new));
        }
    }

    private record Sailed(RaceStandings race, Row row) {}

    /** The races are in the order sailed. */
    public Series(RaceClass raceClass, List<Boat> entries, List<RaceStandings> races) {
        this.raceClass = raceClass;
        List<RaceStandings> counted =
                races.stream().filter(RaceStandings::counts).toList();
        racesCounted = counted.size();
        Map<String, List<Sailed>> sailed = counted.stream()
                .flatMap(race -> race.rows().stream().map(row -> new Sailed(race, row)))
                .collect(Collectors.groupingBy(result -> result.row.boat()));
        entries.forEach(boat -> cards.add(card(boat, sailed.getOrDefault(boat.id(), List.of()))));
        cards.sort(ORDER);
    }

    /** A2.1: the worst are dropped, and among equals the earliest. One race always counts. */
    private Card card(Boat boat, List<Sailed> sailed) {
        Set<String> worst = sailed.stream()
                .filter(result -> result.race.role().discardable()
                        && raceClass.series().rule(result.row.code()).discardable())
                .sorted(Comparator.comparing((Sailed result) -> points(result.row, result.race))
                        .reversed())
                .limit(Math.max(0, Math.min(discards(), sailed.size() - 1)))
                .map(result -> result.race.raceId())
                .collect(Collectors.toSet());
        List<Score> scores = sailed.stream()
                .map(result -> new Score(
                        result.race.raceId(), points(result.row, result.race), worst.contains(result.race.raceId())))
                .toList();
        List<BigDecimal> counted = scores.stream()
                .filter(score -> !score.discarded())
                .map(Score::points)
                .sorted()
                .toList();
        List<BigDecimal> lastFirst =
                new ArrayList<>(scores.stream().map(Score::points).toList());
        Collections.reverse(lastFirst);
        List<BigDecimal> medal = sailed.stream()
                .filter(result -> result.race.role().medal())
                .map(result -> points(result.row, result.race))
                .toList();
        return new Card(boat, scores, sum(counted), medal, counted, lastFirst);
    }

    private int discards() {
        return raceClass.series().discards().after(racesCounted);
    }

    private static Optional<TieBreak> decider(Card one, Card other) {
        return TIE_BREAKS.stream()
                .filter(tieBreak -> tieBreak.compare(one, other) != 0)
                .findFirst();
    }

    public SeriesStandings standings() {
        List<SeriesRow> rows = new ArrayList<>();
        for (int i = 0; i < cards.size(); i++) {
            Card card = cards.get(i);
            int rank = i > 0 && ORDER.compare(cards.get(i - 1), card) == 0
                    ? rows.get(i - 1).rank()
                    : i + 1;
            rows.add(new SeriesRow(card.boat.id(), rank, sum(card.lastFirst), card.net, card.scores));
        }
        return new SeriesStandings(raceClass.id(), rows);
    }

    public void explain(String boat, Working working) {
        Card hers = cards.stream()
                .filter(card -> card.boat.id().equals(boat))
                .findFirst()
                .orElseThrow();
        if (hers.scores.isEmpty()) {
            working.note("RRS 90.3(a)", "Races that count so far", "0");
            return;
        }
        working.note(
                "RRS A2.1",
                "Her total",
                "{} = {}",
                terms(hers.scores.stream().map(Score::points).toList()),
                sum(hers.lastFirst));
        working.note("RRS A2.1", "Races that count", "{}", racesCounted);
        working.note("RRS A2.1", "Discards allowed", "{}", Math.min(discards(), racesCounted - 1));
        hers.scores.stream()
                .filter(Score::discarded)
                .forEach(score ->
                        working.note("RRS A2.1", Phrase.of("Discarded: {0}", score.race()), "{}", score.points()));
        working.note(
                "RRS A2.1",
                "Her net score",
                "{} − {} = {}",
                sum(hers.lastFirst),
                sum(hers.lastFirst).subtract(hers.net),
                hers.net);
        if (hers.medal.isEmpty() && !cards.get(0).medal.isEmpty()) {
            working.note(
                    "Sailing instructions",
                    "Boats in the medal race, who rank above her",
                    "{}",
                    cards.stream().filter(card -> !card.medal.isEmpty()).count());
        }
        for (Card other : cards) {
            if (!other.equals(hers) && BY_NET.compare(hers, other) == 0) {
                String rival = other.boat.label();
                decider(hers, other)
                        .ifPresentOrElse(
                                by -> working.note(
                                        by.rule,
                                        by.what.apply(rival),
                                        "{} against {} = {}",
                                        by.scores.apply(hers),
                                        by.scores.apply(other),
                                        Phrase.of(by.compare(hers, other) < 0 ? "ahead" : "behind")),
                                () -> working.note(
                                        "RRS A8",
                                        Phrase.of("Tied with {0}, with the same score in every race", rival),
                                        "still tied"));
            }
        }
        working.note(
                "RRS A2.1",
                "Her rank",
                "{}",
                standings().rows().get(cards.indexOf(hers)).rank());
    }

    /** A2.2 scores her in every race, so one in which she could not be scored counts as entries + 1. */
    static BigDecimal points(Row row, RaceStandings race) {
        return row.points() != null
                ? row.points()
                : BigDecimal.valueOf(race.rows().size() + 1L)
                        .multiply(race.role().weight());
    }

    static BigDecimal sum(List<BigDecimal> points) {
        return points.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    static String terms(List<BigDecimal> points) {
        return points.stream().map(Working::shown).collect(Collectors.joining(" + "));
    }
}
