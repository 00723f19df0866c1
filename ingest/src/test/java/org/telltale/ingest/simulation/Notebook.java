package org.telltale.ingest.simulation;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The model's record of a day. Each line belongs to one class, so that no decision can reach another by accident. */
final class Notebook {
    enum Fact {
        START,
        FINAL,
        FINISH,
        CODE,
        /** The starting penalties that were kept when a start was called off (RRS 30), under the action's id. */
        CALLED_OFF,
        /** The race's times with no name, which belong to no class and score nothing. */
        TAPS,
        /** The number of legs that are sailed. */
        SHORTENED,
        /** Where the windward mark was laid, under the action's id. It belongs to no class. */
        MOVE,
        /** The first leg that the move with this id changes for the class. */
        FIRST_LEG,
        /** The length of a leg, as it was written down when the result was made final. */
        LEG,
        /** The ratings that she keeps in a race, in place of those of her entry. */
        RATINGS,
        ENTRY
    }

    /** The subject is a boat or a leg's number, and is empty for a fact about the whole class. */
    record Line(String race, String fleet, Fact fact, String subject) {}

    /**
     * A code with all that came with it. Each percentage is of the DNF score, and is for something other than a Z flag.
     *
     * @param beneath where the code ends her race, the code of the first penalty that is on record beside it
     */
    record Code(String name, int zFlags, List<Integer> percents, int seconds, Integer points, String beneath) {
        Code(String name, int zFlags, List<Integer> percents, int seconds, Integer points) {
            this(name, zFlags, percents, seconds, points, null);
        }

        Code endedBy(String code) {
            return new Code(code, zFlags, percents, seconds, null, equals(NONE) ? null : name);
        }

        /** Null if she has no penalty on record. */
        Code afterHerFinish() {
            return beneath == null ? null : new Code(beneath, zFlags, percents, seconds, null);
        }

        static final Code NONE = of("");

        static Code of(String name) {
            return new Code(name, 0, List.of(), 0, null);
        }

        boolean endsHerRace() {
            return !List.of("", "ZFP", "SCP", "DPI", "RDG").contains(name);
        }
    }

    /** Her time-on-time factor and Portsmouth number are in thousandths, and her allowance is in seconds per mile. */
    record Ratings(int tot, int tod, int py) {}

    /** A signal, with the codes that were kept for the restart. */
    record CalledOff(int at, Map<String, Code> kept) {}

    private final Map<Line, Object> lines = new HashMap<>();

    /** The lines that have been written since it was copied, with a new value or with the old one. */
    final Set<Line> written = new HashSet<>();

    Notebook copy() {
        Notebook copy = new Notebook();
        copy.lines.putAll(lines);
        return copy;
    }

    Object get(Line line) {
        return lines.get(line);
    }

    Object get(String race, String fleet, Fact fact, String subject) {
        return get(new Line(race, fleet, fact, subject));
    }

    void put(Line line, Object value) {
        written.add(line);
        lines.compute(line, (key, old) -> Code.NONE.equals(value) ? null : value);
    }

    void put(String race, String fleet, Fact fact, String subject, Object value) {
        put(new Line(race, fleet, fact, subject), value);
    }

    /** In seconds after midnight, like every time here, or null. */
    Integer start(String race, String fleet) {
        return (Integer) get(race, fleet, Fact.START, "");
    }

    Integer finish(String race, String fleet, String boat) {
        return (Integer) get(race, fleet, Fact.FINISH, boat);
    }

    Code code(String race, String fleet, String boat) {
        return get(race, fleet, Fact.CODE, boat) instanceof Code code ? code : Code.NONE;
    }

    /** In the order in which they were written, since each subject begins with its step of the day. */
    List<Line> lines(String race, String fleet, Fact fact) {
        return lines.keySet().stream()
                .filter(line -> line.fact == fact && line.race.equals(race) && line.fleet.equals(fleet))
                .sorted(Comparator.comparing(Line::subject))
                .toList();
    }

    List<CalledOff> calledOff(String race, String fleet) {
        return lines(race, fleet, Fact.CALLED_OFF).stream()
                .map(line -> (CalledOff) get(line))
                .toList();
    }

    /** What she kept at the last start that was called off. */
    Code brought(String race, String fleet, String boat) {
        List<CalledOff> all = calledOff(race, fleet);
        return all.isEmpty() ? Code.NONE : all.get(all.size() - 1).kept.getOrDefault(boat, Code.NONE);
    }

    boolean isFinal(String race, String fleet) {
        return get(race, fleet, Fact.FINAL, "") != null;
    }

    Ratings ratings(String fleet, String boat) {
        return (Ratings) get("", fleet, Fact.ENTRY, boat);
    }

    Ratings ratings(String race, String fleet, String boat) {
        return get(race, fleet, Fact.RATINGS, boat) instanceof Ratings kept ? kept : ratings(fleet, boat);
    }

    List<String> boats(String fleet) {
        return lines("", fleet, Fact.ENTRY).stream().map(Line::subject).toList();
    }

    Set<Line> differences(Notebook other) {
        Set<Line> all = new HashSet<>(lines.keySet());
        all.addAll(other.lines.keySet());
        all.removeIf(line -> Objects.equals(get(line), other.get(line)));
        return all;
    }
}
