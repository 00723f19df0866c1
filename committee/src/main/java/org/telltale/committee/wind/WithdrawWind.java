package org.telltale.committee.wind;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.time.Instant;
import org.telltale.committee.action.Action;
import org.telltale.committee.action.ActionFields;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.notation.Field;
import org.telltale.regatta.BadInput;
import org.telltale.words.Phrase;

/**
 * Takes back a wind that was typed in, or lets it count again. The reading itself stays in the log.
 *
 * @param time the reading's
 */
public record WithdrawWind(Instant time, boolean withdrawn) implements Action {
    public static WithdrawWind read(boolean withdrawn, ActionFields fields) {
        return new WithdrawWind(fields.only("time").time("time"), withdrawn);
    }

    @Override
    public Changes applyTo(RaceDay day) {
        long timeMs = time.toEpochMilli();
        if (withdrawn
                && day.tracks()
                        .get()
                        .scorer()
                        .logbook()
                        .typedWind(timeMs, timeMs)
                        .isEmpty()) {
            throw new BadInput("time", Phrase.of("no wind was typed in at {0}", day.written(time)));
        }
        Changes changes = new Changes(
                day,
                withdrawn
                        ? Phrase.of("Took back the wind typed in at {0}", day.clock(time))
                        : Phrase.of("Restored the wind typed in at {0}", day.clock(time)));
        Instant exact = Instant.ofEpochMilli(timeMs);
        ArrayNode times = changes.document().withArrayProperty("withdrawnWind");
        if (!withdrawn) {
            times.removeIf(
                    each -> Field.root(each).time(day.regatta().timeZone()).equals(exact));
        } else if (!day.regatta().tracking().withdrawnWind().contains(exact)) {
            times.add(day.written(exact));
        }
        return SeenAlerts.keep(day, changes);
    }
}
