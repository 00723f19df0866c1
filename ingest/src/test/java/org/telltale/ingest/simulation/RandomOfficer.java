package org.telltale.ingest.simulation;

import static org.telltale.ingest.simulation.ModelCommittee.FLEETS;
import static org.telltale.ingest.simulation.ModelCommittee.RACES;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.telltale.ingest.simulation.Notebook.Fact;
import org.telltale.ingest.simulation.Notebook.Ratings;

/** Makes up a regatta and the actions of its day. Most suit the race as the officer last saw it, and some are mistakes. */
record RandomOfficer(RandomGenerator random) {
    static final int FIRST_GUN = 9 * 3600;

    /** Each race starts in its own part of the day, so the races stay in their order. */
    static final int SECONDS_A_RACE = 3 * 3600;

    /** Those that the state of a race may forbid. */
    static final List<String> KINDS = List.of(
            "start",
            "postpone",
            "recall",
            "abandon",
            "finish",
            "code",
            "penalize",
            "shorten",
            "code-remaining",
            "clear-result",
            "make-final");

    private static final Instant MIDNIGHT = Instant.parse("2026-06-13T00:00:00Z");
    private static final List<String> BOATS = List.of("auk", "brent", "coot", "diver", "eider", "fulmar", "gull");
    private static final List<String> CODES = List.of(
            "", "DSQ", "RET", "DNF", "DNS", "OCS", "UFD", "BFD", "BFD", "ZFP", "ZFP", "SCP", "SCP", "DPI", "RDG",
            "RDG");

    static Instant instant(int seconds) {
        return MIDNIGHT.plusSeconds(seconds);
    }

    /** Writes the same regatta into the notebook. Few ratings and round times make ties common. */
    ObjectNode regatta(String id, Notebook book) {
        ObjectNode file = JsonNodeFactory.instance.objectNode().put("id", id);
        for (String fleet : FLEETS) {
            ObjectNode written = file.withArrayProperty("classes").addObject().put("id", fleet);
            written.putObject("scoring")
                    .put("method", List.of("tot", "tod", "py").get(FLEETS.indexOf(fleet)));
        }
        for (String boat : BOATS) {
            Ratings ratings = ratings();
            ObjectNode written =
                    rated(file.withArrayProperty("boats").addObject().put("id", boat), ratings);
            for (String fleet : FLEETS) {
                if (FLEETS.indexOf(fleet) == BOATS.indexOf(boat) % FLEETS.size() || chance(30)) {
                    written.withArrayProperty("classes").add(fleet);
                    book.put("", fleet, Fact.ENTRY, boat, ratings);
                }
            }
        }
        ArrayNode buoys = file.putArray("marks");
        north(buoys.addObject().put("id", "vessel"), 0).put("lon", 0.001);
        north(buoys.addObject().put("id", "pin"), 0).put("lon", -0.001);
        north(buoys.addObject().put("id", "windward"), ModelScorer.WINDWARD);
        north(buoys.addObject().put("id", "leeward"), ModelScorer.LEEWARD);
        for (String race : RACES) {
            ObjectNode written = file.withArrayProperty("races").addObject().put("id", race);
            for (String marks : List.of("vessel pin", "windward", "leeward", "windward", "vessel pin")) {
                Stream.of(marks.split(" "))
                        .forEach(written.withObjectProperty("course")
                                .withArrayProperty("waypoints")
                                .addObject()
                                .putArray("marks")::add);
            }
            if (chance(60)) {
                int gun = FIRST_GUN + RACES.indexOf(race) * SECONDS_A_RACE + 600;
                written.put("start", instant(gun).toString());
                FLEETS.forEach(fleet -> book.put(race, fleet, Fact.START, "", gun));
            }
        }
        return file;
    }

    private static ObjectNode north(ObjectNode mark, int hundredths) {
        return mark.put("lat", hundredths / ModelScorer.HUNDREDTHS_IN_A_DEGREE).put("lon", 0);
    }

    /** A new windward mark for the race of the hour, which each class takes on its second beat or not at all. */
    ObjectNode move(int now) {
        ObjectNode action = JsonNodeFactory.instance
                .objectNode()
                .put("action", "move-mark")
                .put("race", RACES.get(current(now)))
                .put("mark", "windward");
        ObjectNode firstLegs = action.putObject("firstLegs");
        FLEETS.forEach(fleet ->
                firstLegs.set(fleet, chance(60) ? action.numberNode(chance(95) ? 3 : 5) : action.textNode("none")));
        return north(action, 80 + random.nextInt(90));
    }

    /** A late entry, or a boat's new ratings from some race on. */
    ObjectNode entry(Notebook book, String id) {
        ObjectNode action = JsonNodeFactory.instance.objectNode();
        String fleet = pick(FLEETS);
        if (chance(40)) {
            action.put("action", "enter-boat")
                    .put("name", id)
                    .putArray("classes")
                    .add(fleet);
            return rated(action, ratings());
        }
        String boat = pick(book.boats(fleet));
        Ratings old = book.ratings(fleet, boat);
        action.put("action", "change-boat").put("boat", boat).put("from", pick(RACES));
        return rated(action, new Ratings(old.tot() + 7, old.tod() - 5, old.py() - 9));
    }

    private static int current(int now) {
        return Math.min(RACES.size() - 1, (now - FIRST_GUN) / SECONDS_A_RACE);
    }

    private Ratings ratings() {
        return new Ratings(
                pick(List.of(955, 1000, 1000, 1037)),
                pick(List.of(600, 600, 615, 653)),
                pick(List.of(940, 1000, 1000, 1113)));
    }

    private static ObjectNode rated(ObjectNode boat, Ratings ratings) {
        boat.putObject("ratings")
                .put("tot", ratings.tot() / 1000.0)
                .put("tod", ratings.tod())
                .put("py", ratings.py());
        return boat;
    }

    ObjectNode action(Notebook seen, int now) {
        int current = current(now);
        String race = RACES.get(chance(80) ? current : random.nextInt(current + 1));
        String fleet = pick(FLEETS);
        String boat = chance(97) ? pick(seen.boats(fleet)) : pick(BOATS);
        Integer start = seen.start(race, fleet);
        String kind = kind(seen, race, fleet, now);
        ObjectNode action =
                JsonNodeFactory.instance.objectNode().put("action", kind).put("race", race);
        boolean ofABoat = List.of("finish", "take-time", "code", "penalize", "clear-result")
                .contains(kind);
        if (ofABoat) {
            action.put("boat", boat);
        }
        if (!kind.equals("take-time") && chance(ofABoat ? 40 : 88)) {
            String other = !ofABoat && chance(30) ? pick(FLEETS) : fleet;
            FLEETS.stream()
                    .filter(each -> each.equals(fleet) || each.equals(other))
                    .forEach(action.putArray("classes")::add);
        }
        int opening = FIRST_GUN + RACES.indexOf(race) * SECONDS_A_RACE;
        int moment = Math.min(now, opening + SECONDS_A_RACE - 300);
        switch (kind) {
            case "start" ->
                action.put(
                        "time",
                        instant(
                                        start == null
                                                ? (moment / 300 + 1) * 300
                                                : Math.min(opening + SECONDS_A_RACE, start + 300 * random.nextInt(2)))
                                .toString());
            case "finish", "take-time" ->
                action.put(
                        "time",
                        instant(Math.min(now, moment + 2400) / 900 * 900 - (chance(50) ? 0 : random.nextInt(200)))
                                .toString());
            case "postpone", "recall", "abandon" ->
                action.put("at", instant(now).toString());
            case "code" -> code(action, now, CODES);
            case "penalize" -> code(action, now, List.of("ZFP", "ZFP", "SCP", "DPI"));
            case "shorten" ->
                action.put("afterLeg", chance(20) ? null : pick(List.of(2, 3)))
                        .put("at", instant(now).toString());
            case "code-remaining" -> action.put("code", pick(List.of("DNF", "DNC")));
            default -> {}
        }
        return action;
    }

    private String kind(Notebook seen, String race, String fleet, int now) {
        Integer start = seen.start(race, fleet);
        if (chance(12)) {
            return pick(KINDS);
        }
        if (seen.isFinal(race, fleet)) {
            return chance(25) ? "reopen" : pick(KINDS);
        }
        if (start == null) {
            return "start";
        }
        if (now < start + 300) {
            return pick(List.of("code", "penalize", now < start ? "postpone" : "recall", "finish"));
        }
        if (seen.lines(race, fleet, Fact.FINISH).size() > 1 && chance(35)) {
            return pick(List.of("code-remaining", "make-final", "make-final", "shorten"));
        }
        return chance(70)
                ? pick(List.of("finish", "finish", "finish", "finish", "take-time", "code", "code", "penalize"))
                : pick(List.of(
                        "recall",
                        "abandon",
                        "code-remaining",
                        "clear-result",
                        "make-final",
                        "make-final",
                        "shorten",
                        "start"));
    }

    private void code(ObjectNode action, int now, List<String> codes) {
        String code = pick(codes);
        switch (code) {
            case "SCP" -> action.put("penaltyPercent", pick(List.of(10, 25, 40)));
            case "DPI" -> action.put("penaltySeconds", pick(List.of(30, 120)));
            case "RDG" -> action.put("points", 1 + random.nextInt(3));
            default -> {}
        }
        if (!code.isEmpty()) {
            action.put("code", code);
        }
        if (chance(30)) {
            action.put("at", instant(now).toString());
        }
    }

    boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    <T> T pick(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }
}
