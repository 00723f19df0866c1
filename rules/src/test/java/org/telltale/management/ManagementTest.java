package org.telltale.management;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telltale.pcs.Samples;
import org.telltale.regatta.Boat;
import org.telltale.regatta.Conduct;
import org.telltale.regatta.Course;
import org.telltale.regatta.Limits;
import org.telltale.regatta.Privacy;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.regatta.Ratings;
import org.telltale.regatta.Regatta;
import org.telltale.regatta.Scoring;
import org.telltale.regatta.SeriesRole;
import org.telltale.regatta.SeriesRules;
import org.telltale.regatta.Tracking;

/** Certificates, classes and measurement protests. */
class ManagementTest {
    private static Boat certified(String id, String issued, Map<String, String> figures) {
        Map<String, BigDecimal> numbers = new HashMap<>();
        figures.forEach((name, figure) -> numbers.put("orc." + name, new BigDecimal(figure)));
        Ratings printed = new Ratings(numbers, Map.of(), Map.of("orc.IssueDate", issued));
        return Samples.entry(id, Samples.row("WindSpeeds", "6 20").overriddenBy(printed))
                .boat();
    }

    /** A protest goes by GPH before 2022 and by APH since. The certificate has both, and the other stays the same. */
    private static Ratings judgedOn(int year, String number) {
        return certified(
                        "her",
                        year + "-04-01",
                        year < 2022 ? Map.of("APHD", "400", "GPH", number) : Map.of("GPH", "600", "APHD", number))
                .ratings();
    }

    private static Regatta categoryOneRace(Instant start, Boat... boats) {
        Race race = new Race(
                "r1",
                "Race 1",
                Set.of(),
                Set.of(),
                start,
                Map.of(),
                null,
                null,
                new SeriesRole(BigDecimal.ONE, true, false, null),
                Course.UNKNOWN,
                Map.of(),
                new Conduct(false, 1, List.of(), Map.of()),
                List.of());
        return new Regatta(
                "cup",
                "Cup",
                ZoneOffset.UTC,
                List.of(new RaceClass("all", "All", new Scoring.Scratch(), SeriesRules.DEFAULT)),
                List.of(boats),
                List.of(),
                List.of(),
                new Tracking(List.of(), Map.of(), false),
                Limits.USUAL,
                List.of(),
                List.of(race),
                List.of(),
                Privacy.NONE,
                List.of());
    }

    @ParameterizedTest(name = "{0}: 500 to {1}")
    @CsvSource({
        "2022, 500.5, DISMISSED, false",
        "2022, 499.4, RESCORED, false",
        "2022, 501.25, RESCORED, false",
        "2022, 501.3, PENALISED, false",
        "2022, 501.9, PENALISED, false",
        "2022, 502, DISQUALIFIED, true",
        "2012, 500.5, DISMISSED, false",
        "2012, 501.2, RESCORED, false",
        "2012, 501.25, PENALISED, true",
        "2012, 510, PENALISED, true"
    })
    void aMeasurementProtestIsJudgedByTheTable(
            int year, String number, MeasurementProtest.Verdict verdict, boolean barred) {
        MeasurementProtest protest = MeasurementProtest.of(judgedOn(year, "500"), judgedOn(year, number));
        assertThat(protest.verdict()).isEqualTo(verdict);
        assertThat(protest.finding().contains("may not race again")).isEqualTo(barred);
    }

    @Test
    void certificatesThatAreExpiredOfAnotherYearOrTooTenderAreNamed() {
        Regatta regatta = categoryOneRace(
                Instant.parse("2026-06-13T12:00:00Z"),
                certified("sound", "2026-03-01", Map.of("Stability_Index", "115")),
                certified("tender", "2026-03-01", Map.of("Stability_Index", "114.9")),
                certified("old", "2025-11-01", Map.of()));
        assertThat(CertificateCheck.of(regatta, Instant.parse("2026-12-01T00:00:00Z")))
                .extracting(warning -> warning.boat() + ": " + warning.text())
                .satisfiesExactly(
                        text -> assertThat(text)
                                .startsWith("tender: Her stability index is 114.9, and category 1 asks for 115"),
                        text -> assertThat(text).startsWith("old: Her certificate is from 2025, and has expired"),
                        text -> assertThat(text)
                                .startsWith("old: Her certificate is from 2025 and most are from 2026"));
    }

    @Test
    void aFleetIsSplitAtItsGapsWithinFifteenPercentAndSportboatsApart() {
        List<Boat> boats = new ArrayList<>(IntStream.of(560, 480, 500, 550, 600, 620)
                .mapToObj(aph -> certified("b" + aph, "2026-03-01", Map.of("APHD", String.valueOf(aph))))
                .toList());
        boats.add(certified(
                "sport", "2026-03-01", Map.of("APHD", "555", "LOA", "7.3", "IMSL", "6.9", "Dspl_Measurement", "820")));
        boats.add(Samples.entry("unrated", Ratings.NONE).boat());
        ClassSplit.Suggestion split = ClassSplit.of(boats, true).orElseThrow();
        // Cutting after 550 would also do, with a spread of 14.6 %.
        assertThat(split.groups())
                .containsExactly(
                        new ClassSplit.Group(false, List.of("b480", "b500"), 4.2),
                        new ClassSplit.Group(false, List.of("b550", "b560", "b600", "b620"), 12.7),
                        new ClassSplit.Group(true, List.of("sport"), 0));
        assertThat(split.unrated()).containsExactly("unrated");
    }
}
