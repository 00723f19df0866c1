package org.telltale.committee.wind;

import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.regatta.BadInput;

/** Checks the figures of an action whose fields have the same names as in the regatta file. */
final class OwnFields {
    private OwnFields() {}

    /** The file's reader judges them, and its complaint is put beside the action's own field. */
    static void check(RaceDay day, Changes changes) {
        try {
            day.file().edited(changes.list());
        } catch (BadInput e) {
            throw new BadInput(e.place().substring(e.place().lastIndexOf('.') + 1), e.complaint());
        }
    }
}
