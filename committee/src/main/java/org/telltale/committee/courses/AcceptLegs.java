package org.telltale.committee.courses;

import java.util.List;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.committee.action.Refusal;
import org.telltale.committee.action.Scope;
import org.telltale.regatta.Leg;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.words.Phrase;

/** Makes some classes' legs the committee's own as they stand, so that no later fix or reading changes them. */
public record AcceptLegs(Scope scope) implements Action {
    public static AcceptLegs read(ActionFields fields) {
        return new AcceptLegs(fields.only("race", "classes").scope());
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Race race = day.race(scope.raceId());
        List<RaceClass> classes = day.classes(scope);
        day.requireOpen(race, classes);
        Changes changes = new Changes(day, Phrase.of("Accepted the legs of {0}", day.title(race, classes)));
        for (RaceClass raceClass : classes) {
            List<Leg> legs = day.scored(race, raceClass).standings().legs();
            if (legs.isEmpty()) {
                throw new Refusal(Phrase.of("{0} has no legs yet", day.title(race, List.of(raceClass))));
            }
            SailedLegs.accept(changes, race, raceClass, legs);
        }
        return changes;
    }
}
