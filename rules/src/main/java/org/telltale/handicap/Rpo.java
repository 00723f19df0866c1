package org.telltale.handicap;

import java.math.BigDecimal;
import java.util.Optional;
import org.telltale.measured.RatingSystem;
import org.telltale.measurement.RpoSpeeds;
import org.telltale.regatta.Scoring;
import org.telltale.regatta.Scoring.Rpo.Speed;
import org.telltale.regatta.Unscorable;
import org.telltale.words.Phrase;
import org.telltale.working.Rounding;
import org.telltale.working.Working;

/** RPO-2017: boats are ranked by their mean speed over their theoretical one. */
final class Rpo implements Formula {
    private static final String RULE = "RPO-2017";

    private final Scoring.Rpo rule;
    private final Speed speed;
    private final double windKt;
    private final BigDecimal distanceNm;

    Rpo(Scoring.Rpo rule, Stretch stretch) {
        this.rule = rule;
        BigDecimal toTenth = Rounding.to(1, stretch.exactNm());
        distanceNm = toTenth.signum() > 0 ? toTenth : stretch.requireDistanceNm();
        speed = rule.speed() != null
                ? rule.speed()
                : stretch.courseNm() <= 10 ? Speed.TABLE : stretch.courseNm() <= 30 ? Speed.GPH : Speed.MEAN;
        windKt = speed != Speed.TABLE
                ? 0
                : Optional.ofNullable(rule.windKt())
                        .or(stretch::meanWindKt)
                        .orElseThrow(() -> new Unscorable(Phrase.of(
                                "RPO's speed table needs the wind. Give the scoring a wind, or another speed")));
    }

    @Override
    public Rated rate(Entry entry, Working notes) {
        double theoreticalKt = theoreticalKt(entry, notes);
        notes.note(RULE, "The length of the course, to a tenth", "{} NM", distanceNm);
        Phrase allowance = Phrase.of("{0} kt", Rounding.to(3, theoreticalKt));
        return (elapsed, working) -> {
            BigDecimal hours = Rounding.to(4, elapsed / 3600.0);
            BigDecimal ratio = Rounding.to(4, distanceNm.doubleValue() / hours.doubleValue() / theoreticalKt);
            working.note(RULE, "Her elapsed time in hours, to four decimals", "{} / 3600 = {} h", elapsed, hours);
            working.note(
                    RULE,
                    "Her speed ratio, to four decimals. The highest wins",
                    "{} / {} / {} = {}",
                    distanceNm,
                    hours,
                    theoreticalKt,
                    ratio);
            return new Handicap.Corrected(allowance, null, null, ratio);
        };
    }

    private double theoreticalKt(Entry entry, Working working) {
        if (speed == Speed.MEAN && entry.ratings().has("rpo.meanVmg")) {
            return entry.number("rpo.meanVmg", 1, 40, working).doubleValue();
        }
        if (speed == Speed.GPH && !(hasVmgs(entry) && !entry.ratings().has("rpo.gph"))) {
            BigDecimal gph = gph(entry, working);
            working.note(RULE, "Her theoretical speed", "3600 / {} = {} kt", gph, 3600 / gph.doubleValue());
            return 3600 / gph.doubleValue();
        }
        double in20Kt = in20Kt(entry, speed == Speed.TABLE ? rule.courseType() : 3, working);
        double share = speed == Speed.TABLE
                ? RpoSpeeds.share(windKt)
                : speed == Speed.GPH ? RpoSpeeds.AT_GPH : RpoSpeeds.AT_MEAN;
        Phrase what = speed == Speed.TABLE
                ? Phrase.of("Her theoretical speed: that in 20 kt, by √({0} / 20)", Working.shown(windKt))
                : Phrase.of(
                        speed == Speed.GPH
                                ? "Her theoretical speed: that in 20 kt, by the mean of √(wind / 20) over 8 and 12 kt"
                                : "Her theoretical speed: that in 20 kt, by the mean of √(wind / 20) over the seven winds");
        working.note(RULE, what, "{} × {} = {} kt", in20Kt, share, in20Kt * share);
        return in20Kt * share;
    }

    /** GPH alone gives her speed on an even course, type 3. */
    private static double in20Kt(Entry entry, int courseType, Working working) {
        if (courseType == 3 && !hasVmgs(entry)) {
            BigDecimal gph = gph(entry, working);
            double speedKt = 3600 / gph.doubleValue() / RpoSpeeds.AT_GPH;
            working.note(
                    RULE,
                    Phrase.of("Her speed in 20 kt on course type {0}", courseType),
                    "3600 / {} / {} = {} kt",
                    gph,
                    RpoSpeeds.AT_GPH,
                    speedKt);
            return speedKt;
        }
        double upwind = RpoSpeeds.UPWIND.get(courseType - 1);
        BigDecimal up = vmg(entry, "upwindVmg", working);
        BigDecimal down = vmg(entry, "downwindVmg", working);
        double speedKt = RpoSpeeds.in20Kt(courseType, up.doubleValue(), down.doubleValue());
        working.note(
                RULE,
                Phrase.of("Her speed in 20 kt on course type {0}", courseType),
                "{} × {} + {} × {} = {} kt",
                upwind,
                up,
                1 - upwind,
                down,
                speedKt);
        return speedKt;
    }

    private static boolean hasVmgs(Entry entry) {
        return entry.ratings().has("rpo.upwindVmg")
                || (!entry.ratings().has("rpo.gph")
                        && entry.calculation(RatingSystem.RPO).isPresent());
    }

    private static BigDecimal vmg(Entry entry, String symbol, Working working) {
        Optional<BigDecimal> measured = entry.ratings().has("rpo." + symbol)
                ? Optional.empty()
                : entry.measured(RatingSystem.RPO, symbol, working);
        return measured.orElseGet(() -> entry.number("rpo." + symbol, 1, 40, working));
    }

    private static BigDecimal gph(Entry entry, Working working) {
        return entry.number("rpo.gph", 100, 3000, working);
    }
}
