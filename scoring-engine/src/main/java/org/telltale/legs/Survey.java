package org.telltale.legs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.telltale.handicap.Stretch;
import org.telltale.passings.Route;
import org.telltale.regatta.Compass;
import org.telltale.regatta.Course;
import org.telltale.regatta.Leg;
import org.telltale.regatta.LegCorrection;
import org.telltale.regatta.Position;
import org.telltale.regatta.WindSensor;
import org.telltale.standings.Chart;
import org.telltale.tracks.Logbook;
import org.telltale.tracks.Offset;

/** Measures a course as the fleet sailed it, and finds the wind on each leg. The committee's figures always win. */
public final class Survey {
    /** A leg that nobody has reached takes the wind of the last few minutes, or of a longer time from a slow sensor. */
    private static final long[] LOOK_BACK_MS = {300_000, 3_600_000};

    private static final int BEARING_ROUNDS = 12;

    private final Course course;
    private final Map<Integer, LegCorrection> corrections;
    private final Route route;
    private final Logbook logbook;
    private final List<WindSensor> sensors;

    public Survey(
            Course course,
            Map<Integer, LegCorrection> corrections,
            Route route,
            Logbook logbook,
            List<WindSensor> sensors) {
        this.course = course;
        this.corrections = corrections;
        this.route = route;
        this.logbook = logbook;
        this.sensors = sensors;
    }

    /** For a race that has no start: the marks and the wind as they are at a moment. */
    public SailedCourse asLaid(long timeMs) {
        return route.size() == 0
                ? new SailedCourse(course, corrections, List.of(), course.legs(), null)
                : measure(Collections.nCopies(route.size() - 1, List.of()), timeMs, timeMs);
    }

    /**
     * The course as it has been sailed so far.
     *
     * @param fleet for each leg, the boats that have begun it
     * @param latestMs the last moment at which anyone was racing
     */
    public SailedCourse measure(List<List<LegTimes>> fleet, long gunMs, long latestMs) {
        if (route.size() == 0) {
            return new SailedCourse(
                    course,
                    corrections,
                    List.of(),
                    course.legs().stream()
                            .map(leg -> withSensors(leg, gunMs, latestMs))
                            .toList(),
                    sensed(gunMs, latestMs).map(Chart.Wind::speedKt).orElse(null));
        }
        // With no tracks to time the legs, each takes the wind of the whole race.
        boolean untracked = fleet.get(0).isEmpty() && gunMs < latestMs;
        List<SailedCourse.Run> runs = new ArrayList<>();
        Position from = route.middle(0, Math.min(gunMs, latestMs));
        for (int i = 0; i < fleet.size(); i++) {
            List<LegTimes> boats = fleet.get(i);
            long[] ends = boats.stream()
                    .filter(LegTimes::completed)
                    .mapToLong(LegTimes::untilMs)
                    .sorted()
                    .toArray();
            long laidMs = ends.length == 0 ? latestMs : Math.min(latestMs, ends[ends.length / 2]);
            long beganMs = boats.stream().mapToLong(LegTimes::fromMs).min().orElse(untracked ? gunMs : Long.MAX_VALUE);
            long endedMs = ends.length == 0 ? latestMs : Math.min(latestMs, ends[ends.length - 1]);
            Position to = route.middle(i + 1, laidMs);
            runs.add(new SailedCourse.Run(
                    from,
                    to,
                    route.halfLine(i + 1, laidMs).length(),
                    route.waypoint(i + 1).via(),
                    withSensors(between(from, to), beganMs, endedMs)));
            from = to;
        }
        boolean entered = Stretch.hasWind(course.legs());
        return new SailedCourse(
                course, corrections, entered ? runs : withInferredWind(runs, fleet), course.legs(), null);
    }

    /** On WGS-84: a sphere is not good to 0.1 %. */
    static Leg between(Position from, Position to) {
        GeodesicData line = Geodesic.WGS84.Inverse(from.lat(), from.lon(), to.lat(), to.lon());
        double bearingDeg = line.azi1 + Compass.turn(line.azi1, line.azi2) / 2;
        return new Leg(line.s12 / Offset.METRES_PER_NM, Compass.normal(bearingDeg), null, null, null, 0, 0);
    }

    /** Where a leg ends that {@link #between} measures at this bearing and length. */
    public static Position ahead(Position from, double bearingDeg, double distanceNm) {
        // A geodesic turns as it goes, and a leg's bearing is the mean of those at its ends.
        double firstDeg = bearingDeg;
        Position to = from;
        for (int round = 0; round < BEARING_ROUNDS && distanceNm > 0; round++) {
            GeodesicData line =
                    Geodesic.WGS84.Direct(from.lat(), from.lon(), firstDeg, distanceNm * Offset.METRES_PER_NM);
            to = new Position(line.lat2, line.lon2);
            firstDeg = bearingDeg - Compass.turn(line.azi1, line.azi2) / 2;
        }
        return to;
    }

    private Optional<Chart.Wind> sensed(long fromMs, long untilMs) {
        Optional<Chart.Wind> wind = logbook.meanWind(sensors, fromMs, untilMs);
        for (long lookBackMs : LOOK_BACK_MS) {
            wind = wind.or(() -> logbook.meanWind(sensors, untilMs - lookBackMs, untilMs));
        }
        return wind;
    }

    private Leg withSensors(Leg leg, long fromMs, long untilMs) {
        return sensed(fromMs, untilMs)
                .map(mean -> leg.orWind(mean.directionDeg(), mean.speedKt(), Leg.WindSource.SENSORS))
                .orElse(leg);
    }

    private static List<SailedCourse.Run> withInferredWind(List<SailedCourse.Run> runs, List<List<LegTimes>> fleet) {
        List<Leg> legs = runs.stream().map(SailedCourse.Run::leg).toList();
        if (Stretch.hasWind(legs)) {
            return runs;
        }
        List<Leg> filled = TackingAngles.fillWind(legs, fleet);
        return IntStream.range(0, runs.size())
                .mapToObj(i -> runs.get(i).with(filled.get(i)))
                .toList();
    }
}
