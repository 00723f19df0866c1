package org.telltale.scoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telltale.imports.Remeasurement;
import org.telltale.management.CertificateCheck;
import org.telltale.management.ClassSplit;
import org.telltale.management.MeasurementProtest;
import org.telltale.regatta.Boat;
import org.telltale.regatta.Regatta;
import org.telltale.regattafile.RegattaFile;
import org.telltale.standings.Row;

/** Certificates, classes and measurement protests. */
class ManagementTest {
    private static String certified(String id, String fields) {
        return "{'id': '" + id + "', 'ratings': {'orc': {'Allowances': {'WindSpeeds': [6, 20]}, " + fields + "}}}";
    }

    private static Regatta regatta(String more, String... boats) {
        return ImportedRegatta.of("{'boats': [" + String.join(", ", boats) + "]" + more + "}")
                .file()
                .regatta();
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
        String fields =
                "'IssueDate': '" + year + "-04-01', " + (year < 2022 ? "'APHD': 400, 'GPH': " : "'GPH': 600, 'APHD': ");
        List<Boat> boats = regatta("", certified("old", fields + 500), certified("new", fields + number))
                .boats();
        MeasurementProtest protest =
                MeasurementProtest.of(boats.get(0).ratings(), boats.get(1).ratings());
        assertThat(protest.verdict()).isEqualTo(verdict);
        assertThat(protest.finding().contains("may not race again")).isEqualTo(barred);
    }

    @Test
    void thePenaltyIsHalfTheDnfScoreToAWholePoint() {
        ImportedRegatta imported = ImportedRegatta.series(6, "", "1 2 3 4 5 6", "2 1 3 4 5 6");
        Remeasurement measured = new Remeasurement(
                imported.file(), imported.file().regatta().boats().get(0), "{\"Allowances\": {}}".getBytes(UTF_8), ImportedRegatta.NOW);
        // Half of 7 is 3.5, which goes up to 4. Half of six places is 3.
        assertThat(new ImportedRegatta(RegattaFile.read(measured.penalised(List.of("r1"), false), ""), List.of()).rows("a"))
                .extracting(row -> row.points().doubleValue())
                .containsExactly(5.0, 2.0);
        assertThat(new ImportedRegatta(RegattaFile.read(measured.penalised(List.of("r1"), true), ""), List.of())
                        .points()
                        .get(0))
                .isEqualTo(4);
        assertThat(new ImportedRegatta(RegattaFile.read(measured.disqualified(List.of("r1", "r2")), ""), List.of()).rows("a"))
                .extracting(Row::code)
                .containsExactly("DSQ", "DSQ");
    }

    @Test
    void anotherBoatsCertificateIsNoEvidence() {
        RegattaFile file = ImportedRegatta.of("{'boats': [" + certified("teal", "'SailNo': 'EST 1', 'YachtName': 'Teal'") + "]}")
                .file();
        byte[] other = "{\"Allowances\": {}, \"SailNo\": \"EST 2\", \"YachtName\": \"Wren\"}".getBytes(UTF_8);
        assertThatThrownBy(() -> new Remeasurement(file, file.regatta().boats().get(0), other, ImportedRegatta.NOW))
                .hasMessageContaining("\"Wren\", and not of teal");
    }

    @Test
    void certificatesThatAreExpiredOfAnotherYearOrTooTenderAreNamed() {
        Regatta regatta = regatta(
                ", 'races': [{'id': 'r1', 'start': '2026-06-13T12:00', 'category': 1}]",
                certified("sound", "'IssueDate': '2026-03-01', 'Stability_Index': 115"),
                certified("tender", "'IssueDate': '2026-03-01', 'Stability_Index': 114.9"),
                certified("old", "'IssueDate': '2025-11-01'"));
        assertThat(CertificateCheck.of(regatta, ImportedRegatta.NOW))
                .extracting(warning -> warning.boat() + ": " + warning.text())
                .satisfiesExactly(
                        text -> assertThat(text)
                                .startsWith("tender: Her stability index is 114.9, and category 1 asks for 115"),
                        text -> assertThat(text).startsWith("old: Her certificate is from 2025, and has expired"),
                        text -> assertThat(text)
                                .startsWith("old: Her certificate is from 2025 and most are from 2026"));
    }

    @Test
    void aNewerCertificateInTheSameFileShowsThatHersWasReplaced() {
        String record =
                "{'RefNo': '%s', 'SailNo': 'EST 1', 'YachtName': 'Teal', 'IssueDate': '2026-%s-01', 'Allowances': {'WindSpeeds': [6, 20]}}";
        ImportedRegatta imported = ImportedRegatta.of("Sail No,RefNo\nEST 1,A1")
                .add("{'rms': [" + record.formatted("A1", "03") + ", " + record.formatted("A2", "05") + "]}");
        assertThat(CertificateCheck.of(imported.file().regatta(), ImportedRegatta.NOW))
                .extracting(CertificateCheck.Warning::text)
                .singleElement()
                .asString()
                .contains("replaced by A2");
    }

    @Test
    void aFleetIsSplitAtItsGapsWithinFifteenPercentAndSportboatsApart() {
        List<String> boats = new ArrayList<>(IntStream.of(560, 480, 500, 550, 600, 620)
                .mapToObj(aph -> certified("b" + aph, "'APHD': " + aph))
                .toList());
        boats.add(certified("sport", "'APHD': 555, 'LOA': 7.3, 'IMSL': 6.9, 'Dspl_Measurement': 820"));
        boats.add("{'id': 'unrated'}");
        ClassSplit.Suggestion split = ClassSplit.of(
                        regatta("", boats.toArray(String[]::new)).boats(), true)
                .orElseThrow();
        // Cutting after 550 would also do, with a spread of 14.6 %.
        assertThat(split.groups())
                .containsExactly(
                        new ClassSplit.Group(false, List.of("b480", "b500"), 4.2),
                        new ClassSplit.Group(false, List.of("b550", "b560", "b600", "b620"), 12.7),
                        new ClassSplit.Group(true, List.of("sport"), 0));
        assertThat(split.unrated()).containsExactly("unrated");
    }
}
