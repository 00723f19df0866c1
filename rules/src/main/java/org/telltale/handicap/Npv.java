package org.telltale.handicap;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import org.telltale.measured.RatingSystem;
import org.telltale.measurement.NpvFactors;
import org.telltale.regatta.Scoring;
import org.telltale.regatta.Unscorable;
import org.telltale.words.Phrase;
import org.telltale.working.Rounding;
import org.telltale.working.Working;

/** NPV-2008: time on time, with a factor for her age. */
record Npv(Scoring.Npv rule) implements Formula {
    @Override
    public Rated rate(Entry entry, Working notes) {
        BigDecimal tmf = NpvFactors.timeFactor(ratingM(entry, notes), notes);
        BigDecimal af = rule.ageFactor() ? ageFactor(entry, notes) : BigDecimal.ONE;
        Phrase allowance = Phrase.plain("TMF " + tmf + ", AF " + af);
        return (elapsed, working) -> {
            BigDecimal hours = hours(elapsed, working);
            return Handicap.Corrected.to(
                    Rounding.correctedSeconds(
                            hours.multiply(tmf).multiply(af).multiply(BigDecimal.valueOf(3600)),
                            NpvFactors.TIME,
                            working,
                            "{} × {} × {} × 3600",
                            hours,
                            tmf,
                            af),
                    allowance);
        };
    }

    private BigDecimal ageFactor(Entry entry, Working working) {
        if (entry.ratings().has("npv.ageFactor")) {
            return entry.number("npv.ageFactor", 0.8, 1.2, working);
        }
        if (!entry.ratings().has("npv.built")) {
            working.note(NpvFactors.AGE, "AF, as her year of building is not given", "1");
            return BigDecimal.ONE;
        }
        return NpvFactors.ageFactor(
                        entry.number("npv.built", 1800, 2200, working).intValue(), rule.year(), working)
                .orElseThrow(() -> new Unscorable(Phrase.of(
                        "her age factor needs the year of the race: give the race a start, or the scoring a year")));
    }

    private static BigDecimal ratingM(Entry entry, Working working) {
        Optional<BigDecimal> measured =
                entry.ratings().has("npv.ratingM") ? Optional.empty() : entry.measured(RatingSystem.NPV, "R", working);
        return measured.orElseGet(() -> entry.number("npv.ratingM", 1, 50, working));
    }

    /** The rule's table turns the minutes and the seconds to four decimals apart. */
    private static BigDecimal hours(long elapsed, Working working) {
        BigDecimal minutes = Rounding.to(4, Duration.ofSeconds(elapsed).toMinutesPart() / 60.0);
        BigDecimal seconds = Rounding.to(4, elapsed % 60 / 3600.0);
        BigDecimal hours = BigDecimal.valueOf(elapsed / 3600).add(minutes).add(seconds);
        working.note(
                "NPV-2008, appendix 5",
                "Her elapsed time in hours",
                "{} + {} + {} = {} h",
                elapsed / 3600,
                minutes,
                seconds,
                hours);
        return hours;
    }
}
