package org.telltale.regatta;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/** The committee's word on a leg. What it leaves out stays as measured. */
public record LegCorrection(
        @Nullable Double distanceNm,
        @Nullable Double bearingDeg,
        @Nullable Double windDirectionDeg,
        @Nullable Double windSpeedKt,
        @Nullable Double currentKt,
        @Nullable Double currentTowardDeg) {
    /** What this one leaves out is taken from another. A current's speed and direction go together. */
    public LegCorrection over(LegCorrection other) {
        LegCorrection current = currentKt != null ? this : other;
        return new LegCorrection(
                distanceNm != null ? distanceNm : other.distanceNm,
                bearingDeg != null ? bearingDeg : other.bearingDeg,
                windDirectionDeg != null ? windDirectionDeg : other.windDirectionDeg,
                windSpeedKt != null ? windSpeedKt : other.windSpeedKt,
                current.currentKt,
                current.currentTowardDeg);
    }

    public Leg applyTo(Leg leg) {
        return new Leg(
                requireNonNullElse(distanceNm, leg.distanceNm()),
                requireNonNullElse(bearingDeg, leg.bearingDeg()),
                windDirectionDeg != null ? windDirectionDeg : leg.windDirectionDeg(),
                windSpeedKt != null ? windSpeedKt : leg.windSpeedKt(),
                windDirectionDeg != null ? Leg.WindSource.COMMITTEE : leg.windSource(),
                requireNonNullElse(currentKt, leg.currentKt()),
                requireNonNullElse(currentTowardDeg, leg.currentTowardDeg()));
    }
}
