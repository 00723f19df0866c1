package org.telltale.regatta;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A course as the committee describes it: by its marks, by its legs, by its type and length, or several of these. */
public record Course(
        List<Waypoint> waypoints,
        List<Leg> legs,
        @Nullable CourseType type,
        @Nullable Double distanceNm) {
    public static final Course UNKNOWN = new Course(List.of(), List.of(), null, null);

    private static final double LEAST_LEG_NM = 0.005;

    /** How many legs it can be shortened to at most. Legs that were split or joined no longer show where the marks are. */
    public int legsToShorten() {
        return waypoints.isEmpty()
                ? legs.size()
                : legs.isEmpty() || legs.size() == waypoints.size() - 1 ? waypoints.size() - 1 : 0;
    }

    /** Whether the committee's legs were split or joined, so that they are not those from mark to mark. */
    public boolean hasSplitLegs() {
        return !waypoints.isEmpty() && legsToShorten() == 0;
    }

    /** From mark to mark, or else as the committee lists them. */
    public int legCount() {
        return waypoints.isEmpty() ? legs.size() : waypoints.size() - 1;
    }

    /** The committee's own length: that of its legs, or else the one that it gave. */
    public @Nullable Double enteredNm() {
        return legs.isEmpty()
                ? distanceNm
                : Double.valueOf(legs.stream().mapToDouble(Leg::distanceNm).sum());
    }

    /** As one class sails it. A shortened length cuts the committee's legs where it ends. */
    public Course shortenedBy(Conduct.Ruling ruling) {
        Integer count = ruling.shortenedAt();
        Double nm = ruling.shortenedToNm();
        if (nm == null) {
            return count == null ? this : shortenedAt(count);
        }
        List<Leg> sailed = new ArrayList<>();
        double leftNm = nm;
        for (Leg leg : legs) {
            if (leftNm >= LEAST_LEG_NM) {
                sailed.add(leg.distanceNm() < leftNm + LEAST_LEG_NM ? leg : leg.withDistance(leftNm));
            }
            leftNm -= leg.distanceNm();
        }
        Course marks = new Course(waypoints, List.of(), type, null);
        return new Course(count == null ? waypoints : marks.shortenedAt(count).waypoints, sailed, type, nm);
    }

    /** RRS 32.2. Its length is that of the legs which remain. */
    public Course shortenedAt(int count) {
        if (count >= legsToShorten()) {
            return this;
        }
        List<Waypoint> kept = new ArrayList<>(waypoints.subList(0, Math.min(waypoints.size(), count + 1)));
        if (!kept.isEmpty()) {
            kept.set(
                    count, new Waypoint(kept.get(count).marks(), kept.get(count).side(), false));
        }
        return new Course(kept, legs.subList(0, Math.min(legs.size(), count)), type, null);
    }
}
