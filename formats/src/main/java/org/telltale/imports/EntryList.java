package org.telltale.imports;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.notation.Json;
import org.telltale.notation.Numbers;
import org.telltale.notation.Table;
import org.telltale.notation.Table.Cells;
import org.telltale.notation.Table.Column;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Boat;
import org.telltale.regatta.RaceClass;
import org.telltale.regatta.Scoring;
import org.telltale.words.Phrase;

/** The boats of an entry list, or of a finish sheet that stands alone. */
final class EntryList {
    static final String CLASS_SEPARATOR = " + ";

    private final Draft draft;
    private final Table.Contents table;
    private final BoatIndex known;
    private final List<Headings.Rating> ratings = new ArrayList<>();
    private final Map<List<String>, String> seen = new HashMap<>();
    private final Map<String, Set<String>> classesOfBoat = new HashMap<>();
    private final Map<String, ObjectNode> ratingsOfBoat = new HashMap<>();

    private final Map<String, Integer> rowsBySail = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final @Nullable String measuredBy;

    EntryList(Draft draft, Table.Contents table) {
        this(draft, table, null);
    }

    /** The method is that of a sheet of measurements, which has no column of ratings to suggest one. */
    EntryList(Draft draft, Table.Contents table, @Nullable String measuredBy) {
        this.measuredBy = measuredBy;
        this.draft = draft;
        this.table = table;
        known = new BoatIndex(draft.before().boats());
        table.rows().forEach(row -> rowsBySail.merge(Headings.sail(row), 1, Integer::sum));
        if (Stream.of(Headings.ID, Headings.SAIL, Headings.BOAT, Headings.NAME, Headings.HELM)
                .noneMatch(table.columns()::contains)) {
            throw new BadInput(
                    "the headings",
                    "none names the boats. Add Sail No or Boat"
                            + table.warnings().stream()
                                    .map(warning -> "; " + warning)
                                    .collect(Collectors.joining()));
        }
        Headings.RATINGS.stream().filter(rating -> isUsed(rating.column())).forEach(ratings::add);
        if (isUsed(Headings.ANY_RATING)) {
            ratings.add(unnamedRating());
        }
    }

    private boolean isUsed(Column column) {
        return table.rows().stream().anyMatch(row -> !row.text(column).isEmpty());
    }

    private Headings.Rating unnamedRating() {
        Set<String> methods = draft.options().method() != null
                ? Set.of(draft.options().method())
                : draft.before().classes().stream()
                        .map(raceClass -> raceClass.scoring().method())
                        .collect(Collectors.toSet());
        return Headings.RATINGS.stream()
                .filter(rating -> methods.equals(Set.of(rating.method())))
                .findFirst()
                .map(rating -> new Headings.Rating(Headings.ANY_RATING, rating.path(), rating.method()))
                .orElseThrow(
                        () -> new BadInput(
                                "column Rating",
                                "it does not say what kind of rating this is. Call it TCC, PY or PHRF, say, or give the method"));
    }

    /** For a class that the list itself creates, from the ratings of its boats. */
    private String method(String className, Predicate<Cells> inClass) {
        List<Headings.Rating> named = ratings.stream()
                .filter(rating -> Stream.of(className.split("[^\\p{L}]+", -1)).anyMatch(rating.column()::isCalled))
                .toList();
        Set<String> methods = (named.size() == 1 ? named : ratings)
                .stream()
                        .filter(rating -> table.rows().stream()
                                .anyMatch(inClass.and(
                                        row -> !row.text(rating.column()).isEmpty())))
                        .map(Headings.Rating::method)
                        .collect(Collectors.toCollection(TreeSet::new));
        if (draft.options().method() == null && methods.size() > 1) {
            throw new BadInput(
                    "the headings",
                    "the ratings would serve " + String.join(" and ", methods)
                            + ". Give the method to score by, or classes that are named after them, as in IRC + ECHO");
        }
        return Optional.ofNullable(draft.options().method())
                .or(() -> methods.stream().findFirst())
                .or(() -> Optional.ofNullable(measuredBy))
                .orElse(isUsed(Headings.CERTIFICATE) ? "pcs" : "scratch");
    }

    /** Where there is a Fleet, Class is the boat's design. */
    private List<String> classNames(Cells row) {
        return classNames(row.text(table.columns().contains(Headings.FLEET) ? Headings.FLEET : Headings.CLASS));
    }

    static List<String> classNames(String cell) {
        return cell.isEmpty() ? List.of() : List.of(cell.split(Pattern.quote(CLASS_SEPARATOR), -1));
    }

    /**
     * Enters each row's boat, and gives her id by row.
     *
     * @param repeats whether a boat has a row for each race
     */
    Map<Cells, String> enter(boolean repeats) {
        if (!draft.hasClasses()
                && !methods().isEmpty()
                && table.rows().stream().allMatch(row -> classNames(row).isEmpty())) {
            draft.scoreAllBy(method("", row -> true));
        }
        Map<String, String> methods = new HashMap<>();
        Map<Cells, String> ids = new LinkedHashMap<>();
        for (Cells row : table.rows()) {
            if (isAnonymous(row, draft)) {
                continue;
            }
            List<String> classes = classNames(row).stream()
                    .map(name -> draft.classId(
                            name,
                            isKnownClass(name)
                                    ? ""
                                    : methods.computeIfAbsent(
                                            name,
                                            unused -> method(
                                                    name,
                                                    other -> classNames(other).contains(name)))))
                    .toList();
            String id = identify(row, classes, repeats);
            ObjectNode boat = draft.boat(id);
            known.withId(id)
                    .filter(old -> BoatIndex.areOtherNames(old.name(), Headings.name(row)))
                    .ifPresent(old -> draft.warn(
                            Phrase.of("{0} is renamed {1}. Is she the same boat?", old.label(), Headings.name(row))));
            Optional.of(Headings.name(row)).filter(name -> !name.isEmpty()).ifPresent(name -> boat.put("name", name));
            row.find(Headings.SAIL, written -> boat.put("sailNumber", Headings.sail(row)));
            Set<String> all = classesOfBoat.computeIfAbsent(id, unused -> keptClasses(id, classes));
            if (all.addAll(classes)) {
                all.forEach(boat.putArray("classes")::add);
            }
            if (!repeats) {
                requireOneRating(row, id);
            }
            rate(row, id);
            ids.put(row, id);
        }
        warnOfClasses();
        return ids;
    }

    /** A list for one rating system says nothing of her classes in another. */
    private Set<String> keptClasses(String id, List<String> listed) {
        Set<String> hers = known.withId(id).map(Boat::classes).orElse(Set.of());
        return listed.isEmpty() || methods().isEmpty()
                ? new LinkedHashSet<>()
                : draft.before().classes().stream()
                        .filter(raceClass ->
                                hers.contains(raceClass.id()) && !methods().contains(methodOf(raceClass)))
                        .map(RaceClass::id)
                        .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private List<String> methods() {
        return Stream.concat(ratings.stream().map(Headings.Rating::method), Stream.ofNullable(measuredBy))
                .toList();
    }

    private static String methodOf(RaceClass raceClass) {
        return raceClass.scoring() instanceof Scoring.TimeOnTime rule
                        && !rule.rating().path().equals("tot")
                ? "tot,rating=" + rule.rating().path()
                : raceClass.scoring().method();
    }

    private void warnOfClasses() {
        classesOfBoat.forEach((id, now) -> known.withId(id)
                .filter(boat -> !now.isEmpty())
                .ifPresent(boat -> boat.classes().stream()
                        .filter(old -> !now.contains(old))
                        .forEach(old -> draft.warn(boat.label() + " leaves the class " + BadInput.quote(old)))));
        long classes =
                classesOfBoat.values().stream().flatMap(Set::stream).distinct().count();
        if (draft.before().boats().isEmpty()
                && classes > 2
                && 2 * classes > classesOfBoat.size()
                && !table.columns().contains(Headings.FLEET)) {
            draft.warn("column Class: its " + classes
                    + " classes are scored apart. If they are designs that race together, add a Fleet column");
        }
    }

    /** She has one rating of each kind, whatever class she is in. */
    private void requireOneRating(Cells row, String id) {
        ObjectNode earlier = ratingsOfBoat.computeIfAbsent(id, unused -> Json.object());
        ratings(row).properties().forEach(rating -> {
            JsonNode other = earlier.replace(rating.getKey(), rating.getValue());
            if (other != null && !Json.isSame(other, rating.getValue())) {
                throw new BadInput(
                        row.place(),
                        "an earlier row gives her the rating " + other
                                + " in this column. Give each system a column of its own, such as IRC and ECHO");
            }
        });
    }

    private boolean isKnownClass(String name) {
        return draft.before().classes().stream()
                        .anyMatch(raceClass -> raceClass.id().equalsIgnoreCase(name)
                                || raceClass.name().equalsIgnoreCase(name))
                && draft.hasClasses();
    }

    static boolean isAnonymous(Cells row, Draft draft) {
        boolean anonymous = (row.text(Headings.ID) + Headings.sail(row) + Headings.name(row)).isEmpty();
        if (anonymous) {
            draft.warn(row.place() + ": left out, as it has no sail number and no name");
        }
        return anonymous;
    }

    /** A second row with the same number and name is the same boat only in another class or another race. */
    private String identify(Cells row, List<String> classes, boolean repeats) {
        String sail = Headings.sail(row);
        String name = Headings.name(row);
        if (!row.text(Headings.ID).isEmpty()) {
            return row.text(Headings.ID);
        }
        List<String> key = List.of(BoatIndex.key(sail), BoatIndex.key(name));
        String earlier = seen.get(key);
        if (earlier != null
                && (repeats
                        || (!name.isEmpty()
                                && !classesOfBoat
                                        .getOrDefault(earlier, Set.of())
                                        .containsAll(classes)))) {
            return earlier;
        }
        if (earlier != null) {
            draft.warn(row.place() + ": an earlier row has the same sail number and name. Both are entered");
        }
        boolean numberShared = !sail.isEmpty() && rowsBySail.getOrDefault(sail, 0) > 1;
        List<Boat> boats = known.matching(sail, name).stream()
                .filter(boat -> !classesOfBoat.containsKey(boat.id()))
                .filter(boat -> !numberShared || BoatIndex.key(boat.name()).equals(key.get(1)))
                .toList();
        if (boats.size() > 1 && !numberShared) {
            throw new BadInput(
                    row.place(), "this is ambiguous: it fits " + BoatIndex.describe(boats) + ". Add an Id column");
        }
        String id = boats.isEmpty()
                ? draft.newBoatId(sail.isEmpty() ? name : sail)
                : boats.get(0).id();
        seen.put(key, id);
        return id;
    }

    /** The ratings in a row, as a boat or a result holds them. */
    ObjectNode ratings(Cells row) {
        ObjectNode found = Json.object();
        for (Headings.Rating rating : ratings) {
            String[] path = rating.path().split("\\.", -1);
            // No yardstick is near 1, so its comma can only mark the thousands.
            row.find(
                            rating.column(),
                            text -> Numbers.decimal(
                                    rating.path().equals("py")
                                            ? text.replaceFirst("^(\\d)[,. ](\\d{3})$", "$1$2")
                                            : text))
                    .ifPresent(value -> (path.length == 1 ? found : found.withObjectProperty(path[0]))
                            .put(path[path.length - 1], value));
        }
        return found;
    }

    private void rate(Cells row, String id) {
        ObjectNode changed = ratings(row);
        JsonNode old = draft.boat(id).path("ratings");
        changed.properties().forEach(rating -> {
            if (rating.getValue() instanceof ObjectNode part && old.get(rating.getKey()) instanceof ObjectNode whole) {
                whole.properties().forEach(field -> part.putIfAbsent(field.getKey(), field.getValue()));
            }
        });
        row.find(Headings.CERTIFICATE, reference -> reference)
                .filter(reference ->
                        !reference.equalsIgnoreCase(old.at("/orc/RefNo").asText()))
                .ifPresent(reference -> changed.putObject("orc").put("RefNo", reference));
        if (!changed.isEmpty()) {
            draft.rate(id, changed);
        }
    }
}
