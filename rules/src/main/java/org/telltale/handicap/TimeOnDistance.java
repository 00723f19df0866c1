package org.telltale.handicap;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.telltale.words.Phrase;
import org.telltale.working.Rounding;
import org.telltale.working.Working;

/** Corrected time is elapsed time less so many seconds for each mile. */
final class TimeOnDistance implements Formula {
    private static final String RULE = "Time on distance";

    private final Figure allowances;
    private final boolean fromLowest;
    private final BigDecimal base;
    private final BigDecimal distanceNm;

    TimeOnDistance(Figure allowances, @Nullable BigDecimal base, List<Entry> entries, Stretch stretch) {
        this.allowances = allowances;
        distanceNm = stretch.requireDistanceNm();
        fromLowest = base == null;
        this.base = base != null
                ? base
                : Entry.figures(entries, allowances)
                        .min(Comparator.naturalOrder())
                        .orElse(BigDecimal.ZERO);
    }

    @Override
    public Rated rate(Entry entry, Working notes) {
        BigDecimal allowance = allowances.of(entry, notes);
        notes.note(RULE, fromLowest ? "The lowest allowance in her class" : "The base allowance", "{} s/NM", base);
        notes.note(RULE, "The length of the course", "{} NM", distanceNm);
        BigDecimal given = allowance.subtract(base).multiply(distanceNm);
        Phrase printed = Phrase.of("{0} s/NM", Working.shown(allowance));
        return (elapsed, working) -> Handicap.Corrected.to(
                Rounding.correctedSeconds(
                        BigDecimal.valueOf(elapsed).subtract(given),
                        RULE,
                        working,
                        "{} − ({} − {}) × {}",
                        elapsed,
                        allowance,
                        base,
                        distanceNm),
                printed);
    }
}
