package org.telltale.instruments;

import java.util.regex.Pattern;
import org.telltale.devices.Reading.Datum;
import org.telltale.telemetry.Rejection;

/** The NMEA sentences that tell the wind, and the heading and motion that it has to be freed of. */
final class WindSentences {
    private static final double KT_PER_MPS = 3600 / 1852.0;
    private static final double KT_PER_KPH = 1 / 1.852;
    private static final Pattern SPEED_UNIT = Pattern.compile("[NMKS]");

    private WindSentences() {}

    /** Returns whether it is one of them. */
    static boolean read(Sentence s, TrueWind trueWind, long timeMs) {
        switch (s.type()) {
            case "HDT" -> trueWind.heading(timeMs, s.number(1), Datum.NORTH);
            case "HDM" -> trueWind.heading(timeMs, s.number(1), Datum.MAGNETIC);
            case "HDG" -> {
                trueWind.variation(s.signed(4, "E", "W"));
                trueWind.heading(timeMs, s.number(1) + TrueWind.known(s.signed(2, "E", "W"), 0), Datum.MAGNETIC);
            }
            case "VHW" -> {
                trueWind.heading(timeMs, s.number(1), Datum.NORTH);
                trueWind.heading(timeMs, s.number(3), Datum.MAGNETIC);
                trueWind.throughWater(timeMs, TrueWind.known(s.number(5), s.number(7) * KT_PER_KPH));
            }
            case "VTG" -> {
                boolean lettered = s.is(2, "T") || s.is(4, "M") || s.is(6, "N") || s.is(8, "K");
                if (!s.is(9, "N")) {
                    trueWind.overGround(
                            timeMs,
                            TrueWind.known(s.number(lettered ? 5 : 3), s.number(lettered ? 7 : 4) * KT_PER_KPH),
                            s.number(1));
                }
            }
            case "MWV" -> mwv(s, trueWind, timeMs);
            case "VWR" -> trueWind.apparent(timeMs, anySpeedKt(s), s.signed(1, "R", "L"));
            case "VWT" -> trueWind.trueAngle(timeMs, anySpeedKt(s), s.signed(1, "R", "L"));
            case "MWD" -> {
                Sentence.require(s.hasChecksum() || s.is(6, "N") || s.is(8, "M"));
                direction(s, 1, trueWind, timeMs);
            }
            case "MDA" -> direction(s, 13, trueWind, timeMs);
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Its "T" means true and not apparent. The angle is still from the bow. */
    private static void mwv(Sentence s, TrueWind trueWind, long timeMs) {
        double speedKt = s.number(3)
                * (s.is(4, "M") ? KT_PER_MPS : s.is(4, "K") ? KT_PER_KPH : s.is(4, "S") ? 1609.344 / 1852 : 1);
        if (s.is(5, "V") || Double.isNaN(speedKt)) {
            throw new Sentence.Spoilt(Rejection.VOID);
        }
        Sentence.require(SPEED_UNIT.matcher(s.text(4)).matches() && (s.is(2, "T") || s.is(2, "R")));
        if (s.is(2, "T")) {
            trueWind.trueAngle(timeMs, speedKt, s.number(1));
        } else {
            trueWind.apparent(timeMs, speedKt, s.number(1));
        }
    }

    private static double anySpeedKt(Sentence s) {
        Sentence.require(s.hasChecksum() || s.is(8, "K"));
        return TrueWind.known(s.number(3), TrueWind.known(s.number(5) * KT_PER_MPS, s.number(7) * KT_PER_KPH));
    }

    /** True, magnetic, knots and metres a second, each followed by its letter. */
    private static void direction(Sentence s, int first, TrueWind trueWind, long timeMs) {
        double speedKt = TrueWind.known(s.number(first + 4), s.number(first + 6) * KT_PER_MPS);
        boolean magnetic = Double.isNaN(s.number(first));
        trueWind.direction(
                timeMs, speedKt, s.number(magnetic ? first + 2 : first), magnetic ? Datum.MAGNETIC : Datum.NORTH);
    }
}
