package org.telltale.committee.courses;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.committee.action.Scope;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.words.Phrase;

/**
 * Lets accepted legs follow the marks and the wind again. What an officer typed stays, and so does the leg from which each move
 * of a mark holds.
 */
public record MeasureLegs(Scope scope) implements Action {
    public static MeasureLegs read(ActionFields fields) {
        return new MeasureLegs(fields.only("race", "classes").scope());
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Race race = day.race(scope.raceId());
        List<RaceClass> classes = day.classes(scope);
        day.requireOpen(race, classes);
        Changes changes = new Changes(day, Phrase.of("Measured the legs of {0} again", day.title(race, classes)));
        for (RaceClass raceClass : classes) {
            ObjectNode ruling = changes.ruling(race, raceClass);
            ruling.remove(SailedLegs.ACCEPTED);
            List<String> typed = ruling.path(SailedLegs.CORRECTED)
                    .propertyStream()
                    .filter(leg -> !leg.getValue().isEmpty())
                    .map(Map.Entry::getKey)
                    .toList();
            if (!typed.isEmpty()) {
                changes.warn(Phrase.of(
                        "These legs of {0} keep their corrections until you empty them: {1}.",
                        day.title(race, List.of(raceClass)), String.join(", ", typed)));
            }
        }
        return changes;
    }
}
