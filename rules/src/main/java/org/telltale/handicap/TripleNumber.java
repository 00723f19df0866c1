package org.telltale.handicap;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.telltale.regatta.CourseType;
import org.telltale.regatta.Scoring;
import org.telltale.regatta.Scoring.TripleNumber.Band;
import org.telltale.regatta.Unscorable;
import org.telltale.words.Phrase;
import org.telltale.working.Rounding;
import org.telltale.working.Working;

/** ORC's Triple Number: time on time, with one factor for each band of wind. */
final class TripleNumber implements Formula {
    private static final String RULE = "ORC Triple Number";
    private static final Map<Band, Map<Double, Double>> INSHORE_WEIGHTS = Map.of(
            Band.LOW, Map.of(6.0, 1.0, 8.0, 1.0),
            Band.MEDIUM, Map.of(8.0, 1.0, 10.0, 4.0, 12.0, 4.0, 14.0, 3.0),
            Band.HIGH, Map.of(14.0, 2.0, 16.0, 3.0, 20.0, 3.0));

    private final Band band;
    private final boolean inshore;
    private final Optional<Band> suggested;

    TripleNumber(Scoring.TripleNumber rule, Stretch stretch) {
        suggested = suggested(stretch);
        if (rule.band() == null) {
            throw new Unscorable(suggested
                    .map(fit -> Phrase.of("Triple Number needs a band. The wind on the course suggests {0}", word(fit)))
                    .orElse(Phrase.of("Triple Number needs a band: low, medium or high")));
        }
        band = rule.band();
        inshore = rule.inshore();
    }

    static Optional<Band> suggested(Stretch stretch) {
        return stretch.meanWindKt().map(windKt -> windKt <= 9 ? Band.LOW : windKt < 14 ? Band.MEDIUM : Band.HIGH);
    }

    static Phrase word(Band band) {
        return Phrase.of(band == Band.LOW ? "low" : band == Band.MEDIUM ? "medium" : "high");
    }

    @Override
    public Rated rate(Entry entry, Working working) {
        return new TimeOnTime(this::factor).rate(entry, working);
    }

    /** The offshore factors cannot be derived from what the rule publishes. */
    private BigDecimal factor(Entry entry, Working working) {
        String path = "orc.TN_" + (inshore ? "Inshore_" : "Offshore_")
                + band.name().charAt(0) + band.name().substring(1).toLowerCase(Locale.ROOT);
        if (entry.ratings().has(path) || !inshore || !entry.hasRow(CourseType.WINDWARD_LEEWARD)) {
            return TimeOnTime.printed(entry, path, working);
        }
        double mean = SingleNumber.weightedRow(
                entry.certificate(),
                CourseType.WINDWARD_LEEWARD,
                requireNonNull(INSHORE_WEIGHTS.get(band)),
                RULE,
                working);
        BigDecimal factor = Rounding.to(4, 675 / mean);
        working.note(
                RULE,
                Phrase.of("Her factor for the {0} band, to four decimals", word(band)),
                "675 / {} = {}",
                mean,
                factor);
        return factor;
    }

    @Override
    public List<Phrase> warnings(Map<Entry, Long> elapsedSeconds) {
        return suggested
                .filter(fit -> fit != band)
                .map(fit -> Phrase.of(
                        "The race is scored in the {0} band, and the wind on the course suggests {1}.",
                        word(band), word(fit)))
                .stream()
                .toList();
    }
}
