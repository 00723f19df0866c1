package org.telltale.scoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.telltale.imports.Remeasurement;
import org.telltale.management.CertificateCheck;
import org.telltale.regattafile.RegattaFile;
import org.telltale.standings.Row;

/** What a new certificate does to a regatta that has her old one. */
class NewCertificatesTest {
    @Test
    void thePenaltyIsHalfTheDnfScoreToAWholePoint() {
        ImportedRegatta imported = ImportedRegatta.series(6, "", "1 2 3 4 5 6", "2 1 3 4 5 6");
        Remeasurement measured = new Remeasurement(
                imported.file(),
                imported.file().regatta().boats().get(0),
                "{\"Allowances\": {}}".getBytes(UTF_8),
                ImportedRegatta.NOW);
        // Half of 7 is 3.5, which goes up to 4. Half of six places is 3.
        assertThat(new ImportedRegatta(RegattaFile.read(measured.penalised(List.of("r1"), false), ""), List.of())
                        .rows("a"))
                .extracting(row -> row.points().doubleValue())
                .containsExactly(5.0, 2.0);
        assertThat(new ImportedRegatta(RegattaFile.read(measured.penalised(List.of("r1"), true), ""), List.of())
                        .points()
                        .get(0))
                .isEqualTo(4);
        assertThat(new ImportedRegatta(RegattaFile.read(measured.disqualified(List.of("r1", "r2")), ""), List.of())
                        .rows("a"))
                .extracting(Row::code)
                .containsExactly("DSQ", "DSQ");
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
}
