package org.telltale.handicap;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import org.telltale.pcs.Certificate;
import org.telltale.pcs.PerformanceCurve;
import org.telltale.regatta.Compass;
import org.telltale.regatta.Leg;
import org.telltale.words.Phrase;
import org.telltale.working.Rounding;
import org.telltale.working.Working;

/** The steps from a certificate to one boat's performance curve, for someone with a calculator. */
final class PcsWorking {
    private PcsWorking() {}

    static void curve(Certificate certificate, Stretch stretch, Working working) {
        List<Double> winds = certificate.windsKt();
        working.note("ORC 402.2", "The wind speeds on her certificate", "{} kt", winds);
        List<Leg> legs = stretch.type() == null ? Stretch.rounded(stretch.legs()) : List.of();
        for (int i = 0; i < legs.size(); i++) {
            Leg leg = legs.get(i);
            if (leg.distanceNm() > 0) {
                String distance = Working.shown(leg.distanceNm());
                String angle =
                        Working.shown(Compass.angleBetween(leg.bearingDeg(), requireNonNull(leg.windDirectionDeg())));
                Phrase what = leg.currentKt() == 0
                        ? Phrase.of("Leg {0}: {1} NM at {2}° to the wind", i + 1, distance, angle)
                        : Phrase.of(
                                "Leg {0}: {1} NM at {2}° to the wind, with {3} kt of current toward {4}°",
                                i + 1,
                                distance,
                                angle,
                                Working.shown(leg.currentKt()),
                                Working.shown(leg.currentTowardDeg()));
                working.note("ORC 402.5", what, "{} s/NM", allowances(certificate.curve(List.of(leg)), winds));
            }
        }
        working.note(
                stretch.type() == null ? "ORC 402.7" : "ORC 402.4",
                stretch.type() == null
                        ? Phrase.of("Her curve: the legs' mean by distance, joined by a cubic spline of speed")
                        : Phrase.of(
                                "Her curve: row {0}, joined by a cubic spline of speed",
                                stretch.type().row()),
                "{} s/NM",
                allowances(stretch.curve(certificate), winds));
    }

    private static List<BigDecimal> allowances(PerformanceCurve curve, List<Double> windsKt) {
        return windsKt.stream()
                .map(windKt -> Rounding.to(2, curve.allowance(windKt)))
                .toList();
    }
}
