package org.telltale.committee.wind;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.notation.Field;
import org.telltale.notation.Spelling;
import org.telltale.regatta.AlertKind;
import org.telltale.regatta.Race;
import org.telltale.words.Phrase;

/**
 * An officer has seen the alerts of one kind that a race had raised by a moment.
 *
 * @param by the officer, where that is not the author of the decision
 */
public record Acknowledge(
        String id,
        String raceId,
        AlertKind kind,
        Instant at,
        @Nullable String by) implements Action {
    public static Acknowledge read(ActionFields fields) {
        fields.only("race", "kind", "at", "by");
        return new Acknowledge(
                fields.actionId(),
                fields.get("race").id(),
                fields.get("kind").choice(AlertKind.class),
                fields.get("at").or(fields.now(), at -> at.time(fields.zone())),
                fields.get("by").orNull(Field::text));
    }

    @Override
    public Changes applyTo(RaceDay day) {
        Race race = day.race(raceId);
        Changes changes = new Changes(day, Phrase.of("Acknowledged: {0}", title()));
        ArrayNode all = changes.document().withArrayProperty("acknowledged");
        if (all.valueStream().noneMatch(seen -> Changes.hasId(seen, id))) {
            all.addObject()
                    .put("id", id)
                    .put("race", race.id())
                    .put("kind", Spelling.word(kind))
                    .put("at", day.written(at))
                    .put("by", by != null ? by : day.author().isEmpty() ? null : day.author())
                    .removeNulls();
        }
        return changes;
    }

    private Phrase title() {
        return switch (kind) {
            case NO_START_LIGHT_WIND -> Phrase.of("Too little wind to start");
            case NO_START_STRONG_WIND -> Phrase.of("Too much wind to start");
            case ABANDON_LIGHT_WIND -> Phrase.of("Wind too light: consider abandoning");
            case ABANDON_STRONG_WIND -> Phrase.of("Wind too strong: consider abandoning");
            case ABANDON_WIND_SHIFT -> Phrase.of("Wind shift: consider abandoning");
            case ABANDON_TIME_LIMIT -> Phrase.of("Time limit: consider shortening or abandoning");
            case COURSE_OFF_WIND -> Phrase.of("The course is off the wind");
            case SENSOR_SILENT -> Phrase.of("The wind sensor is silent");
        };
    }
}
