package org.telltale.committee.results;

import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.committee.action.Scope;
import org.telltale.regatta.Race;

/** Gives a time with no name to a boat, in place of any finish that she has. */
public record NameTime(Scope scope, String tapId, String boatId) implements Action {
    public static NameTime read(ActionFields fields) {
        fields.only("race", "classes", "tap", "boat");
        return new NameTime(
                fields.scope(), fields.get("tap").id(), fields.get("boat").id());
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Race race = day.race(scope.raceId());
        return UnnamedTimes.without(
                new Finish(scope, boatId, UnnamedTimes.time(day, race, tapId)).applyTo(day), race, tapId);
    }
}
