package org.telltale.handicap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telltale.handicap.Handicap.Corrections;
import org.telltale.handicap.Handicap.Run;
import org.telltale.pcs.Samples;
import org.telltale.regatta.CourseType;
import org.telltale.regatta.Ratings;
import org.telltale.regatta.Scoring;
import org.telltale.regatta.ScoringWind;

/** Allowances between the table's winds were worked out apart from the code, in exact fractions. */
class HandicapTest {
    private static final List<Entry> FLEET =
            List.of(Samples.entry("essentia", Samples.ESSENTIA), Samples.entry("matilda", Samples.MATILDA));
    private static final Stretch SIX_MILES = Stretch.readyMade(CourseType.WINDWARD_LEEWARD, 6);
    private static final ScoringWind BEST_BOAT = new ScoringWind.BestBoat();

    private static Stretch triangle(double beatNm) {
        return Stretch.constructed(List.of(
                Samples.leg(beatNm, 225, 230, 9.0),
                Samples.leg(1.2, 100, 230, 13.0),
                Samples.leg(1.27, 354, 235, 15.0)));
    }

    private static Scoring pcs(ScoringWind wind) {
        return new Scoring.Pcs(wind, false, false, null);
    }

    private static Corrections score(Scoring scoring, Stretch course, long essentia, long matilda) {
        return Methods.of(scoring, FLEET, course)
                .correct(List.of(new Run("essentia", essentia, true), new Run("matilda", matilda, true)));
    }

    private static List<Long> seconds(Corrections corrections) {
        return FLEET.stream()
                .map(entry -> corrections.byBoat().get(entry.id()).seconds())
                .toList();
    }

    @Test
    void theBestBoatSetsTheScoringWind() {
        Corrections race = score(pcs(BEST_BOAT), SIX_MILES, 3560, 3905);
        assertThat(race.scoringWindKt()).isCloseTo(11.39749, within(1e-5));
        assertThat(race.byBoat().get("matilda").impliedWindKt()).isCloseTo(10.90931, within(1e-5));
        assertThat(race.scratchBoat()).isEqualTo("essentia");
        assertThat(seconds(race)).containsExactly(3560L, 3905L - 3842 + 3560);
    }

    @Test
    void aBoatThatLosesHerPlaceDoesNotSetTheWind() {
        Corrections race = Methods.of(pcs(BEST_BOAT), FLEET, SIX_MILES)
                .correct(List.of(new Run("essentia", 3560, false), new Run("matilda", 3905, true)));
        assertThat(race.scoringWindKt()).isCloseTo(10.90931, within(1e-5));
    }

    @Test
    void aConstructedCourseIsScoredOnItsLegsEachTakenToAHundredth() {
        Corrections race = score(pcs(BEST_BOAT), triangle(1.504), 2080, 2225);
        assertThat(race.scoringWindKt()).isCloseTo(10.46656, within(1e-5));
        assertThat(seconds(race)).containsExactly(2080L, 2058L);
    }

    @Test
    void roundingEachAllowanceAndRoundingOnceCanDifferByASecond() {
        // At 12 kt over 6 NM Essentia is allowed 3497.4 s and Matilda 3782.4; over 5 NM, 2914.5 s and 3152.0.
        Stretch five = Stretch.readyMade(CourseType.WINDWARD_LEEWARD, 5);
        ScoringWind twelve = new ScoringWind.Fixed(12);
        assertThat(seconds(score(pcs(twelve), SIX_MILES, 3600, 3900))).containsExactly(3600L, 3615L);
        assertThat(seconds(score(new Scoring.Pcs(twelve, false, false, "matilda"), five, 3000, 3200)))
                .containsExactly(3237L, 3200L);
        assertThat(seconds(score(new Scoring.Pcs(twelve, true, false, "matilda"), five, 3000, 3200)))
                .containsExactly(3238L, 3200L);
    }

    @Test
    void underHerOwnWindSheIsGivenTheScratchBoatsTimeInThatWind() {
        Corrections race = score(pcs(new ScoringWind.Own()), SIX_MILES, 3560, 3905);
        assertThat(seconds(race)).containsExactly(3560L, 3624L);
        assertThat(race.scoringWindKt()).isNull();
    }

    @Test
    void underHerOwnWindTimeBeyondTheTableStillCounts() {
        // At 6 kt the scratch boat takes 5424.6 s, and Matilda 5828.4.
        assertThat(seconds(score(pcs(new ScoringWind.Own()), SIX_MILES, 3560, 6000)))
                .containsExactly(3560L, 5425L + 6000 - 5828);
    }

    @Test
    void theRecordedWindReadsEachLegAtItsOwnSpeed() {
        assertThat(seconds(score(pcs(new ScoringWind.Recorded()), triangle(1.5), 2080, 2225)))
                .containsExactly(2080L, 2225L - 2187 + 2027);
    }

    @Test
    void asTimeOnTimeTheFactorHasFourDecimals() {
        Scoring scoring = new Scoring.Pcs(new ScoringWind.Recorded(), false, true, null);
        assertThat(seconds(score(scoring, triangle(1.504), 100_000, 100_000))).containsExactly(117_480L, 108_850L);
    }

    @Test
    void aFixedWindOutsideACertificateIsSaid() {
        Corrections race = score(pcs(new ScoringWind.Fixed(24)), SIX_MILES, 3000, 3300);
        assertThat(seconds(race)).containsExactly(3000L, 3300L - 3340 + 3083);
        assertThat(race.warnings()).singleElement().asString().contains("outside the certificate of essentia, matilda");
    }

    @Test
    void aBoatWithNoCertificateIsListedAndTheRestAreScored() {
        Handicap handicap =
                Methods.of(pcs(BEST_BOAT), List.of(FLEET.get(0), Samples.entry("guest", Ratings.NONE)), SIX_MILES);
        assertThat(handicap.problems()).containsOnlyKeys("guest");
        assertThat(handicap.correct(List.of(new Run("essentia", 3560, true), new Run("guest", 3000, true)))
                        .byBoat())
                .containsOnlyKeys("essentia");
    }

    @ParameterizedTest
    @CsvSource({"3956, 0.910, 3600", "1500, 1.001, 1502", "4100, 0.985, 4039"})
    void timeOnTimeRoundsHalvesUpOnExactDecimals(long elapsed, BigDecimal factor, long corrected) {
        Entry boat = Samples.entry("boat", new Ratings(Map.of("tot", factor), Map.of(), Map.of()));
        Handicap handicap = Methods.of(new Scoring.TimeOnTime(Scoring.Rating.at("tot")), List.of(boat), SIX_MILES);
        assertThat(handicap.correct(List.of(new Run("boat", elapsed, true)))
                        .byBoat()
                        .get("boat")
                        .seconds())
                .isEqualTo(corrected);
    }

    @Test
    void aRatingOfTheWrongKindIsNamed() {
        Entry boat = Samples.entry("boat", new Ratings(Map.of("py", new BigDecimal("1.012")), Map.of(), Map.of()));
        assertThat(Methods.of(new Scoring.Portsmouth("py"), List.of(boat), SIX_MILES)
                        .problems()
                        .get("boat"))
                .isEqualTo("ratings.py is 1.012, not between 200 and 5000");
    }

    @Test
    void herTimeToBeatIsTheLastSecondThatWins() {
        // At the 11.397 kt that Essentia implies, Matilda is allowed 3842 s and would tie.
        Handicap handicap = Methods.of(pcs(BEST_BOAT), FLEET, SIX_MILES);
        List<Run> rival = List.of(new Run("essentia", 3560, true));
        assertThat(TimeToBeat.elapsedSeconds(handicap, new Run("matilda", 4500, true), rival, List.of()))
                .isEqualTo(3841);
        assertThat(TimeToBeat.elapsedSeconds(handicap, new Run("matilda", 3400, true), rival, List.of()))
                .isEqualTo(3841);
    }
}
