package org.telltale.committee.entries;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.notation.Json;
import org.telltale.regatta.BadInput;
import org.telltale.words.Phrase;

/** Changes what spectators are shown: the delay and the listing, or the tiles under their map. */
public record ChangePublicView(String part, ObjectNode given, Phrase summary) implements Action {
    public static ChangePublicView privacy(ActionFields fields) {
        List<String> names = List.of("delayMinutes", "unlisted");
        return new ChangePublicView(
                "privacy", fields.only(names, List.of()).given(names), Phrase.of("Changed what the public sees"));
    }

    public static ChangePublicView map(ActionFields fields) {
        List<String> names = List.of("tiles", "seaMarks");
        return new ChangePublicView(
                "map", fields.only(names, List.of()).given(names), Phrase.of("Changed the spectators' map"));
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Changes changes = new Changes(day, summary);
        Patches.merge(changes.document(), Json.object().set(part, given));
        try {
            Patches.read(changes);
        } catch (BadInput e) {
            throw new BadInput(e.place().replace(part + ".", ""), e.complaint());
        }
        return changes;
    }
}
