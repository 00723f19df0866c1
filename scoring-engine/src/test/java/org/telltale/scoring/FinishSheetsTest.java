package org.telltale.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telltale.imports.Imports;
import org.telltale.results.ResultFormat;

/** Sheets as race officers fill them in. */
class FinishSheetsTest {
    private static final ImportedRegatta ENTERED = ImportedRegatta.of("Sail No,Boat\n101,Puffin\n202,Piper\n303,Teal");

    private static List<Long> elapsed(ImportedRegatta imported, String boat) {
        return imported.rows(boat).stream()
                .map(row -> row.split().elapsedSeconds())
                .toList();
    }

    private static String day(String date, String... finishes) {
        return IntStream.range(0, finishes.length)
                .mapToObj(i -> (i + 1) + "," + date + ",101,12:00:00," + finishes[i])
                .collect(Collectors.joining("\n", "Race,Date,Sail No,Start,Finish\n", ""));
    }

    @Test
    void sundaysFirstRaceIsNotSaturdaysAndItsCorrectionFindsItAgain() {
        ImportedRegatta weekend =
                ENTERED.add(day("2026-06-13", "12:10:00")).add(day("2026-06-14", "12:20:00", "12:30:00"));
        assertThat(elapsed(weekend, "101")).containsExactly(600L, 1200L, 1800L);
        ImportedRegatta corrected = weekend.add(day("2026-06-14", "12:21:00"));
        assertThat(elapsed(corrected, "101")).containsExactly(600L, 1260L, 1800L);
        assertThat(corrected.warnings()).containsExactly("in the race \"r2\", this replaces the finish of Puffin");
        assertThat(corrected.working("101")).contains("12:21:00");
    }

    @Test
    void aDaysOwnNumbersFindTheRacesThatWerePlannedForIt() {
        ImportedRegatta planned = ImportedRegatta.of(
                "{'boats': [{'id': '101', 'sailNumber': '101'}], 'races': [{'id': 'r1', 'start': '2026-06-13T12:00'}, {'id': 'r2', 'start': '2026-06-14T12:00'}]}");
        assertThat(elapsed(planned.add(day("2026-06-14", "12:20:00")), "101")).containsExactly(null, 1200L);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Race,Sail No,Elapsed;1.0,101,005412;1.0,202,010102
        Race,Sail No,Start,Finish;1,101,18:30:00,19:24:12;1,202,,19:31:02
        Race,Sail No,Elapsed;----,:---:,—;1,101,005412;==========;1,202,010102
        Date,Sail No,Start,Finish;04/07/2026,202,18:30:00,19:31:02;13/07/2026,101,18:30:00,19:24:12;Total: 2 boats,,,
        """)
    void aClubsOwnHabitsAreUnderstood(String sheet) {
        ImportedRegatta imported = ENTERED.add(sheet.replace(';', '\n'));
        assertThat(imported.file().regatta().races().get(0).id()).isEqualTo("r1");
        assertThat(elapsed(imported, "202").get(0)).isEqualTo(3662);
    }

    @Test
    void aSailNumberSavedAsADecimalIsTheSameBoat() {
        ImportedRegatta imported = ImportedRegatta.of("Sail No,Boat\n101.0,Puffin\n1010,Piper")
                .add("Sail No,Elapsed\n101.0,600\n1010.0,700");
        assertThat(elapsed(imported, "101")).containsExactly(600L);
        assertThat(elapsed(imported, "1010")).containsExactly(700L);
    }

    @Test
    void aStatusInWordsIsACodeAndAProtestCommitteesPointsStand() {
        assertThat(ENTERED.add("Sail No,Place,Status\n101,1,Retired\n202,2,dnf.\n303,3,Finished")
                        .points())
                .containsExactly(4.0, 4.0, 1.0);
        assertThat(ENTERED.add("Sail No,Place,Code,Points\n101,1,,9\n202,2,RDG,1.5\n303,3,DPI,3.5")
                        .points())
                .containsExactly(1.0, 1.5, 3.5);
    }

    @Test
    void theCsvOfTheResultsKeepsAPenalty() {
        ImportedRegatta penalised = ENTERED.add("Sail No,Place,Penalty percent\n101,1,50\n202,2,\n303,3,");
        assertThat(ENTERED.add(penalised.write(ResultFormat.CSV)).points()).containsExactly(3.0, 2.0, 3.0);
        assertThat(penalised.write(ResultFormat.TABLE)).contains("penalty 50 %");
    }

    @Test
    void aNightOnWhichTheClocksGoBackIsAnHourLonger() {
        Imports.Options dublin = new Imports.Options(null, null, null, "Europe/Dublin", false, ImportedRegatta.NOW);
        assertThat(elapsed(ENTERED.add("Date,Sail No,Start,Finish\n2026-10-24,101,22:00:00,04:00:00", dublin), "101"))
                .containsExactly(7 * 3600L);
    }

    @Test
    void aBoatIsScoredOnIrcAndOnEchoFromOneListOrTwo() {
        ImportedRegatta one = ImportedRegatta.of("Sail No,Fleet,IRC,ECHO\n101,IRC 1 + ECHO 1,1.010,0.900");
        ImportedRegatta two =
                ImportedRegatta.of("Sail No,Fleet,IRC\n101,IRC 1,1.010").add("Sail No,Fleet,ECHO\n101,ECHO 1,0.900");
        for (ImportedRegatta imported : List.of(one, two)) {
            assertThat(imported.add("Sail No,Elapsed\n101,1000").rows("101"))
                    .extracting(row -> row.split().correctedSeconds())
                    .containsExactly(1010L, 900L);
        }
        assertThatThrownBy(() ->
                        ImportedRegatta.of("Sail No,Boat,Fleet,IRC\n101,Puffin,IRC 1,1.010\n101,Puffin,ECHO 1,0.900"))
                .hasMessageContaining("line 3")
                .hasMessageContaining("a column of its own");
    }

    @Test
    void timeOnDistanceTakesTheAllowanceThatTheBoatsHave() {
        Imports.Options onDistance = new Imports.Options(null, "tod", null, null, false, ImportedRegatta.NOW);
        ImportedRegatta imported = ImportedRegatta.of("Sail No,PHRF\n101,120\n202,-6")
                .add("Sail No,Elapsed,Distance\n101,3000,5\n202,2500,5", onDistance);
        assertThat(imported.split("101").correctedSeconds()).isEqualTo(3000 - 126 * 5);
    }

    @Test
    void aLongSeriesIsPrintedInTablesThatEachHaveTheNetScore() {
        String page = ImportedRegatta.series(
                        2, "", Collections.nCopies(17, "1 2").toArray(String[]::new))
                .write(ResultFormat.HTML);
        assertThat(page.split(">Net<", -1)).hasSize(4);
        assertThat(page).containsOnlyOnce(">R17<");
    }
}
