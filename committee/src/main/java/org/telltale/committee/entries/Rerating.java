package org.telltale.committee.entries;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.handicap.Entry;
import org.telltale.measured.RatingSystem;
import org.telltale.notation.Json;
import org.telltale.regatta.Boat;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.regatta.Ratings;
import org.telltale.words.Phrase;

/** Gives a boat new ratings. A race that is to keep the old ones gets them in her result, where they replace her own. */
record Rerating(RaceDay day, Changes changes, Boat boat) {
    /** Her length is no handicap. */
    private static final String LENGTH = "loa";

    private static final Map<String, RatingSystem> MEASURED = Map.of("npv", RatingSystem.NPV, "rpo", RatingSystem.RPO);

    /**
     * With no new rating, a race to hold from makes all her present ratings hold from there.
     *
     * @param from null for the first race that has not begun
     * @param rescore they hold in every race that is not final
     */
    void apply(JsonNode patch, @Nullable Race from, boolean rescore) {
        ObjectNode ratings = changes.item("boats", boat.id()).withObjectProperty("ratings");
        ObjectNode old = ratings.deepCopy();
        patch.forEachEntry((name, value) -> write(ratings, name, value));
        List<String> changed = patch.propertyStream()
                .map(Map.Entry::getKey)
                .filter(name -> !name.equals(LENGTH) && !Json.isSame(old.path(name), ratings.path(name)))
                .toList();
        if (changed.isEmpty() && from == null && !rescore) {
            return;
        }
        old.retain(changed.stream().filter(this::wasUsable).toList());
        List<String> keeping = new ArrayList<>();
        List<String> rescored = new ArrayList<>();
        for (Race race : day.regatta().races()) {
            List<RaceClass> hers = day.regatta().classesOf(race, boat);
            List<RaceClass> keep = hers.stream()
                    .filter(each -> day.isFinal(race, each) || (!rescore && isBefore(race, each, from)))
                    .toList();
            Sailed.rewrite(
                    changes,
                    race,
                    boat,
                    hers,
                    results -> hers.forEach(each -> {
                        if (keep.contains(each)) {
                            pin(results.in(each.id()), old);
                        } else {
                            results.in(each.id()).forEach(result -> unpin((ObjectNode) result, changed));
                        }
                    }));
            if (!keep.isEmpty() && (!old.isEmpty() || changed.isEmpty())) {
                keeping.add(day.title(race, keep));
            }
            List<RaceClass> moved = hers.stream()
                    .filter(each ->
                            Sailed.hasBegun(day, race, each) && (!keep.contains(each) || old.size() < changed.size()))
                    .toList();
            if (!moved.isEmpty()) {
                rescored.add(day.title(race, moved));
            }
        }
        if (!keeping.isEmpty()) {
            changes.warn(Phrase.of(
                    "{0} keeps the rating that she sailed with in: {1}.", boat.label(), String.join("; ", keeping)));
        }
        if (!rescored.isEmpty()) {
            changes.warn(
                    Phrase.of("{0} is scored on her new rating in: {1}.", boat.label(), String.join("; ", rescored)));
        }
    }

    private boolean isBefore(Race race, RaceClass raceClass, @Nullable Race from) {
        List<Race> races = day.regatta().racesOf(raceClass);
        return (from == null || !races.contains(from))
                ? Sailed.hasBegun(day, race, raceClass)
                : races.indexOf(race) < races.indexOf(from);
    }

    private void write(ObjectNode ratings, String name, JsonNode value) {
        RatingSystem system = MEASURED.get(name);
        if (name.equals("orc")) {
            // Figures of two certificates never mix.
            ratings.remove(name);
        } else if (system != null && ratings.get(name) instanceof ObjectNode measurements) {
            spreadRows(measurements);
        }
        Patches.merge(ratings, Json.object().set(name, value));
        if (system != null && value.propertyStream().noneMatch(field -> isPrinted(name, field.getKey()))) {
            Boat measured =
                    Patches.read(changes).boats().get(day.regatta().boats().indexOf(boat));
            if (isComplete(measured, system)) {
                // What a certificate printed would override her measurements.
                ratings.withObjectProperty(name).properties().removeIf(field -> isPrinted(name, field.getKey()));
            }
        }
    }

    /** A file may write W1 to W4 as one list. They are changed one by one. */
    private static void spreadRows(ObjectNode measurements) {
        for (String symbol :
                measurements.propertyStream().map(Map.Entry::getKey).toList()) {
            if (measurements.get(symbol) instanceof ArrayNode row
                    && !row.isEmpty()
                    && row.valueStream().allMatch(JsonNode::isNumber)) {
                measurements.remove(symbol);
                for (int index = 0; index < row.size(); index++) {
                    measurements.set(symbol + (index + 1), row.get(index));
                }
            }
        }
    }

    private static boolean isPrinted(String system, String symbol) {
        return Ratings.PRINTED.contains(system + "." + symbol);
    }

    private static boolean isComplete(Boat boat, RatingSystem system) {
        return new Entry(boat)
                .calculation(system)
                .filter(hers -> hers.faults().isEmpty())
                .isPresent();
    }

    /** Measurements that gave no rating are nothing that she can have sailed with. */
    private boolean wasUsable(String name) {
        RatingSystem system = MEASURED.get(name);
        return system == null
                || isComplete(boat, system)
                || Ratings.PRINTED.stream()
                        .anyMatch(path ->
                                path.startsWith(name + ".") && boat.ratings().has(path));
    }

    /** A rating that the race already holds stays. Where it holds only some figures, the old rating gives the rest. */
    private void pin(List<JsonNode> results, ObjectNode old) {
        if (old.isEmpty()) {
            return;
        }
        if (results.isEmpty() || results.get(0).hasNonNull("at")) {
            results.add(0, Json.object().put("boat", boat.id()));
        }
        ObjectNode own = ((ObjectNode) results.get(0)).withObjectProperty("ratings");
        old.forEachEntry((name, rating) -> {
            if (!own.hasNonNull(name)) {
                own.set(name, rating.deepCopy());
            } else if (own.get(name) instanceof ObjectNode part
                    && Stream.of("Allowances", "LOA", "DSPL").noneMatch(part::has)
                    && rating instanceof ObjectNode whole) {
                own.set(name, whole.deepCopy().setAll(part));
            }
        });
    }

    /** With no names, all go. */
    private static void unpin(ObjectNode result, List<String> names) {
        if (result.get("ratings") instanceof ObjectNode own
                && (names.isEmpty() || own.remove(names).isEmpty())) {
            result.remove("ratings");
        }
    }
}
