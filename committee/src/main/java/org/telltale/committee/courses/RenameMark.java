package org.telltale.committee.courses;

import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.words.Phrase;

/** Gives a mark another name in every race. */
public record RenameMark(String markId, String name) implements Action {
    public static RenameMark read(ActionFields fields) {
        fields.only("mark", "name");
        return new RenameMark(fields.get("mark").id(), fields.get("name").id());
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Changes changes = new Changes(
                day, Phrase.of("Renamed the mark {0} to {1}", day.mark(markId).name(), name));
        askIfTaken(day, markId, name);
        changes.item("marks", markId).put("name", name);
        return changes;
    }

    static void askIfTaken(RaceDay day, String id, String name) {
        if (day.regatta().marks().stream()
                .anyMatch(other -> !other.id().equals(id) && other.name().equalsIgnoreCase(name))) {
            day.ask(Phrase.of("Another mark is already called {0}", name));
        }
    }
}
