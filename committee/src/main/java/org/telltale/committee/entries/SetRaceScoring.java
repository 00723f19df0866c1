package org.telltale.committee.entries;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.committee.action.Scope;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.words.Phrase;

/**
 * Scores one race by a method of its own, as when the wind band is announced for it.
 *
 * @param scoring null for the class's method again
 */
public record SetRaceScoring(Scope scope, @Nullable JsonNode scoring) implements Action {
    public static SetRaceScoring read(ActionFields fields) {
        fields.only("race", "classes", "scoring");
        if (!fields.has("scoring")) {
            throw fields.get("scoring").fault(Phrase.of("is missing"));
        }
        return new SetRaceScoring(
                fields.scope(),
                fields.get("scoring").orNull(field -> field.object().node()));
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Race race = day.race(scope.raceId());
        List<RaceClass> classes = day.classes(scope);
        day.requireOpen(race, classes);
        Changes changes = new Changes(day, Phrase.of("Changed the scoring of {0}", day.title(race, classes)));
        ObjectNode methods = changes.race(race).withObjectProperty("scoring");
        for (RaceClass raceClass : classes) {
            JsonNode own = methods.remove(raceClass.id());
            if (scoring != null) {
                JsonNode present = own != null
                        ? own
                        : ClassRaces.written(changes, raceClass).path("scoring");
                methods.set(raceClass.id(), Patches.scoring(present, scoring));
            }
        }
        if (methods.isEmpty()) {
            changes.race(race).remove("scoring");
        }
        return changes;
    }
}
