package org.telltale.ingest.simulation;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.telltale.ingest.simulation.Notebook.CalledOff;
import org.telltale.ingest.simulation.Notebook.Code;
import org.telltale.ingest.simulation.Notebook.Fact;
import org.telltale.ingest.simulation.Notebook.Ratings;

/** What each action does to the notebook, by the reference's table of actions and the Racing Rules of Sailing. */
final class ModelCommittee {
    static final List<String> FLEETS = List.of("fast", "slow", "club");
    static final List<String> RACES = List.of("r1", "r2", "r3");

    private static final List<String> BLACK_FLAG = List.of("BFD", "DNE");

    private final Notebook book;
    private final JsonNode action;
    private final String race;
    private final String boat;
    private final int now;

    /** The model's refusal. */
    static final class No extends RuntimeException {
        private static final long serialVersionUID = 1L;

        No(String why) {
            super(why, null, false, false);
        }
    }

    private ModelCommittee(Notebook book, JsonNode action, int now) {
        this.book = book;
        this.action = action;
        this.now = now;
        race = action.path("race").asText();
        boat = action.path("boat").asText();
    }

    static Notebook take(Notebook before, JsonNode action, int now) {
        Notebook after = before.copy();
        new ModelCommittee(after, action, now).take();
        requireSense(after);
        return after;
    }

    /** Every finish follows its class's start. */
    static void requireSense(Notebook book) {
        for (String race : RACES) {
            for (String fleet : FLEETS) {
                Integer start = book.start(race, fleet);
                for (String boat : book.boats(fleet)) {
                    Integer finish = book.finish(race, fleet, boat);
                    require(finish == null || (start != null && finish > start), "a finish with no start before it");
                }
            }
        }
    }

    private void take() {
        switch (action.get("action").asText()) {
            case "start" ->
                open(where(named(), fleet -> !time("time").equals(book.start(race, fleet))))
                        .forEach(fleet -> book.put(race, fleet, Fact.START, "", time("time")));
            case "postpone", "recall", "abandon" ->
                some(where(open(named()), this::hasStart)).forEach(this::callOff);
            case "finish" -> finishing().forEach(this::finish);
            case "take-time" -> takeTime();
            case "code" -> open(sailing()).forEach(fleet -> book.put(race, fleet, Fact.CODE, boat, code()));
            case "penalize" -> open(sailing()).forEach(this::penalize);
            case "shorten" -> open(named()).forEach(this::shorten);
            case "move-mark" -> moveMark();
            case "enter-boat" -> named().forEach(this::enter);
            case "change-boat" -> hers().forEach(this::rerate);
            case "code-remaining" -> open(named()).forEach(this::codeRemaining);
            case "clear-result" ->
                open(hers()).forEach(fleet -> {
                    book.put(race, fleet, Fact.FINISH, boat, null);
                    book.put(race, fleet, Fact.CODE, boat, null);
                });
            case "make-final" ->
                where(named(), fleet -> !book.isFinal(race, fleet)).forEach(this::makeFinal);
            case "reopen" -> named().forEach(fleet -> book.put(race, fleet, Fact.FINAL, "", null));
            default -> throw new IllegalArgumentException(action.toString());
        }
    }

    /** A recall follows the starting signal and a postponement comes before it, whatever the clock says. */
    private void callOff(String fleet) {
        String signal = action.get("action").asText();
        boolean afterTheGun =
                signal.equals("recall") || (signal.equals("abandon") && time("at") >= book.start(race, fleet));
        Map<String, Code> kept = new TreeMap<>();
        for (String each : book.boats(fleet)) {
            Code code = book.code(race, fleet, each);
            Code brought = book.brought(race, fleet, each);
            // Her Z flag penalties outlive another code, but not the committee's taking her code away (RRS 30.2).
            int zFlags = code.zFlags() == 0 && !code.equals(Code.NONE)
                    ? brought.zFlags()
                    : afterTheGun ? code.zFlags() : Math.min(code.zFlags(), brought.zFlags());
            boolean blackFlagged =
                    BLACK_FLAG.contains(code.name()) && (afterTheGun || BLACK_FLAG.contains(brought.name()));
            kept.put(each, new Code(blackFlagged ? code.name() : zFlags > 0 ? "ZFP" : "", zFlags, List.of(), 0, null));
            book.put(race, fleet, Fact.FINISH, each, null);
            book.put(race, fleet, Fact.CODE, each, kept.get(each));
        }
        book.put(race, fleet, Fact.SHORTENED, "", null);
        book.lines(race, fleet, Fact.FIRST_LEG).forEach(line -> book.put(line, null));
        List.of("1", "2", "3", "4").forEach(leg -> book.put(race, fleet, Fact.LEG, leg, null));
        book.put(race, fleet, Fact.START, "", null);
        book.put(race, "", Fact.TAPS, "", null);
        book.put(
                race,
                fleet,
                Fact.CALLED_OFF,
                "%06d".formatted(now) + action.get("id").asText(),
                new CalledOff(time("at"), kept));
    }

    private List<String> finishing() {
        Predicate<String> started = fleet -> hasStart(fleet) && book.start(race, fleet) < time("time");
        if (action.has("classes")) {
            require(hers().stream().allMatch(started), "she has not started");
            return open(hers());
        }
        List<String> open = some(where(hers(), started.and(fleet -> !book.isFinal(race, fleet))));
        List<String> finished = where(open, fleet -> book.finish(race, fleet, boat) != null);
        List<String> racing =
                where(open, fleet -> !finished.contains(fleet) && !hasStopped(book.code(race, fleet, boat)));
        if (!racing.isEmpty()) {
            return racing;
        }
        require(
                finished.stream()
                                .map(fleet -> book.finish(race, fleet, boat))
                                .distinct()
                                .count()
                        < 2,
                "which of her finishes?");
        return finished.isEmpty() ? open : finished;
    }

    private static boolean hasStopped(Code code) {
        return List.of("DNC", "DNS", "DNF", "RET").contains(code.name());
    }

    private void finish(String fleet) {
        book.put(race, fleet, Fact.FINISH, boat, time("time"));
        String code = book.code(race, fleet, boat).name();
        if (List.of("DNC", "DNS", "DNF").contains(code)) {
            book.put(race, fleet, Fact.CODE, boat, book.code(race, fleet, boat).afterHerFinish());
        } else if (code.equals("BFD") && book.brought(race, fleet, boat).name().equals("BFD")) {
            book.put(race, fleet, Fact.CODE, boat, Code.of("DNE"));
        }
    }

    /** A tap that cannot be her first finish is kept with no name, and scores nothing. */
    private void takeTime() {
        book.put(race, "", Fact.TAPS, "", null);
        List<String> fleets;
        try {
            fleets = finishing();
        } catch (No unnamed) {
            return;
        }
        if (fleets.stream()
                .map(fleet -> book.finish(race, fleet, boat))
                .allMatch(finish -> finish == null || finish.equals(time("time")))) {
            fleets.forEach(this::finish);
        }
    }

    private Code code() {
        String name = action.path("code").asText();
        return new Code(
                name,
                name.equals("ZFP") ? 1 : 0,
                name.equals("SCP") ? List.of(action.get("penaltyPercent").asInt()) : List.of(),
                action.path("penaltySeconds").asInt(),
                action.has("points") ? Integer.valueOf(action.get("points").asInt()) : null);
    }

    private void penalize(String fleet) {
        Code had = book.code(race, fleet, boat);
        Code more = code();
        require(had.points() == null, "her points are set");
        book.put(
                race,
                fleet,
                Fact.CODE,
                boat,
                new Code(
                        had.name().isEmpty() ? more.name() : had.name(),
                        had.zFlags() + more.zFlags(),
                        Stream.concat(had.percents().stream(), more.percents().stream())
                                .toList(),
                        had.seconds() + more.seconds(),
                        null,
                        had.endsHerRace() && had.beneath() == null ? more.name() : had.beneath()));
    }

    private void shorten(String fleet) {
        require(
                book.calledOff(race, fleet).stream().allMatch(off -> off.at() <= time("at")),
                "that race was called off");
        book.put(race, fleet, Fact.SHORTENED, "", action.get("afterLeg").numberValue());
    }

    /** The windward mark moves for the second beat, which is leg 3, or after a class's last rounding. */
    private void moveMark() {
        String id = action.get("id").asText();
        book.put(race, "", Fact.MOVE, id, (int)
                Math.round(action.get("lat").asDouble() * ModelScorer.HUNDREDTHS_IN_A_DEGREE));
        for (String fleet : FLEETS) {
            int first = action.at("/firstLegs/" + fleet).asInt(Integer.MAX_VALUE);
            book.put(race, fleet, Fact.FIRST_LEG, id, first);
            require(first != 5, "there are only four legs");
            if (first == 3) {
                open(List.of(fleet));
                List.of("3", "4").forEach(leg -> book.put(race, fleet, Fact.LEG, leg, null));
            }
        }
    }

    /** A late entry may change the points for codes in a final race (A5.2), and no time. */
    private void enter(String fleet) {
        String name = action.get("name").asText();
        ModelScorer before = new ModelScorer(book.copy(), fleet);
        book.put("", fleet, Fact.ENTRY, name, ratings());
        for (String each : RACES) {
            book.put(each, fleet, Fact.RATINGS, name, null);
            Map<String, ModelScorer.Row> rows = new ModelScorer(book, fleet).race(each);
            before.race(each)
                    .forEach((other, row) -> require(
                            !book.isFinal(each, fleet)
                                    || row.corrected() == rows.get(other).corrected(),
                            "it is final"));
        }
    }

    private void rerate(String fleet) {
        for (String each : RACES) {
            boolean keeps = book.isFinal(each, fleet)
                    || RACES.indexOf(each) < RACES.indexOf(action.get("from").asText());
            book.put(each, fleet, Fact.RATINGS, boat, keeps ? book.ratings(each, fleet, boat) : null);
        }
        book.put("", fleet, Fact.ENTRY, boat, ratings());
    }

    private Ratings ratings() {
        JsonNode given = action.get("ratings");
        return new Ratings(
                (int) Math.round(given.get("tot").asDouble() * 1000),
                given.get("tod").asInt(),
                given.get("py").asInt());
    }

    private List<String> unaccounted(String fleet) {
        return where(book.boats(fleet), each -> {
            Code code = book.code(race, fleet, each);
            return book.finish(race, fleet, each) == null && !code.endsHerRace() && code.points() == null;
        });
    }

    private void codeRemaining(String fleet) {
        unaccounted(fleet)
                .forEach(each -> book.put(
                        race,
                        fleet,
                        Fact.CODE,
                        each,
                        book.code(race, fleet, each).endedBy(code().name())));
    }

    /** A boat of which nothing is known did not come. One with only a penalty came, and must be accounted for. */
    private void makeFinal(String fleet) {
        require(hasStart(fleet) && book.start(race, fleet) <= now, "it has not started");
        some(where(
                book.boats(fleet),
                each -> book.finish(race, fleet, each) != null
                        ? !book.code(race, fleet, each).name().equals("DNC")
                        : !List.of("", "DNC")
                                .contains(book.code(race, fleet, each).name())));
        for (String each : unaccounted(fleet)) {
            require(book.code(race, fleet, each).equals(Code.NONE), "a boat is still out");
            book.put(race, fleet, Fact.CODE, each, Code.of("DNC"));
        }
        List<Integer> legs = new ModelScorer(book, fleet).legs(race);
        for (int leg = 1; leg <= legs.size(); leg++) {
            book.put(race, fleet, Fact.LEG, String.valueOf(leg), legs.get(leg - 1));
        }
        book.put(race, fleet, Fact.FINAL, "", now);
    }

    private List<String> named() {
        return action.has("classes")
                ? action.get("classes").valueStream().map(JsonNode::asText).toList()
                : FLEETS;
    }

    private List<String> hers() {
        List<String> hers = some(where(named(), fleet -> book.ratings(fleet, boat) != null));
        require(!action.has("classes") || hers.equals(named()), "she is not in that class");
        return hers;
    }

    /** A code that names no class is not meant for one whose race is called off, if she has another. */
    private List<String> sailing() {
        List<String> sailing = where(
                hers(), fleet -> hasStart(fleet) || book.calledOff(race, fleet).isEmpty());
        return action.has("classes") || sailing.isEmpty() ? hers() : sailing;
    }

    private boolean hasStart(String fleet) {
        return book.start(race, fleet) != null;
    }

    private List<String> open(List<String> fleets) {
        require(fleets.stream().noneMatch(fleet -> book.isFinal(race, fleet)), "it is final");
        return fleets;
    }

    private static List<String> some(List<String> fleets) {
        require(!fleets.isEmpty(), "it fits no class");
        return fleets;
    }

    private static List<String> where(List<String> all, Predicate<String> test) {
        return all.stream().filter(test).toList();
    }

    private Integer time(String field) {
        return action.has(field)
                ? OffsetDateTime.parse(action.get(field).asText()).toLocalTime().toSecondOfDay()
                : now;
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new No(otherwise);
        }
    }
}
