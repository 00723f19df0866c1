package org.telltale.committee.results;

import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.regatta.Race;
import org.telltale.words.Phrase;

/** Throws a time with no name away. */
public record DiscardTime(String raceId, String tapId) implements Action {
    public static DiscardTime read(ActionFields fields) {
        fields.only("race", "tap");
        return new DiscardTime(fields.get("race").id(), fields.get("tap").id());
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Race race = day.race(raceId);
        Phrase summary = Phrase.of("Discarded the time {0}", day.clock(UnnamedTimes.time(day, race, tapId)));
        return UnnamedTimes.without(new Changes(day, summary), race, tapId);
    }
}
