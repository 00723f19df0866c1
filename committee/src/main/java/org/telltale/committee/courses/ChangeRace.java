package org.telltale.committee.courses;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.committee.action.Refusal;
import org.telltale.committee.action.Scope;
import org.telltale.notation.Field;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.regatta.Result;
import org.telltale.words.Phrase;

/**
 * Changes a race's settings.
 *
 * @param given the fields that change, as the file holds them
 */
public record ChangeRace(String raceId, ObjectNode given) implements Action {
    private static final List<String> FIELDS = List.of(
            "name",
            "timeLimitMinutes",
            "finishingWindowMinutes",
            "offshore",
            "category",
            "classes",
            "weight",
            "discardable",
            "medal",
            "boats",
            "counts");

    public static ChangeRace read(ActionFields fields) {
        Scope scope = fields.only(List.of("race"), FIELDS).scope();
        fields.get("name").orNull(Field::id);
        return new ChangeRace(scope.raceId(), fields.given(FIELDS));
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Race race = day.race(raceId);
        Changes changes = new Changes(day, Phrase.of("Changed the settings of {0}", race.name()));
        Field fields = Field.root(given);
        ObjectNode written = changes.race(race);
        written.setAll(given);
        if (given.has("medal") && !fields.get("medal").flag() && !given.has("boats")) {
            written.remove("boats");
        }
        written.removeNulls();
        fields.get("boats").list(Field::id).forEach(day::boat);
        Race after = readBack(day, changes);
        if (given.has("classes")) {
            after.classes().forEach(day::raceClass);
            changeClasses(day, changes, race, after);
        }
        if (!after.name().equals(race.name())) {
            askIfTaken(day, raceId, after.name());
        }
        return changes;
    }

    /** The file's reader checks the values, and its complaint is about the action's field of the same name. */
    private Race readBack(RaceDay day, Changes changes) {
        try {
            return day.file().edited(changes.list()).regatta().race(raceId).orElseThrow();
        } catch (BadInput fault) {
            throw new BadInput(fault.place().replaceFirst("^races\\[\\d+]\\.", ""), fault.complaint());
        }
    }

    private static void changeClasses(RaceDay day, Changes changes, Race race, Race after) {
        for (RaceClass raceClass : day.regatta().classes()) {
            if (race.isSailedBy(raceClass) && !after.isSailedBy(raceClass)) {
                day.requireOpen(race, List.of(raceClass));
                if (race.starts().containsKey(raceClass.id())
                        || day.regatta().entries(raceClass).stream()
                                .anyMatch(boat ->
                                        !day.result(race, raceClass, boat).equals(Result.of(boat.id(), null)))) {
                    throw new Refusal(Phrase.of(
                            "{0} has a start or results. Call its race off or clear them before you take the class out",
                            day.title(race, List.of(raceClass))));
                }
                Stream.of("rulings", "scoring").forEach(part -> {
                    if (changes.race(race).get(part) instanceof ObjectNode byClass) {
                        byClass.remove(raceClass.id());
                    }
                });
            }
        }
        if ((race.start() != null || !race.results().isEmpty())
                && day.regatta().classes().stream().anyMatch(each -> race.isSailedBy(each) != after.isSailedBy(each))) {
            day.ask(Phrase.of(
                    "{0} has a start or results, and this changes which classes are scored in it", race.name()));
        }
    }

    static void askIfTaken(RaceDay day, String id, String name) {
        if (day.regatta().races().stream()
                .anyMatch(other -> !other.id().equals(id) && other.name().equalsIgnoreCase(name))) {
            day.ask(Phrase.of("Another race is already called {0}", name));
        }
    }
}
