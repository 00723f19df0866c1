package org.telltale.ingest.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.telltale.ingest.simulation.Notebook.Code;
import org.telltale.ingest.simulation.Notebook.Fact;
import org.telltale.ingest.simulation.Notebook.Line;
import org.telltale.ingest.simulation.Notebook.Ratings;

/** Scores one class from the notebook by RRS Appendix A. Points are whole tenths, so that every sum is exact. */
record ModelScorer(Notebook book, String fleet) {
    /** The marks lie north of a line on the equator, where a degree of latitude is 110,574.3 m on WGS-84. */
    static final double HUNDREDTHS_IN_A_DEGREE = 110_574.3 / 18.52;

    /** In hundredths of a mile from the line, like every length here. */
    static final int WINDWARD = 120;

    static final int LEEWARD = 15;

    /** A place of 0 is none, and then her corrected time is 0 too. */
    record Row(int place, long corrected, String code, int tenths) {
        Row {
            // A boat of which nothing is known did not come.
            code = code.equals("DNC") ? "" : code;
        }
    }

    record Total(int rank, int netTenths) {}

    /** Fast is scored by time on time, Slow by time on distance, and Club by Portsmouth numbers. */
    private long corrected(String race, String boat) {
        long elapsed = (long) book.finish(race, fleet, boat)
                - book.start(race, fleet)
                + book.code(race, fleet, boat).seconds();
        Ratings hers = book.ratings(race, fleet, boat);
        int scratch = book.boats(fleet).stream()
                .mapToInt(other -> book.ratings(race, fleet, other).tod())
                .min()
                .orElseThrow();
        return switch (fleet) {
            case "fast" -> halfUp(elapsed * hers.tot(), 1000);
            case "slow" -> halfUp(elapsed * 100 - (hers.tod() - scratch) * hundredthsOfAMile(race), 100);
            default -> halfUp(elapsed * 1000, hers.py());
        };
    }

    private long hundredthsOfAMile(String race) {
        return legs(race).stream().mapToInt(leg -> leg).sum();
    }

    /** The course is line, windward, leeward, windward, line. A restart sails to the mark that was laid last. */
    List<Integer> legs(String race) {
        int first = WINDWARD;
        int second = WINDWARD;
        for (Line move : book.lines(race, "", Fact.MOVE)) {
            Integer firstLeg = (Integer) book.get(race, fleet, Fact.FIRST_LEG, move.subject());
            first = firstLeg == null ? (Integer) book.get(move) : first;
            second = firstLeg == null || firstLeg <= 3 ? (Integer) book.get(move) : second;
        }
        List<Integer> measured = List.of(first, first - LEEWARD, second - LEEWARD, second);
        return IntStream.rangeClosed(
                        1, book.get(race, fleet, Fact.SHORTENED, "") instanceof Integer sailed ? sailed : 4)
                .mapToObj(leg -> book.get(race, fleet, Fact.LEG, String.valueOf(leg)) instanceof Integer accepted
                        ? accepted
                        : measured.get(leg - 1))
                .toList();
    }

    private static long halfUp(long dividend, long divisor) {
        return Math.floorDiv(2 * dividend + divisor, 2 * divisor);
    }

    private boolean finished(String race, String boat) {
        return book.start(race, fleet) != null && book.finish(race, fleet, boat) != null;
    }

    Map<String, Row> race(String race) {
        List<String> boats = book.boats(fleet);
        Map<String, Long> placed = new TreeMap<>();
        boats.stream()
                .filter(boat ->
                        finished(race, boat) && !book.code(race, fleet, boat).endsHerRace())
                .forEach(boat -> placed.put(boat, corrected(race, boat)));
        int dnf = 10 * (boats.size() + 1);
        Map<String, Row> rows = new TreeMap<>();
        for (String boat : boats) {
            Code code = book.code(race, fleet, boat);
            Long time = placed.get(boat);
            if (time == null) {
                rows.put(boat, new Row(0, 0, code.name(), code.points() == null ? dnf : 10 * code.points()));
                continue;
            }
            int place = 1
                    + (int) placed.values().stream()
                            .filter(other -> other < time)
                            .count();
            int tied = (int) placed.values().stream().filter(time::equals).count();
            // Tied boats share their places' points (A7), and each penalty is rounded alone (44.3(c)).
            int tenths = 10 * place + 5 * (tied - 1);
            tenths = Math.min(dnf, tenths + code.zFlags() * (int) halfUp(20L * dnf, 100));
            for (int percent : code.percents()) {
                tenths = Math.min(dnf, tenths + (int) halfUp((long) percent * dnf, 100));
            }
            rows.put(boat, new Row(place, time, code.name(), code.points() == null ? tenths : 10 * code.points()));
        }
        return rows;
    }

    /** A race counts once a boat has sailed the course, whatever became of her afterwards (90.3(a)). One over the line early has not. */
    boolean counts(String race) {
        return book.boats(fleet).stream()
                .anyMatch(boat -> finished(race, boat)
                        && !List.of("DNC", "DNS", "OCS", "UFD", "BFD", "DNF")
                                .contains(book.code(race, fleet, boat).name()));
    }

    /** With one discard from the second race on. It is empty until a race counts. */
    Map<String, Total> series(List<String> races) {
        List<Map<String, Row>> sailed =
                races.stream().filter(this::counts).map(this::race).toList();
        Map<String, List<Integer>> orders = new TreeMap<>();
        for (String boat : sailed.isEmpty() ? List.<String>of() : book.boats(fleet)) {
            List<Row> hers = sailed.stream().map(rows -> rows.get(boat)).toList();
            List<Row> counted = new ArrayList<>(hers);
            if (hers.size() > 1) {
                hers.stream()
                        .filter(row -> !row.code.equals("DNE"))
                        .max(Comparator.comparingInt(Row::tenths))
                        .ifPresent(counted::remove);
            }
            // Her net points, then her counted scores from the best (A8.1), then all from the last race back (A8.2).
            List<Integer> order = new ArrayList<>(
                    List.of(counted.stream().mapToInt(Row::tenths).sum()));
            counted.stream().map(Row::tenths).sorted().forEach(order::add);
            IntStream.range(0, hers.size()).forEach(back -> order.add(hers.get(hers.size() - 1 - back).tenths));
            orders.put(boat, order);
        }
        Map<String, Total> totals = new TreeMap<>();
        orders.forEach((boat, order) -> totals.put(
                boat,
                new Total(
                        1
                                + (int) orders.values().stream()
                                        .filter(other -> beats(other, order))
                                        .count(),
                        order.get(0))));
        return totals;
    }

    private static boolean beats(List<Integer> one, List<Integer> other) {
        for (int i = 0; i < Math.min(one.size(), other.size()); i++) {
            if (!one.get(i).equals(other.get(i))) {
                return one.get(i) < other.get(i);
            }
        }
        return false;
    }
}
