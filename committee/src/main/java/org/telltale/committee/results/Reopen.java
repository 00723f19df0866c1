package org.telltale.committee.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.committee.action.Scope;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.words.Phrase;

/**
 * Makes a final result provisional again, as for a protest. Its scoring wind still stands (ORC 402.11).
 *
 * @param releaseWind lets the scoring wind be found again, for a result that was made final with a wrong time or leg
 */
public record Reopen(Scope scope, boolean releaseWind) implements Action {
    public static Reopen read(ActionFields fields) {
        fields.only("race", "classes", "releaseWind");
        return new Reopen(fields.scope(), fields.get("releaseWind").flag());
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Race race = day.race(scope.raceId());
        List<RaceClass> classes = day.classes(scope);
        Changes changes = new Changes(day, Phrase.of("Made {0} provisional again", day.title(race, classes)));
        changes.allowReopening();
        for (RaceClass raceClass : classes) {
            ObjectNode ruling = changes.ruling(race, raceClass);
            if (ruling.remove("final") instanceof ObjectNode was && was.hasNonNull("scoringWindKt")) {
                ruling.set("heldWind", was.without("at"));
            }
            if (releaseWind) {
                ruling.remove("heldWind");
            }
        }
        return changes;
    }
}
