package org.telltale.passings;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.telltale.regatta.Mark;
import org.telltale.regatta.Position;
import org.telltale.regatta.Waypoint;
import org.telltale.tracks.Logbook;
import org.telltale.tracks.Offset;
import org.telltale.tracks.Track;

/** A course's waypoints, with each mark where it lay for one class's rounding of it at any moment. */
public final class Route {
    private static final long FRESH_MS = 300_000;

    private final List<Waypoint> waypoints;
    private final Map<String, Mark> charted;
    private final Logbook logbook;
    private final List<Site> sites;

    /** A waypoint as charted. It is asked for at every fix of every boat, and most marks never move. */
    private record Site(
            List<Buoy> buoys, List<Supplier<Track>> trackers, boolean isMoved, Position middle, Offset halfLine) {
        boolean holds() {
            boolean holds = !isMoved;
            for (int i = 0; holds && i < trackers.size(); i++) {
                holds = trackers.get(i).get().size() == 0;
            }
            return holds;
        }
    }

    public Route(List<Waypoint> waypoints, Map<String, Mark> charted, Logbook logbook) {
        this.waypoints = waypoints;
        this.charted = charted;
        this.logbook = logbook;
        sites = IntStream.range(0, waypoints.size()).mapToObj(this::site).toList();
    }

    private Site site(int index) {
        List<Mark> marks = waypoint(index).marks().stream()
                .map(id -> requireNonNull(charted.get(id)))
                .toList();
        List<Position> ends = marks.stream().map(Mark::position).toList();
        return new Site(
                marks.stream().map(mark -> Buoy.at(index, mark)).toList(),
                waypoint(index).marks().stream().map(logbook::trackOf).toList(),
                marks.stream().anyMatch(mark -> !mark.moves().isEmpty()),
                middle(ends),
                halfLine(ends));
    }

    public int size() {
        return waypoints.size();
    }

    public Waypoint waypoint(int index) {
        return waypoints.get(index);
    }

    /** Where a mark was last laid or seen, whichever leg that was for. */
    public Position mark(String id, long timeMs) {
        return Buoy.lastLaid(requireNonNull(charted.get(id))).position(logbook.track(id), timeMs);
    }

    /** Where one of a waypoint's marks lies for this class's rounding of it. */
    public Position mark(String id, int index, long timeMs) {
        return sites.get(index).buoys.get(waypoint(index).marks().indexOf(id)).position(logbook.track(id), timeMs);
    }

    /** Whether a tracker has told where it lay within the last few minutes. */
    boolean isTracked(String id, long timeMs) {
        Track track = logbook.track(id);
        return track.countUntil(timeMs) > track.countUntil(timeMs - FRESH_MS);
    }

    /** The mark, or the middle of a line or gate. */
    public Position middle(int index, long timeMs) {
        Site site = sites.get(index);
        return site.holds() ? site.middle : middle(ends(index, timeMs));
    }

    private static Position middle(List<Position> ends) {
        return ends.size() == 1 ? ends.get(0) : Offset.partWay(ends.get(0), ends.get(1), 0.5);
    }

    private List<Position> ends(int index, long timeMs) {
        List<String> marks = waypoint(index).marks();
        Position first = mark(marks.get(0), index, timeMs);
        return marks.size() == 1 ? List.of(first) : List.of(first, mark(marks.get(1), index, timeMs));
    }

    /** From the middle of a line to one end. For a single mark it has no length. */
    public Offset halfLine(int index, long timeMs) {
        Site site = sites.get(index);
        return site.holds() ? site.halfLine : halfLine(ends(index, timeMs));
    }

    private static Offset halfLine(List<Position> ends) {
        return ends.size() == 1
                ? new Offset(0, 0)
                : Offset.between(ends.get(0), ends.get(1)).times(0.5);
    }

    /** The leg that ends at a waypoint. */
    public Offset legTo(int index, long timeMs) {
        return Offset.between(middle(index - 1, timeMs), middle(index, timeMs));
    }
}
