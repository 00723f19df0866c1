package org.telltale.imports;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.edits.Differences;
import org.telltale.notation.Json;
import org.telltale.notation.Times;
import org.telltale.regatta.Boat;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.regatta.Regatta;
import org.telltale.regattafile.BoatResults;
import org.telltale.regattafile.RegattaFile;
import org.telltale.words.Phrase;

/** What an import does to a regatta, in sentences for a race officer. It compares the two files, so it misses nothing. */
public final class ImportChanges {
    private static final int MOST_LINES = 500;
    private static final String NOTHING = "–";
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss");

    /** What overwrites or removes comes before what only adds. */
    private enum Kind {
        DECISION,
        REMOVED,
        FINISH_CHANGED,
        BOAT_CHANGED,
        RERATED,
        OTHER,
        RACE_MADE,
        ENTERED,
        FINISH_ADDED,
        RACE_RATING
    }

    private final Regatta before;
    private final Regatta after;
    private final Map<Kind, Set<Phrase>> lines = new EnumMap<>(Kind.class);
    private final Set<Phrase> decisionsLost = new LinkedHashSet<>();

    public ImportChanges(RegattaFile before, RegattaFile after) {
        this.before = before.regatta();
        this.after = after.regatta();
        JsonNode was = before.document();
        JsonNode is = after.document();
        classes(items(was, "classes"), items(is, "classes"));
        boats(items(was, "boats"), items(is, "boats"));
        races(items(was, "races"), items(is, "races"));
        others(this.after.name(), was, is, "classes", "boats", "races");
    }

    private void add(Kind kind, Phrase line) {
        lines.computeIfAbsent(kind, unused -> new LinkedHashSet<>()).add(line);
    }

    private static Map<String, JsonNode> items(JsonNode document, String list) {
        return byId(
                document.path(list).valueStream().toList(),
                item -> item.path("id").asText().strip());
    }

    private static <T> Map<String, T> byId(List<T> items, Function<T, String> id) {
        return items.stream().collect(Collectors.toMap(id, item -> item, (one, other) -> one, LinkedHashMap::new));
    }

    /** Names the fields that differ and have no sentence of their own. It shows no value, as some are secret keys. */
    private void others(String owner, JsonNode was, JsonNode is, String... told) {
        Function<JsonNode, ObjectNode> rest =
                item -> Json.object().<ObjectNode>setAll((ObjectNode) item).remove(List.of(told));
        String fields = Differences.between(rest.apply(was), rest.apply(is)).stream()
                .map(change -> change.path().get(0))
                .distinct()
                .collect(Collectors.joining(", "));
        if (!fields.isEmpty()) {
            add(Kind.OTHER, Phrase.of("These settings of {0} change: {1}.", owner, fields));
        }
    }

    private void classes(Map<String, JsonNode> was, Map<String, JsonNode> is) {
        Map<String, RaceClass> known = byId(before.classes(), RaceClass::id);
        for (RaceClass raceClass : after.classes()) {
            RaceClass old = known.remove(raceClass.id());
            String method = raceClass.scoring().method();
            if (old == null) {
                add(Kind.OTHER, Phrase.of("The class {0} is new, and is scored by {1}.", raceClass.name(), method));
                continue;
            }
            boolean sameMethod = old.scoring().method().equals(method);
            if (!sameMethod) {
                add(
                        Kind.OTHER,
                        Phrase.of(
                                "The class {0} is scored by {1}, in place of {2}.",
                                raceClass.name(), method, old.scoring().method()));
            }
            others(
                    raceClass.name(),
                    was.getOrDefault(old.id(), Json.object()),
                    is.getOrDefault(old.id(), Json.object()),
                    "id",
                    sameMethod ? "id" : "scoring");
        }
        known.values().stream()
                .filter(old -> was.containsKey(old.id()))
                .forEach(old -> add(Kind.REMOVED, Phrase.of("The class {0} is removed.", old.name())));
    }

    private static String fullName(Boat boat) {
        return boat.name() != null && boat.sailNumber() != null
                ? boat.name() + " (" + boat.sailNumber() + ")"
                : boat.label();
    }

    private static String classNames(Regatta regatta, Boat boat) {
        return regatta.classes().stream()
                .filter(boat::sailsIn)
                .map(RaceClass::name)
                .collect(Collectors.joining(" + "));
    }

    private void boats(Map<String, JsonNode> was, Map<String, JsonNode> is) {
        Map<String, Boat> known = byId(before.boats(), Boat::id);
        for (Boat boat : after.boats()) {
            Boat old = known.remove(boat.id());
            if (old == null) {
                add(Kind.ENTERED, Phrase.of("{0} is entered in {1}.", fullName(boat), classNames(after, boat)));
                continue;
            }
            if (!fullName(old).equals(fullName(boat))) {
                add(Kind.BOAT_CHANGED, Phrase.of("{0} is renamed {1}.", fullName(old), fullName(boat)));
            }
            if (!classNames(before, old).equals(classNames(after, boat))) {
                add(
                        Kind.BOAT_CHANGED,
                        Phrase.of(
                                "{0} sails in {1}, in place of {2}.",
                                boat.label(), classNames(after, boat), classNames(before, old)));
            }
            JsonNode oldWritten = was.getOrDefault(boat.id(), Json.object());
            JsonNode written = is.getOrDefault(boat.id(), Json.object());
            JsonNode from = oldWritten.path("ratings");
            JsonNode to = written.path("ratings");
            Stream.of(from, to)
                    .flatMap(JsonNode::propertyStream)
                    .map(Map.Entry::getKey)
                    .filter(name -> !Json.isSame(from.path(name), to.path(name)))
                    .forEach(name -> add(
                            Kind.RERATED,
                            Phrase.of(
                                    "The rating {0} of {1} changes from {2} to {3}.",
                                    name, boat.label(), rating(from.path(name)), rating(to.path(name)))));
            others(boat.label(), oldWritten, written, "name", "sailNumber", "classes", "ratings");
        }
        known.values().forEach(old -> add(Kind.REMOVED, Phrase.of("The boat {0} is removed.", fullName(old))));
    }

    /** A certificate is told by its reference, its boat and its single number. */
    private static String rating(JsonNode rating) {
        if (!rating.isContainerNode()) {
            return rating.isMissingNode() || rating.isNull() ? NOTHING : rating.asText();
        }
        String told = Stream.of("RefNo", "YachtName", "SailNo", "APHD", "GPH", "ratingFt", "ratingM", "gph")
                .filter(rating::hasNonNull)
                .map(field -> (rating.get(field).isNumber() ? field + " " : "")
                        + rating.get(field).asText())
                .collect(Collectors.joining(", "));
        return "(" + (told.isEmpty() ? "…" : told) + ")";
    }

    private void races(Map<String, JsonNode> was, Map<String, JsonNode> is) {
        Map<String, Race> known = byId(before.races(), Race::id);
        for (Race race : after.races()) {
            Race old = known.remove(race.id());
            JsonNode oldWritten = was.getOrDefault(race.id(), Json.object());
            JsonNode written = is.getOrDefault(race.id(), Json.object());
            if (old == null) {
                add(Kind.RACE_MADE, Phrase.of("The race {0} is new.", race.name()));
            } else {
                others(race.name(), oldWritten, written, "start", "starts", "results", "sheet");
            }
            for (RaceClass raceClass : after.classes()) {
                Instant from = old == null ? null : old.startOf(raceClass);
                if (race.isSailedBy(raceClass) && !Objects.equals(from, race.startOf(raceClass))) {
                    add(
                            Kind.OTHER,
                            Phrase.of(
                                    "The start of {0} changes from {1} to {2}.",
                                    after.classes().size() > 1 ? race.name() + ", " + raceClass.name() : race.name(),
                                    moment(from),
                                    moment(race.startOf(raceClass))));
                }
            }
            results(race, Draft.byBoat(oldWritten), Draft.byBoat(written));
        }
        known.values().forEach(old -> add(Kind.REMOVED, Phrase.of("The race {0} is removed.", old.name())));
    }

    private String moment(@Nullable Instant time) {
        return time == null ? NOTHING : MOMENT.format(time.atZone(after.timeZone()));
    }

    private void results(Race race, Map<String, List<JsonNode>> was, Map<String, List<JsonNode>> is) {
        for (Boat boat : after.boats()) {
            List<JsonNode> old = was.getOrDefault(boat.id(), List.of());
            List<JsonNode> now = is.getOrDefault(boat.id(), List.of());
            if (old.equals(now)) {
                continue;
            }
            List<RaceClass> classes = after.classesOf(race, boat);
            BoatResults from = new BoatResults(classes, old);
            BoatResults to = new BoatResults(classes, now);
            boolean apart = Stream.concat(old.stream(), now.stream()).anyMatch(result -> result.hasNonNull("classes"));
            for (RaceClass raceClass : classes) {
                String title = apart ? race.name() + ", " + raceClass.name() : race.name();
                result(title, boat.label(), from.in(raceClass.id()), to.in(raceClass.id()));
            }
        }
    }

    private void result(String race, String boat, List<JsonNode> was, List<JsonNode> is) {
        Phrase from = finish(was);
        Phrase to = finish(is);
        if (from == null && to != null) {
            add(Kind.FINISH_ADDED, Phrase.of("{0}: {1} gets the finish {2}.", race, boat, to));
        } else if (from != null && !from.equals(to)) {
            add(
                    Kind.FINISH_CHANGED,
                    Phrase.of(
                            "{0}: the finish of {1} changes from {2} to {3}.",
                            race, boat, from, requireNonNullElse(to, Phrase.plain(NOTHING))));
        }
        ObjectNode old = Decisions.of(was);
        ObjectNode decision = Decisions.of(is);
        if (!Json.isSame(old, decision)) {
            Phrase line = old.isEmpty()
                    ? Phrase.of("{0}: {1} gets {2}.", race, boat, Decisions.words(decision))
                    : Phrase.of(
                            "{0}: {1} gets {2}, in place of {3}.",
                            race, boat, Decisions.words(decision), Decisions.words(old));
            add(Kind.DECISION, line);
            if (Decisions.stands(old)) {
                decisionsLost.add(line);
            }
        }
        if (!ratings(was).equals(ratings(is))) {
            add(
                    Kind.RACE_RATING,
                    ratings(is).isEmpty()
                            ? Phrase.of("{0}: {1} is scored on her present rating.", race, boat)
                            : Phrase.of("{0}: {1} is scored on the rating {2}.", race, boat, ratings(is)));
        }
    }

    private static String ratings(List<JsonNode> results) {
        return results.stream()
                .flatMap(result -> result.path("ratings").propertyStream())
                .map(rating -> rating.getKey() + " " + rating(rating.getValue()))
                .collect(Collectors.joining(", "));
    }

    private @Nullable Phrase finish(List<JsonNode> results) {
        Phrase finish = null;
        for (JsonNode result : results) {
            if (result.hasNonNull("finish")) {
                finish = Phrase.plain(moment(Times.parse(result.get("finish").asText(), after.timeZone())));
            } else if (result.hasNonNull("elapsedSeconds")) {
                finish = Phrase.of(
                        "{0} elapsed",
                        Times.duration(Math.round(result.get("elapsedSeconds").asDouble())));
            } else if (result.hasNonNull("place")) {
                finish = Phrase.of("place {0}", result.get("place").asText());
            }
        }
        return finish;
    }

    /** A sentence for each change, up to 500. */
    public List<Phrase> lines() {
        List<Phrase> all = lines.values().stream().flatMap(Set::stream).toList();
        List<Phrase> shown = new ArrayList<>(all.subList(0, Math.min(all.size(), MOST_LINES)));
        if (all.size() > MOST_LINES) {
            shown.add(Phrase.of("Further changes: {0}.", all.size() - MOST_LINES));
        }
        return shown;
    }

    /** The sentences that tell of a code, penalty or redress that is replaced or taken away. */
    public List<Phrase> decisionsLost() {
        return List.copyOf(decisionsLost);
    }

    /** How many changes there are of each kind. */
    public List<Phrase> counts() {
        return lines.entrySet().stream()
                .map(kind -> count(kind.getKey(), kind.getValue().size()))
                .toList();
    }

    private static Phrase count(Kind kind, int count) {
        return switch (kind) {
            case DECISION -> Phrase.of("codes and penalties: {0}", count);
            case REMOVED -> Phrase.of("boats, classes or races removed: {0}", count);
            case FINISH_CHANGED -> Phrase.of("finishes changed: {0}", count);
            case BOAT_CHANGED -> Phrase.of("entries changed: {0}", count);
            case RERATED -> Phrase.of("ratings changed: {0}", count);
            case OTHER -> Phrase.of("starts and settings: {0}", count);
            case RACE_MADE -> Phrase.of("new races: {0}", count);
            case ENTERED -> Phrase.of("boats entered: {0}", count);
            case FINISH_ADDED -> Phrase.of("finishes added: {0}", count);
            case RACE_RATING -> Phrase.of("ratings for one race: {0}", count);
        };
    }
}
