package org.telltale.committee.courses;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.committee.action.Refusal;
import org.telltale.notation.Field;
import org.telltale.notation.Json;
import org.telltale.regatta.Mark;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.words.Phrase;

/**
 * Adds a race on the last one's course, with the marks where they were last laid. It takes that race's classes, time limit and finishing
 * window, and nothing that was typed or accepted for its legs or its length.
 *
 * @param raceId the new race's, so that two officers who add the same race make one
 */
public record AddRace(@Nullable String raceId, @Nullable String name) implements Action {
    public static AddRace read(ActionFields fields) {
        fields.only("race", "name");
        return new AddRace(
                fields.get("race").orNull(Field::id), fields.get("name").orNull(Field::id));
    }

    @Override
    public Changes applyTo(RaceDay day) {
        List<Race> races = day.regatta().races();
        int number = races.size() + 1;
        while (day.regatta().race("r" + number).isPresent()) {
            number++;
        }
        String id = requireNonNullElse(raceId, "r" + number);
        String called = requireNonNullElse(name, Phrase.of("Race {0}", number).english());
        Optional<Race> same = day.regatta().race(id);
        if (same.isPresent()) {
            throw new Refusal(Phrase.of("{0} has already been added", same.get().name()));
        }
        ChangeRace.askIfTaken(day, id, called);
        Changes changes = new Changes(day, Phrase.of("Added {0}", called));
        ObjectNode added = Json.object().put("id", id).put("name", called);
        if (!races.isEmpty()) {
            follow(day, changes, races.get(races.size() - 1), added, id);
        }
        changes.document().withArrayProperty("races").add(added);
        changes.made(id);
        return changes;
    }

    private void follow(RaceDay day, Changes changes, Race last, ObjectNode added, String id) {
        ObjectNode before = changes.race(last).deepCopy();
        ObjectNode course = before.withObjectProperty("course").retain("type", "waypoints");
        added.setAll(before.retain("timeLimitMinutes", "finishingWindowMinutes"));
        if (!course.isEmpty()) {
            added.set("course", course);
        }
        for (Mark mark : day.regatta().marks()) {
            Mark.Move move = mark.in(last).lastMove(Long.MAX_VALUE);
            MarkMoves.of(changes, mark)
                    .removeIf(stale -> stale.path("race").asText().strip().equals(id));
            if (move != null) {
                MarkMoves.layFor(changes, id, mark, move.position());
            }
        }
        if (!last.role().medal()
                && Afloat.classes(day, last).size() < day.regatta().classes().size()) {
            last.classes().forEach(added.putArray("classes")::add);
            changes.warn(Phrase.of(
                    "Like {0}, it is only for these classes, which its settings can change: {1}.",
                    last.name(),
                    Afloat.classes(day, last).stream().map(RaceClass::name).collect(Collectors.joining(", "))));
        }
        if (last.course().enteredNm() != null) {
            changes.warn(Phrase.of("The length or the legs that were typed for {0} are not copied.", last.name()));
        }
        if (raceId == null
                && last.start() == null
                && last.starts().isEmpty()
                && last.results().isEmpty()) {
            changes.warn(Phrase.of("{0} is there too, and has no start yet.", last.name()));
        }
    }
}
