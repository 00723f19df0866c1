package org.telltale.committee.wind;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.telltale.board.AlertLine;
import org.telltale.board.BoardCodec;
import org.telltale.committee.action.Changes;
import org.telltale.committee.action.RaceDay;
import org.telltale.notation.Json;
import org.telltale.regatta.Acknowledgement;
import org.telltale.regatta.Regatta;
import org.telltale.standings.Alert;

/** Alerts are worked out from the readings and the limits. One that an officer has acted on must outlive a change to those. */
final class SeenAlerts {
    private SeenAlerts() {}

    /** Writes each acknowledged alert that the changes would erase or alter into its acknowledgement. */
    static Changes keep(RaceDay day, Changes changes) {
        List<Acknowledgement> seen = day.regatta().acknowledged();
        if (seen.isEmpty() || changes.list().isEmpty()) {
            return changes;
        }
        Regatta changed = day.file().edited(changes.list()).regatta();
        List<Alert> before = day.tracks().get().score(day.regatta()).alerts();
        List<Alert> after = day.tracks().get().score(changed).alerts();
        for (Alert alert : before) {
            if (alert.acknowledged() != null && !after.contains(alert)) {
                ObjectNode owner =
                        (ObjectNode) changes.document().path("acknowledged").path(seen.indexOf(alert.acknowledged()));
                owner.withArrayProperty("alerts").add(written(day, alert));
            }
        }
        return changes;
    }

    /** One that is still on ends with the change. */
    private static ObjectNode written(RaceDay day, Alert alert) {
        ObjectNode line = BoardCodec.object(
                        AlertLine.of(List.of(alert), day.regatta().timeZone()).get(0))
                .retain("class", "sensor", "raisedAt", "clearedAt", "message", "messagePhrase", "readings");
        if (alert.clearedAt() == null) {
            line.put("clearedAt", day.written(day.tracks().get().now()));
        }
        // As the stored file will read, so that an undo finds the same values.
        return (ObjectNode) Json.parse(Json.bytes(line.removeNulls()));
    }
}
