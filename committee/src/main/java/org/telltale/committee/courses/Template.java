package org.telltale.committee.courses;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.telltale.legs.Survey;
import org.telltale.notation.Json;
import org.telltale.regatta.Compass;
import org.telltale.regatta.Position;
import org.telltale.tracks.Offset;

/** The shape of a usual course. The committee boat lies at the starboard end of the line, and marks are left to port. */
public enum Template {
    /** Windward-leeward, with an offset mark and a gate. */
    GATE(List.of("windward", "offset", "gate-left gate-right"), 2),
    /** Windward-leeward, with two marks. */
    PLAIN(List.of("windward", "leeward"), 1),
    /** A right angle at the wing mark, and a finish to windward of the last mark. */
    TRIANGLE(List.of("windward", "wing", "leeward"), 3);

    private static final String LINE = "committee pin";
    private static final double HALF_GATE_M = 40;

    @SuppressWarnings("ImmutableEnumChecker") // It is made by List.of.
    private final List<String> lap;

    private final int marksOfLastLap;

    Template(List<String> lap, int marksOfLastLap) {
        this.lap = lap;
        this.marksOfLastLap = marksOfLastLap;
    }

    /** In metres to windward of the line's middle, and to the right of it. */
    private record Spot(String id, double upM, double rightM) {}

    private List<Spot> spots(double beatM) {
        return switch (this) {
            case GATE ->
                List.of(
                        new Spot("offset", beatM - 15, -100),
                        new Spot("gate-left", 100, -HALF_GATE_M),
                        new Spot("gate-right", 100, HALF_GATE_M));
            case PLAIN -> List.of(new Spot("leeward", 100, 0));
            case TRIANGLE -> List.of(new Spot("wing", beatM / 2 - 75, -beatM / 2 - 75), new Spot("leeward", -150, 0));
        };
    }

    /** By the marks' ids. */
    Map<String, Position> marks(Position boat, double bearingDeg, double beatNm, double lineM) {
        double beatM = beatNm * Offset.METRES_PER_NM;
        List<Spot> spots = new ArrayList<>(List.of(
                new Spot("committee", 0, lineM / 2), new Spot("pin", 0, -lineM / 2), new Spot("windward", beatM, 0)));
        spots.addAll(spots(beatM));
        Map<String, Position> marks = new LinkedHashMap<>();
        for (Spot spot : spots) {
            double rightM = spot.rightM - lineM / 2;
            marks.put(
                    spot.id,
                    Survey.ahead(
                            boat,
                            bearingDeg + Compass.of(rightM, spot.upM),
                            Math.hypot(rightM, spot.upM) / Offset.METRES_PER_NM));
        }
        return marks;
    }

    /** As the file holds them. */
    ArrayNode waypoints(int laps) {
        List<String> order = new ArrayList<>(List.of(LINE));
        Collections.nCopies(laps - 1, lap).forEach(order::addAll);
        order.addAll(lap.subList(0, marksOfLastLap));
        order.add(LINE);
        ArrayNode waypoints = Json.array();
        for (String ids : order) {
            ObjectNode waypoint = waypoints.addObject();
            Stream.of(ids.split(" ", -1)).forEach(waypoint.putArray("marks")::add);
            if (!ids.contains(" ")) {
                waypoint.put("side", "port");
            }
        }
        return waypoints;
    }
}
