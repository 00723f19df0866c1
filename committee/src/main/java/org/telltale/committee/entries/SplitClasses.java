package org.telltale.committee.entries;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.committee.action.Refusal;
import org.telltale.notation.Field;
import org.telltale.notation.Json;
import org.telltale.regatta.Boat;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.regatta.Regatta;
import org.telltale.words.Phrase;

/**
 * Puts the whole fleet into new classes. A race carries over to them with its starts, courses and results. One that is final,
 * or whose new classes would mix boats that sailed it differently, stays with the old classes, which are kept for it.
 *
 * @param rating what the boats were grouped by. It chooses the method where their old class had none
 */
public record SplitClasses(List<Group> groups, String rating) implements Action {
    private static final Map<String, String> METHODS = Map.of(
            "TCC",
            "tot",
            "ECHO",
            "tot",
            "PY",
            "py",
            "PHRF",
            "phrf-tot",
            "ToD",
            "tod",
            "APH",
            "pcs",
            "GPH",
            "pcs",
            "CDL",
            "pcs",
            "NPV",
            "npv",
            "IOR",
            "ior-tot");

    /** A class of boats that have no rating is scored with no handicap. */
    public record Group(String name, List<String> boats, boolean unrated) {}

    private record NewClass(String id, List<Boat> boats) {}

    public static SplitClasses read(ActionFields fields) {
        fields.only("groups", "rating");
        List<Group> groups = fields.get("groups").list(group -> {
            List<String> boats =
                    group.only("name", "boats", "unrated").get("boats").list(Field::id);
            if (boats.isEmpty()) {
                throw group.get("boats").fault(Phrase.of("is missing"));
            }
            return new Group(group.get("name").id(), boats, group.get("unrated").flag());
        });
        if (groups.isEmpty()) {
            throw fields.get("groups").fault(Phrase.of("is missing"));
        }
        return new SplitClasses(groups, fields.get("rating").or("", Field::id));
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Regatta regatta = day.regatta();
        requireEveryBoatOnce(day);
        Changes changes = new Changes(
                day,
                rating.isEmpty()
                        ? Phrase.of("Split the fleet into classes")
                        : Phrase.of("Split the fleet into {0} classes by {1}", groups.size(), rating));
        ClassRaces.written(changes, regatta.classes().get(0));
        List<NewClass> made =
                groups.stream().map(group -> add(day, changes, group)).toList();
        List<Race> staying =
                regatta.races().stream().filter(race -> stays(day, race, made)).toList();
        List<RaceClass> kept = regatta.classes().stream()
                .filter(each -> staying.stream().anyMatch(race -> race.isSailedBy(each)))
                .toList();
        List<RaceClass> dropped =
                regatta.classes().stream().filter(each -> !kept.contains(each)).toList();
        dropped.forEach(
                old -> Patches.removeItems(changes.document(), "classes", each -> Changes.hasId(each, old.id())));
        for (NewClass each : made) {
            each.boats()
                    .forEach(boat -> Patches.setIds(
                            changes.item("boats", boat.id()),
                            "classes",
                            Stream.concat(
                                            Stream.of(each.id()),
                                            kept.stream().filter(boat::sailsIn).map(RaceClass::id))
                                    .toList()));
        }
        for (Race race : regatta.races()) {
            if (staying.contains(race)) {
                Patches.setIds(
                        changes.race(race),
                        "classes",
                        Sailed.ids(kept.stream().filter(race::isSailedBy).toList()));
                dropped.forEach(old -> ClassRaces.forget(changes, race, old.id()));
            } else {
                carryOver(day, changes, race, made, !kept.isEmpty());
            }
        }
        tell(day, changes, staying, kept);
        return changes;
    }

    private void requireEveryBoatOnce(RaceDay day) {
        List<String> named = groups.stream()
                .flatMap(group -> group.boats().stream())
                .map(id -> day.boat(id).id())
                .toList();
        for (Boat boat : day.regatta().boats()) {
            if (named.stream().filter(boat.id()::equals).count() != 1) {
                throw new Refusal(Phrase.of("{0} has to be in exactly one of the new classes", boat.label()));
            }
        }
    }

    /** It takes the rules of the class that most of its boats come from. */
    private NewClass add(RaceDay day, Changes changes, Group group) {
        List<Boat> boats = group.boats().stream().map(day::boat).toList();
        RaceClass source = day.regatta().classes().stream()
                .reduce((one, other) -> count(boats, other) > count(boats, one) ? other : one)
                .orElseThrow();
        ArrayNode classes = changes.document().withArrayProperty("classes");
        String id = Patches.freeId(
                group.name(),
                classes.valueStream()
                        .map(each -> each.path("id").asText().strip())
                        .toList());
        ObjectNode written = classes.addObject().put("id", id).put("name", group.name());
        written.setAll(changes.item("classes", source.id()).deepCopy().retain("scoring", "series"));
        String method = METHODS.get(rating);
        if (group.unrated()) {
            written.remove("scoring");
        } else if (!written.hasNonNull("scoring") && method != null) {
            ObjectNode scoring = written.putObject("scoring").put("method", method);
            if (rating.equals("ECHO")) {
                scoring.put("rating", "echo");
            }
        }
        dropScratchBoat(written.path("scoring"), boats);
        return new NewClass(id, boats);
    }

    private static long count(List<Boat> boats, RaceClass raceClass) {
        return boats.stream().filter(boat -> boat.sailsIn(raceClass)).count();
    }

    private static void dropScratchBoat(JsonNode scoring, List<Boat> boats) {
        if (scoring instanceof ObjectNode written
                && boats.stream()
                        .noneMatch(boat -> boat.id()
                                .equals(written.path("scratchBoat").asText().strip()))) {
            written.remove("scratchBoat");
        }
    }

    private static boolean stays(RaceDay day, Race race, List<NewClass> made) {
        return day.regatta().classes().stream().anyMatch(each -> race.isSailedBy(each) && day.isFinal(race, each))
                || race.results().stream().anyMatch(result -> !result.classes().isEmpty())
                || (Sailed.hasBegun(day, race) && !made.stream().allMatch(each -> isAlike(day, race, each)));
    }

    /** Whether all the boats of a new class had one start, one course and one method in a race, or none of them sailed it. */
    private static boolean isAlike(RaceDay day, Race race, NewClass raceClass) {
        List<RaceClass> sources = sources(day, race, raceClass);
        return sources.isEmpty()
                || (raceClass.boats().stream().allMatch(boat -> sources.stream().anyMatch(boat::sailsIn))
                        && sources.stream()
                                        .map(each -> asSailed(day, race, each))
                                        .distinct()
                                        .count()
                                == 1);
    }

    private static List<Object> asSailed(RaceDay day, Race race, RaceClass raceClass) {
        JsonNode ruling = day.file()
                .document()
                .path("races")
                .path(day.regatta().races().indexOf(race))
                .path("rulings")
                .path(raceClass.id());
        ObjectNode course = ruling instanceof ObjectNode written
                ? written.remove(List.of("watchedFrom", "heldWind"))
                : Json.object();
        return Arrays.asList(race.startOf(raceClass), course, race.scoring().get(raceClass.id()));
    }

    private static List<RaceClass> sources(RaceDay day, Race race, NewClass raceClass) {
        return day.regatta().classes().stream()
                .filter(each -> race.isSailedBy(each) && count(raceClass.boats(), each) > 0)
                .toList();
    }

    private static void carryOver(RaceDay day, Changes changes, Race race, List<NewClass> made, boolean oldOnesStay) {
        List<NewClass> sailing = made.stream()
                .filter(each -> !sources(day, race, each).isEmpty())
                .toList();
        for (NewClass each : sailing) {
            if (isAlike(day, race, each)) {
                ClassRaces.copy(changes, race, sources(day, race, each).get(0).id(), each.id());
                dropScratchBoat(changes.race(race).path("scoring").path(each.id()), each.boats());
            } else if (!race.starts().isEmpty()) {
                changes.warn(Phrase.of(
                        "Set the start of {0} in {1}: its boats had different ones.",
                        changes.item("classes", each.id()).path("name").asText(), race.name()));
            }
        }
        day.regatta().classes().forEach(old -> ClassRaces.forget(changes, race, old.id()));
        if (sailing.isEmpty()) {
            Removals.race(changes, changes.race(race));
        } else if (oldOnesStay || !race.classes().isEmpty()) {
            Patches.setIds(
                    changes.race(race),
                    "classes",
                    sailing.stream().map(NewClass::id).toList());
        }
    }

    /** A split that touches a race which has begun is a question. */
    private static void tell(RaceDay day, Changes changes, List<Race> staying, List<RaceClass> kept) {
        List<Race> rescored = day.regatta().races().stream()
                .filter(race -> !staying.contains(race) && Sailed.hasBegun(day, race))
                .toList();
        List<Phrase> effects = new ArrayList<>();
        if (!staying.isEmpty()) {
            effects.add(Phrase.of(
                    "These races stay as they were scored, and do not count for the new classes: {0}. For them the old classes are kept: {1}.",
                    Sailed.names(staying), kept.stream().map(RaceClass::name).collect(Collectors.joining(", "))));
        }
        if (!rescored.isEmpty()) {
            effects.add(Phrase.of("These races are scored again in the new classes: {0}.", Sailed.names(rescored)));
        }
        effects.stream()
                .reduce((one, other) -> Phrase.of("{0} {1}", one, other))
                .ifPresent(day::ask);
        effects.forEach(changes::warn);
    }
}
