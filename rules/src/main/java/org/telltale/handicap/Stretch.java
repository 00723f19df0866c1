package org.telltale.handicap;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.telltale.pcs.Certificate;
import org.telltale.pcs.PerformanceCurve;
import org.telltale.regatta.CourseType;
import org.telltale.regatta.Leg;
import org.telltale.regatta.Unscorable;
import org.telltale.words.Phrase;
import org.telltale.working.Rounding;

/**
 * The water that a set of times was sailed over: a whole course, or a part of one.
 *
 * @param type the certificate's row, which PCS uses in place of the legs
 * @param exactNm its length, or zero when that is not known
 * @param courseNm the length of the whole course
 * @param windKt the mean over the race, for a course with no legs to carry it
 */
public record Stretch(
        List<Leg> legs,
        @Nullable CourseType type,
        double exactNm,
        double courseNm,
        @Nullable Double windKt) {
    public static Stretch constructed(List<Leg> legs) {
        double lengthNm = rounded(legs).stream().mapToDouble(Leg::distanceNm).sum();
        return new Stretch(legs, null, lengthNm, lengthNm, null);
    }

    public static Stretch readyMade(@Nullable CourseType type, double distanceNm) {
        return new Stretch(List.of(), type, distanceNm, distanceNm, null);
    }

    /** ORC takes each leg to 0.01 NM. */
    static List<Leg> rounded(List<Leg> legs) {
        return legs.stream()
                .map(leg -> leg.withDistance(toHundredth(leg.distanceNm())))
                .toList();
    }

    public static double toHundredth(double distanceNm) {
        return Rounding.halfUp(distanceNm * 100) / 100.0;
    }

    public double distanceNm() {
        return toHundredth(exactNm);
    }

    BigDecimal requireDistanceNm() {
        if (distanceNm() <= 0) {
            throw new Unscorable(
                    Phrase.of("this method needs the length of the course: its distanceNm, its legs or its waypoints"));
        }
        return Rounding.to(2, exactNm);
    }

    /** Whether every leg's wind direction is known. */
    public static boolean hasWind(List<Leg> legs) {
        return !legs.isEmpty() && legs.stream().allMatch(leg -> leg.windDirectionDeg() != null);
    }

    /** By distance, over the legs whose wind speed is known. */
    public Optional<Double> meanWindKt() {
        List<Leg> known = legs.stream()
                .filter(leg -> leg.windSpeedKt() != null && leg.distanceNm() > 0)
                .toList();
        double totalNm = known.stream().mapToDouble(Leg::distanceNm).sum();
        return known.isEmpty()
                ? Optional.ofNullable(windKt).filter(speedKt -> speedKt > 0)
                : Optional.of(known.stream()
                                .mapToDouble(leg -> requireNonNull(leg.windSpeedKt()) * leg.distanceNm() / totalNm)
                                .sum())
                        .filter(speedKt -> speedKt > 0);
    }

    PerformanceCurve curve(Certificate certificate) {
        return type != null ? certificate.curve(type) : certificate.curve(rounded(legs));
    }
}
