package org.telltale.handicap;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.telltale.pcs.PerformanceCurve;
import org.telltale.regatta.CourseType;
import org.telltale.regatta.Scoring;
import org.telltale.regatta.Unscorable;
import org.telltale.words.Phrase;
import org.telltale.working.Rounding;
import org.telltale.working.Working;

/** ORC's Performance Line, withdrawn in 2022: a straight line through her ocean curve at 8 and 16 kt. */
final class PerformanceLine implements Formula {
    private static final String RULE = "ORC Performance Line";

    /** On the line, 8 kt of wind is 510 s/NM and 16 kt is 300. These are about where 6 and 20 kt fall for a keelboat. */
    private static final double PACE_IN_6_KT = 700;

    private static final double PACE_IN_20_KT = 260;

    private final boolean inshore;
    private final BigDecimal distanceNm;

    private record Line(BigDecimal plt, BigDecimal pld) {}

    PerformanceLine(Scoring.PerformanceLine rule, Stretch stretch) {
        inshore = rule.inshore();
        distanceNm = stretch.requireDistanceNm();
    }

    private Line line(Entry entry, Working working) {
        String course = inshore ? "_Inshore" : "_Offshore";
        if (entry.ratings().has("orc.PLT" + course) && !entry.ratings().has("plt")) {
            return printed(entry, "orc.PLT" + course, "orc.PLD" + course, working);
        }
        if (inshore || entry.ratings().has("plt") || !entry.hasRow(CourseType.OCEAN)) {
            return printed(entry, "plt", "pld", working);
        }
        PerformanceCurve ocean = entry.certificate().curve(CourseType.OCEAN);
        double light = ocean.allowance(8);
        double strong = ocean.allowance(16);
        if (light - strong < 1) {
            throw new Unscorable(Phrase.of("ratings.orc.Allowances.OC is no faster in 16 kt than in 8 kt"));
        }
        double plt = 210 / (light - strong);
        Line line = new Line(Rounding.to(3, plt), Rounding.to(1, plt * strong - 300));
        working.note(RULE, "PLT, from her ocean row at 8 and 16 kt", "210 / ({} − {}) = {}", light, strong, line.plt);
        working.note(RULE, "PLD", "{} × {} − 300 = {}", plt, strong, line.pld);
        return line;
    }

    private static Line printed(Entry entry, String plt, String pld, Working working) {
        return new Line(entry.number(plt, 0.1, 10, working), entry.number(pld, -1000, 2000, working));
    }

    @Override
    public Rated rate(Entry entry, Working notes) {
        Line line = line(entry, notes);
        notes.note(RULE, "The length of the course", "{} NM", distanceNm);
        Phrase allowance = Phrase.plain("PLT " + Working.shown(line.plt) + ", PLD " + Working.shown(line.pld));
        return (elapsed, working) -> Handicap.Corrected.to(
                Rounding.correctedSeconds(
                        line.plt.multiply(BigDecimal.valueOf(elapsed)).subtract(line.pld.multiply(distanceNm)),
                        RULE,
                        working,
                        "{} × {} − {} × {}",
                        line.plt,
                        elapsed,
                        line.pld,
                        distanceNm),
                allowance);
    }

    @Override
    public List<Phrase> warnings(Map<Entry, Long> elapsedSeconds) {
        String outside = elapsedSeconds.entrySet().stream()
                .filter(boat -> isOutside(boat.getKey(), boat.getValue() / distanceNm.doubleValue()))
                .map(boat -> boat.getKey().label())
                .collect(Collectors.joining(", "));
        return outside.isEmpty()
                ? List.of()
                : List.of(Phrase.of(
                        "The pace of {0} means under 6 or over 20 kt of wind, where the Performance Line is unsound.",
                        outside));
    }

    private boolean isOutside(Entry entry, double secondsPerNm) {
        CourseType row = inshore ? CourseType.WINDWARD_LEEWARD : CourseType.OCEAN;
        if (entry.hasRow(row)) {
            PerformanceCurve curve = entry.certificate().curve(row);
            return secondsPerNm > curve.allowance(6) || secondsPerNm < curve.allowance(20);
        }
        Line line = line(entry, Working.OFF);
        double pace = line.plt.doubleValue() * secondsPerNm - line.pld.doubleValue();
        return pace > PACE_IN_6_KT || pace < PACE_IN_20_KT;
    }
}
