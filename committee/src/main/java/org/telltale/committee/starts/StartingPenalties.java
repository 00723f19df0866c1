package org.telltale.committee.starts;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.telltale.regatta.Conduct;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;

/** The penalties of RRS 30 that a boat brings to a restart from a start that was called off. */
public final class StartingPenalties {
    private StartingPenalties() {}

    /** By boat, the code that she brought from the class's last start that was called off. */
    public static Map<String, String> carried(Race race, RaceClass raceClass) {
        return race.conduct().calledOff().stream()
                .filter(off -> off.starts().containsKey(raceClass.id()))
                .reduce((earlier, later) -> later)
                .map(Conduct.CalledOff::carried)
                .orElse(Map.of());
    }

    /** Of a boat's code and penalties, the part that she earned at the start. What she earned in the race goes with the race. */
    static ObjectNode startingPart(ObjectNode ruling) {
        return ruling.retain("code", "penaltyPercent", "penaltyWhole", "penaltyOfEntries");
    }
}
