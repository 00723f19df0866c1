package org.telltale.handicap;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telltale.handicap.Handicap.Run;
import org.telltale.pcs.Samples;
import org.telltale.regatta.CourseType;
import org.telltale.regatta.Ratings;
import org.telltale.regatta.Scoring;
import org.telltale.working.Working;

class NpvTest {
    private static final BigDecimal RATING_M = new BigDecimal("7.62");

    private static Handicap npv(Map<String, BigDecimal> ratings) {
        Entry her = Samples.entry("her", new Ratings(ratings, Map.of(), Map.of()));
        return Methods.of(
                new Scoring.Npv(true, 2010), List.of(her), Stretch.readyMade(CourseType.WINDWARD_LEEWARD, 10));
    }

    /** From the table at the end of NPV-2008, for a race in 2010. */
    @ParameterizedTest
    @CsvSource({
        "1960, 0.9737",
        "1972, 0.9737",
        "1973, 0.9746",
        "1988, 0.9903",
        "1995, 1.0000",
        "1996, 1.0014",
        "2009, 1.0209"
    })
    void npvsAgeFactorIsThatOfItsTable(int built, String factor) {
        Handicap handicap = npv(Map.of("npv.ratingM", RATING_M, "npv.built", BigDecimal.valueOf(built)));
        assertThat(handicap.correct(List.of(new Run("her", 6000, true)))
                        .byBoat()
                        .get("her")
                        .allowance())
                .endsWith("AF " + factor);
    }

    @Test
    void npvTurnsMinutesAndSecondsToHoursApart() {
        Run run = new Run("her", 25 * 3600 + 31 * 60 + 28, true);
        Working working = new Working();
        npv(Map.of("npv.ratingM", RATING_M)).explain(run, List.of(run), working);
        assertThat(working.steps())
                .map(step -> step.calculation() + " = " + step.value())
                .contains("25 + 0.5167 + 0.0078 = 25.5245 h");
    }
}
