package org.telltale.handicap;

import java.math.BigDecimal;
import java.math.MathContext;
import org.telltale.words.Phrase;
import org.telltale.working.Rounding;
import org.telltale.working.Working;

/** The three IOR forms. An instance is the one on time and distance together. */
final class Ior implements Formula {
    private static final String RULE = "IOR";

    private final BigDecimal distanceNm;

    Ior(Stretch stretch) {
        distanceNm = stretch.requireDistanceNm();
    }

    static Figure factors(String path) {
        return (entry, working) -> {
            BigDecimal feet = ratingFt(entry, path, working);
            BigDecimal factor = feet.sqrt(MathContext.DECIMAL128)
                    .multiply(new BigDecimal("0.125"))
                    .add(new BigDecimal("0.375"));
            working.note(RULE, "Her factor", "0.125 × √{} + 0.375 = {}", feet, factor);
            return factor;
        };
    }

    static Figure allowances(String path) {
        return (entry, working) -> {
            BigDecimal feet = ratingFt(entry, path, working);
            BigDecimal allowance = BigDecimal.valueOf(2160)
                    .divide(feet.sqrt(MathContext.DECIMAL128), MathContext.DECIMAL128)
                    .subtract(new BigDecimal("258.169"));
            working.note(RULE, "Her allowance", "2160 / √{} − 258.169 = {} s/NM", feet, allowance);
            return allowance;
        };
    }

    private static BigDecimal ratingFt(Entry entry, String path, Working working) {
        return entry.number(path, 10, 150, working);
    }

    @Override
    public Rated rate(Entry entry, Working notes) {
        BigDecimal a = entry.number("ior.a", 0.1, 10, notes);
        BigDecimal b = entry.number("ior.b", -1, 1, notes);
        notes.note(RULE, "The length of the course", "{} NM", distanceNm);
        // B is in hours for each mile.
        BigDecimal forDistance = b.multiply(distanceNm).multiply(BigDecimal.valueOf(3600));
        Phrase allowance = Phrase.plain("A " + Working.shown(a) + ", B " + Working.shown(b));
        return (elapsed, working) -> Handicap.Corrected.to(
                Rounding.correctedSeconds(
                        a.multiply(BigDecimal.valueOf(elapsed)).add(forDistance),
                        RULE,
                        working,
                        "{} × {} + {} × {} × 3600",
                        a,
                        elapsed,
                        b,
                        distanceNm),
                allowance);
    }
}
