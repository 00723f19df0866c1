package org.telltale.committee.results;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.committee.action.Refusal;
import org.telltale.committee.action.Scope;
import org.telltale.notation.Field;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Boat;
import org.telltale.regatta.Race;
import org.telltale.regatta.Result;
import org.telltale.words.Phrase;

/**
 * A tap on the finishing line. Its time is never lost and never replaces another: where it cannot be the boat's, or names
 * none, it is kept as a time with no name.
 */
public record TakeTime(Scope scope, @Nullable String boatId, Instant time, String id) implements Action {
    public static TakeTime read(ActionFields fields) {
        fields.only("race", "classes", "boat", "time");
        return new TakeTime(
                fields.scope(), fields.get("boat").orNull(Field::id), fields.time("time"), fields.actionId());
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Race race = day.race(scope.raceId());
        if (boatId == null) {
            return unnamed(day, race);
        }
        Phrase obstacle;
        try {
            Boat boat = day.boat(boatId);
            Finish finish = new Finish(scope, boatId, time);
            Optional<Result> earlier = finish.classes(day, race, boat).stream()
                    .map(raceClass -> day.result(race, raceClass, boat))
                    .filter(Result::hasFinish)
                    .findFirst();
            if (earlier.isEmpty() || time.equals(earlier.get().finish())) {
                return finish.applyTo(day);
            }
            obstacle = Phrase.of("{0} already has a finish", boat.label());
        } catch (Refusal refusal) {
            obstacle = refusal.reason();
        } catch (BadInput gone) {
            obstacle = gone.complaint();
        }
        Changes changes = unnamed(day, race);
        changes.warn(Phrase.of("{0}. The time {1} is kept, with no name.", obstacle, day.clock(time)));
        return changes;
    }

    private Changes unnamed(RaceDay day, Race race) {
        Changes changes = new Changes(day, Phrase.of("Took the time {0} in {1}", day.clock(time), race.name()));
        changes.race(race)
                .withArrayProperty("taps")
                .removeIf(tap -> Changes.hasId(tap, id))
                .addObject()
                .put("id", id)
                .put("time", day.written(time))
                .put("for", boatId)
                .removeNulls();
        changes.made(id);
        return changes;
    }
}
