package org.telltale.committee.entries;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.notation.Json;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.RaceClass;
import org.telltale.words.Phrase;

/** Enters a boat. Where there are several classes she has to name hers, so that she never sails in all of them by default. */
public record EnterBoat(ObjectNode given) implements Action {
    public static EnterBoat read(ActionFields fields) {
        return new EnterBoat(BoatFields.read(fields.only(BoatFields.ALL, List.of())));
    }

    @Override
    public Changes applyTo(RaceDay day) {
        String label = BoatFields.label(Json.object(), given);
        List<RaceClass> classes = BoatFields.classes(day, given);
        if (classes.isEmpty() && day.regatta().classes().size() > 1) {
            throw new BadInput("classes", Phrase.of("choose at least one class"));
        }
        String sail = BoatFields.text(given, "sailNumber");
        String id = Patches.freeId(sail.isEmpty() ? label : sail, day.regatta().trackedIds());
        Changes changes = new Changes(day, Phrase.of("Entered {0}", label));
        Patches.merge(changes.document().withArrayProperty("boats").addObject().put("id", id), given);
        if (classes.isEmpty() && !changes.document().path("classes").isEmpty()) {
            Patches.setIds(
                    changes.item("boats", id),
                    "classes",
                    Sailed.ids(day.regatta().classes()));
        }
        Patches.read(changes);
        Optional<Phrase> repeated = BoatFields.repeatedSailNumber(day, id, given)
                .or(() -> day.regatta().boats().stream()
                        .filter(other -> sail.isEmpty() && other.label().equalsIgnoreCase(label))
                        .findFirst()
                        .map(other -> Phrase.of("{0} is already entered.", other.label())));
        repeated.ifPresent(doubt -> {
            day.ask(Phrase.of("{0} Is this another boat?", doubt));
            changes.warn(doubt);
        });
        changes.made(id);
        return changes;
    }
}
