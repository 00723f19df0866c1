package org.telltale.committee.courses;

import java.time.Instant;
import java.util.List;
import org.telltale.committee.TestDay;
import org.telltale.regatta.Leg;
import org.telltale.telemetry.Telemetry;

/**
 * Race 1 on the equator, where a degree is 110,574 m of latitude and 111,319 m of longitude. The middle of the line is at 0°, 0°,
 * Windward is 1 NM north of it and Leeward 100 m. Fast starts at 12:00 and Slow at 12:05. Places are in metres east and north.
 */
final class Bay {
    static final double[] LINE = {0, 0};
    static final double[] WINDWARD = {0, 1852};
    static final double[] LEEWARD = {0, 100};

    /** 1.3 NM from Leeward at 020°, which is 1.351 NM from the line. */
    static final double[] NEW_WINDWARD = {823.4, 2362.4};

    static final String MOVE = "'mark': 'windward', 'from': 'leeward', 'bearingDeg': 20, 'distanceNm': 1.3";

    private Bay() {}

    /** Both classes are scored on time on distance, and Dunlin gives every other boat 100 s a mile. */
    static TestDay withCourse(String course) {
        return new TestDay(TestDay.TWO_CLASSES
                        .replace("'method': 'tot'", "'method': 'tod'")
                        .replace("'tot': 0.9", "'tod': 500")
                        .replaceAll("'tot': [.\\d]+", "'tod': 600")
                        .replace("'name': 'Race 1'", "'name': 'Race 1', 'course': {" + course + "}"))
                .clock("11:00:00");
    }

    static String template(double beatNm, int laps) {
        return "'template': 'plain', 'lat': 0, 'lon': %s, 'bearingDeg': 0, 'beatNm': %s, 'laps': %d, 'lineM': 200"
                .formatted(100 / 111_319.0, beatNm, laps);
    }

    static TestDay laid(int laps) {
        return withCourse("").inRace("lay-course", template(1, laps));
    }

    static TestDay started(TestDay day) {
        return day.start("12:00:00", "fast").start("12:05:00", "slow").clock("12:15:00");
    }

    static TestDay racing(int laps) {
        return started(laid(laps));
    }

    static TestDay move(TestDay day, String firstLegs) {
        return day.inRace("move-mark", MOVE + ", 'firstLegs': {" + firstLegs + "}");
    }

    /** Straight from place to place, with a fix every five seconds. The first of them is 100 m behind the line. */
    static void sail(TestDay day, String boat, String gun, int secondsALeg, double[]... places) {
        fix(day, boat, TestDay.at(gun).minusSeconds(30), new double[] {0, -100});
        for (int second = 0; second <= (places.length - 1) * secondsALeg; second += 5) {
            int leg = Math.min(second / secondsALeg, places.length - 2);
            double share = (double) second / secondsALeg - leg;
            double[] from = places[leg];
            double[] to = places[leg + 1];
            fix(day, boat, TestDay.at(gun).plusSeconds(second), new double[] {
                from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])
            });
        }
    }

    static void fix(TestDay day, String id, Instant time, double[] place) {
        day.add(Telemetry.Fix.of(id, time.toEpochMilli(), place[1] / 110_574, place[0] / 111_319));
    }

    static List<Double> legs(TestDay day, String classId) {
        return day.race(classId).legs().stream().map(Leg::distanceNm).toList();
    }
}
