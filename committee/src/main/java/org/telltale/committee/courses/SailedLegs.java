package org.telltale.committee.courses;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.telltale.committee.action.Changes;
import org.telltale.notation.Json;
import org.telltale.regatta.Leg;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;

/** Writes legs down as a class sailed them, so that no later fix, reading or move of a mark changes them. */
public final class SailedLegs {
    private SailedLegs() {}

    /** Every value of every leg becomes the committee's own. */
    public static void accept(Changes changes, Race race, RaceClass raceClass, List<Leg> legs) {
        for (int index = 0; index < legs.size(); index++) {
            Leg leg = legs.get(index);
            ObjectNode figures = Json.object()
                    .put("distanceNm", leg.distanceNm() > 0 ? Double.valueOf(leg.distanceNm()) : null)
                    .put("bearingDeg", leg.bearingDeg())
                    .put("windDirectionDeg", leg.windDirectionDeg())
                    .put("windSpeedKt", leg.windSpeedKt())
                    .removeNulls();
            if (leg.currentKt() != 0) {
                figures.put("currentKt", leg.currentKt()).put("currentTowardDeg", leg.currentTowardDeg());
            }
            changes.ruling(race, raceClass)
                    .withObjectProperty("legs")
                    .withObjectProperty(String.valueOf(index + 1))
                    .setAll(figures);
        }
    }
}
