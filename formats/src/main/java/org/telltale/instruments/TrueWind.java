package org.telltale.instruments;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.telltale.devices.Reading;
import org.telltale.devices.Reading.Datum;
import org.telltale.regatta.Compass;
import org.telltale.telemetry.Rejection;

/** True wind from whatever a boat's instruments say: the best of each second. NaN stands for an unknown figure. */
final class TrueWind {
    private static final long FRESH_MS = 10_000;

    /** Any slower and she is swinging at anchor, where her course is noise. */
    private static final double UNDER_WAY_KT = 0.7;

    /** Over a shorter time, the noise of two positions would pass for motion. */
    private static final long BASELINE_MS = 4000;

    private final Consumer<Reading> readings;
    private final Latest trueHeading = new Latest();
    private final Latest compassHeading = new Latest();
    private final Latest groundSpeed = new Latest();
    private final Latest course = new Latest();
    private final Latest waterSpeed = new Latest();
    private final Latest madeGoodSpeed = new Latest();
    private final Latest madeGoodCourse = new Latest();
    private Reading.@Nullable Place sighted;
    private double variationDeg = Double.NaN;

    private @Nullable Reading best;
    private int bestRank;
    private long second = Long.MIN_VALUE;

    /** The instruments' own sums come first: they know their calibration. */
    private enum Kind {
        DIRECTION,
        TRUE_ANGLE,
        APPARENT
    }

    private static final class Latest {
        double value = Double.NaN;
        long timeMs;

        void set(long newTimeMs, double newValue) {
            if (!Double.isNaN(newValue)) {
                value = newValue;
                timeMs = newTimeMs;
            }
        }

        double at(long nowMs) {
            return Math.abs(nowMs - timeMs) <= FRESH_MS ? value : Double.NaN;
        }
    }

    /** Where the bow points. */
    private record Bow(double deg, Datum datum) {}

    TrueWind(Consumer<Reading> readings) {
        this.readings = readings;
    }

    static double known(double figure, double otherwise) {
        return Double.isNaN(figure) ? otherwise : figure;
    }

    void heading(long timeMs, double deg, Datum datum) {
        (datum == Datum.NORTH ? trueHeading : compassHeading).set(timeMs, deg);
    }

    /** East is positive. */
    void variation(double deg) {
        variationDeg = known(deg, variationDeg);
    }

    void overGround(long timeMs, double speedKt, double courseDeg) {
        groundSpeed.set(timeMs, speedKt);
        course.set(timeMs, courseDeg);
    }

    /** Her positions give her motion where no instrument does. */
    void sighted(Reading reading) {
        if (reading instanceof Reading.Place place
                && (sighted == null || Math.abs(place.timeMs() - sighted.timeMs()) >= BASELINE_MS)) {
            if (sighted != null) {
                double northNm = 60 * (place.lat() - sighted.lat());
                double eastNm = 60 * Compass.turn(sighted.lon(), place.lon()) * Compass.cos(place.lat());
                madeGoodSpeed.set(
                        place.timeMs(),
                        Math.hypot(eastNm, northNm) * 3_600_000 / Math.abs(place.timeMs() - sighted.timeMs()));
                madeGoodCourse.set(place.timeMs(), Compass.of(eastNm, northNm));
            }
            sighted = place;
        }
    }

    void throughWater(long timeMs, double speedKt) {
        waterSpeed.set(timeMs, speedKt);
    }

    private Bow fromCompass(double deg) {
        return Double.isNaN(variationDeg) ? new Bow(deg, Datum.MAGNETIC) : new Bow(deg + variationDeg, Datum.NORTH);
    }

    private Bow bow(long timeMs) {
        if (!Double.isNaN(trueHeading.at(timeMs))) {
            return new Bow(trueHeading.value, Datum.NORTH);
        }
        return Double.isNaN(compassHeading.at(timeMs)) ? new Bow(0, Datum.BOW) : fromCompass(compassHeading.value);
    }

    void direction(long timeMs, double speedKt, double deg, Datum datum) {
        offer(timeMs, Kind.DIRECTION, speedKt, deg, datum == Datum.NORTH ? new Bow(0, datum) : fromCompass(0));
    }

    void trueAngle(long timeMs, double speedKt, double angleDeg) {
        offer(timeMs, Kind.TRUE_ANGLE, speedKt, angleDeg, bow(timeMs));
    }

    /** Takes off her motion: over the ground where her heading places it, and otherwise straight ahead. */
    void apparent(long timeMs, double speedKt, double angleDeg) {
        if (Double.isNaN(speedKt)) {
            return;
        }
        Bow bow = bow(timeMs);
        boolean reported = !Double.isNaN(groundSpeed.at(timeMs));
        double boatKt = (reported ? groundSpeed : madeGoodSpeed).at(timeMs);
        double driftDeg =
                bow.datum == Datum.NORTH ? (reported ? course : madeGoodCourse).at(timeMs) - bow.deg : Double.NaN;
        if (Double.isNaN(boatKt) || (boatKt >= UNDER_WAY_KT && Double.isNaN(driftDeg))) {
            // A fouled paddle wheel reads nothing.
            boatKt = waterSpeed.at(timeMs) >= UNDER_WAY_KT ? waterSpeed.value : known(boatKt, waterSpeed.at(timeMs));
            driftDeg = 0;
        }
        boolean moving =
                known(boatKt, known(groundSpeed.value, known(madeGoodSpeed.value, waterSpeed.value))) >= UNDER_WAY_KT;
        if (moving && Double.isNaN(boatKt + angleDeg)) {
            // Her own wind is in this, and cannot be taken off.
            readings.accept(new Reading.Rejected(Rejection.VOID));
        } else if (boatKt >= UNDER_WAY_KT) {
            double across = speedKt * Compass.sin(angleDeg) - boatKt * Compass.sin(driftDeg);
            double ahead = speedKt * Compass.cos(angleDeg) - boatKt * Compass.cos(driftDeg);
            offer(timeMs, Kind.APPARENT, Math.hypot(across, ahead), Compass.of(across, ahead), bow);
        } else {
            offer(timeMs, Kind.APPARENT, speedKt, angleDeg, bow);
        }
    }

    private void offer(long timeMs, Kind kind, double speedKt, double angleDeg, Bow zero) {
        if (Double.isNaN(speedKt)) {
            return;
        }
        Datum datum = Double.isNaN(angleDeg) ? Datum.NONE : zero.datum;
        Reading wind = Reading.wind(timeMs, speedKt, known(angleDeg, 0) + zero.deg, datum);
        int rank = rank(datum, kind);
        if (wind instanceof Reading.Rejected) {
            readings.accept(wind);
        } else if (Math.floorDiv(timeMs, 1000L) != second || (best != null && rank < bestRank)) {
            passTo(timeMs);
            second = Math.floorDiv(timeMs, 1000L);
            best = wind;
            bestRank = rank;
        }
    }

    @SuppressWarnings("EnumOrdinal") // Both are listed best first.
    private static int rank(Datum datum, Kind kind) {
        return datum.ordinal() * Kind.values().length + kind.ordinal();
    }

    void passTo(long timeMs) {
        if (Math.floorDiv(timeMs, 1000L) != second) {
            flush();
        }
    }

    void flush() {
        if (best != null) {
            readings.accept(best);
            best = null;
        }
    }
}
