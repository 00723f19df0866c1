package org.telltale.management;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.handicap.Entry;
import org.telltale.handicap.Stretch;
import org.telltale.regatta.Compass;
import org.telltale.regatta.Leg;
import org.telltale.standings.RaceAdvice.Plan;
import org.telltale.words.Phrase;

/** Whether a course suits its fleet, by the St Petersburg regulation for handicap regattas. */
public final class CoursePlan {
    private static final double USUAL_SPEED_KT = 5;
    private static final double USUAL_WIND_KT = 10;
    private static final double SLOWEST_KT = 2.5;
    private static final double SLOW_KT = 3;
    private static final double WINDWARD_DEG = 45;
    private static final double SQUARE_DEG = 10;
    private static final double METRES_PER_NM = 1852;

    private CoursePlan() {}

    /** The line's length is null where the start is not between two marks. */
    public static Plan of(
            List<Entry> fleet, Stretch course, @Nullable Double lineM, @Nullable Double measuredKt, boolean offshore) {
        double lengthNm = course.distanceNm();
        double lowestKt = fleet.stream()
                .flatMap(entry -> entry.lowestWindKt().stream())
                .min(Double::compare)
                .orElse(0.0);
        double windKt = Math.max(lowestKt, requireNonNullElse(measuredKt, USUAL_WIND_KT));
        OptionalDouble pace = fleet.stream()
                .flatMap(entry -> entry.allowance(course, windKt).stream())
                .mapToDouble(Double::doubleValue)
                .average();
        long seconds = Math.round(lengthNm * pace.orElse(3600 / USUAL_SPEED_KT));
        OptionalDouble meanLoaM = fleet.stream()
                .flatMap(entry -> Stream.of("orc.LOA", "loa")
                        .flatMap(path -> entry.boat().ratings().figure(path).stream())
                        .limit(1))
                .mapToDouble(Double::doubleValue)
                .average();
        Double advisedM =
                meanLoaM.isPresent() ? Double.valueOf(Math.rint(meanLoaM.getAsDouble() * fleet.size())) : null;
        List<Phrase> warnings = new ArrayList<>();
        if (measuredKt != null && measuredKt < lowestKt) {
            warnings.add(
                    Phrase.of(
                            "There is less wind than the certificates cover, so the race will take longer and the handicap be unsound."));
        }
        if (!offshore && (seconds < 90 * 60 || seconds > 120 * 60)) {
            warnings.add(Phrase.of(
                    seconds < 90 * 60
                            ? "An inshore race should take 1.5 to 2 hours, and this one is shorter."
                            : "An inshore race should take 1.5 to 2 hours, and this one is longer."));
        }
        if (lineM != null && advisedM != null && lineM < 0.9 * advisedM) {
            warnings.add(Phrase.of("The line is shorter than the fleet's length, end to end."));
        }
        if (!course.legs().isEmpty()) {
            firstBeat(course.legs().get(0), lineM, warnings);
        }
        return new Plan(
                lengthNm,
                seconds,
                pace.isPresent() ? windKt : null,
                lineM,
                advisedM,
                warnings,
                Math.round(60 * lengthNm / SLOW_KT),
                Math.round(60 * lengthNm / SLOWEST_KT));
    }

    private static void firstBeat(Leg beat, @Nullable Double lineM, List<Phrase> warnings) {
        double offDeg =
                Compass.angleBetween(beat.bearingDeg(), requireNonNullElse(beat.windDirectionDeg(), beat.bearingDeg()));
        if (offDeg > WINDWARD_DEG) {
            return;
        }
        if (beat.distanceNm() < 1) {
            warnings.add(Phrase.of("A beat should be at least 1 NM."));
        }
        if (lineM != null && beat.distanceNm() * METRES_PER_NM < 10 * lineM) {
            warnings.add(Phrase.of("The first beat should be at least ten times as long as the line."));
        }
        if (offDeg >= SQUARE_DEG) {
            warnings.add(Phrase.of(
                    "The first beat is {0}° off the wind, which shortens it by {1} %.",
                    String.format(Locale.ROOT, "%.0f", offDeg),
                    String.format(Locale.ROOT, "%.1f", 100 * (1 - Compass.cos(offDeg)))));
        }
    }
}
