package org.telltale.scoring.race;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.telltale.passings.Route;
import org.telltale.regatta.Position;
import org.telltale.standings.Chart;
import org.telltale.tracks.Logbook;

/** Puts one class's race on the chart. */
public record Plotter(ClassRace classRace, Route route, Logbook logbook) {
    private static final long WIND_BEFORE_START_MS = 600_000;
    private static final int MOST_WIND_MEANS = 60;

    public Chart chart(
            List<Competitor> fleet, @Nullable Double distanceNm, long latestMs, Chart.@Nullable Advantage advantage) {
        Map<String, Long> neededMs = new LinkedHashMap<>();
        for (int index = 0; index < route.size(); index++) {
            long untilMs = neededUntilMs(fleet, index, latestMs);
            route.waypoint(index).marks().forEach(id -> neededMs.merge(id, untilMs, Math::max));
        }
        Map<String, Position> marks = new LinkedHashMap<>();
        neededMs.forEach((id, timeMs) -> marks.put(id, route.mark(id, nextRounding(fleet, id), timeMs)));
        List<Position> startLine = route.size() == 0
                ? List.of()
                : route.waypoint(0).marks().stream()
                        .map(id -> route.mark(id, 0, neededUntilMs(fleet, 0, latestMs)))
                        .toList();
        return new Chart(marks, startLine, sightings(fleet, distanceNm, latestMs), windMeans(latestMs), advantage);
    }

    public Map<String, Chart.Sighting> sightings(List<Competitor> fleet, @Nullable Double distanceNm, long latestMs) {
        Map<String, Chart.Sighting> boats = new LinkedHashMap<>();
        Instant start = classRace.start();
        if (start != null) {
            PositionPrivacy privacy = new PositionPrivacy(classRace, start, route, distanceNm, latestMs);
            for (Competitor boat : fleet) {
                if (boat.lastSeen() != null && privacy.shows(boat, boat.lastSeen())) {
                    boats.put(boat.id(), boat.lastSeen());
                }
            }
        }
        return boats;
    }

    /** A mark that was moved is shown where the leader rounds it next, and otherwise where the class rounds it last. */
    private int nextRounding(List<Competitor> fleet, String mark) {
        int passed = fleet.stream()
                .filter(boat -> boat.status().isProjected())
                .mapToInt(Competitor::legsCompleted)
                .max()
                .orElse(route.size());
        int found = 0;
        for (int index = 0; index < route.size() && found <= passed; index++) {
            found = route.waypoint(index).marks().contains(mark) ? index : found;
        }
        return found;
    }

    /** A mark boat goes home once the fleet is past, and must not take the course with her. */
    private long neededUntilMs(List<Competitor> fleet, int waypoint, long latestMs) {
        Instant start = classRace.start();
        if (waypoint == 0) {
            return start == null ? latestMs : Math.min(latestMs, start.toEpochMilli());
        }
        return fleet.stream()
                .filter(boat -> boat.status().isProjected() || boat.passings().get(waypoint) != null)
                .map(boat -> boat.passings().get(waypoint))
                .mapToLong(passing -> passing == null ? latestMs : Math.min(latestMs, passing.toEpochMilli()))
                .max()
                .orElse(latestMs);
    }

    private List<Chart.Wind> windMeans(long latestMs) {
        Instant start = classRace.start();
        List<Chart.Wind> means = new ArrayList<>();
        if (start != null) {
            long fromMs = start.toEpochMilli() - WIND_BEFORE_START_MS;
            long stepMs = 60_000;
            while (fromMs + stepMs * MOST_WIND_MEANS < latestMs) {
                stepMs *= 2;
            }
            for (long timeMs = fromMs; timeMs <= latestMs; timeMs += stepMs) {
                logbook.meanWind(classRace.sensors(), timeMs, Math.min(latestMs, timeMs + stepMs - 1))
                        .ifPresent(means::add);
            }
        }
        return means;
    }
}
