package org.telltale.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Ratings;
import org.telltale.regattafile.RegattaFile;

/** What is read from a club's files, what is warned of and what is refused. */
class ImportsTest {
    private static final Instant NOW = Instant.parse("2026-12-01T00:00:00Z");
    private static final Imported ENTERED = read("Sail No,Boat\n101,Puffin\n202,Piper\n303,Teal");

    private static Imported read(String text) {
        return new Imports(text.getBytes(UTF_8), Imports.Options.plain(NOW)).alone("club");
    }

    private static Imported add(Imported earlier, String text) {
        return new Imports(text.getBytes(UTF_8), Imports.Options.plain(NOW)).into(earlier.file());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Sail No,Start,Finish;101,11:30:00,12:54:12;202,11:30:00,1:02:30 | line 3: her elapsed time is read as 13:32:30
        Sail No,Elapsed;101,54:12:00;202,49:30:00                       | line 2: her elapsed time is read as 2d 06:12:00
        Sail No,Place,Status;101,1,Protest                              | "Protest" is no scoring code
        """)
    void whatMayBeASlipIsNamed(String sheet, String warning) {
        assertThat(add(ENTERED, sheet.replace(';', '\n')).warnings()).anyMatch(said -> said.contains(warning));
    }

    @Test
    void aFinishThatIsNoTimeIsNamedAndNotTheStartBesideIt() {
        assertThatThrownBy(() -> add(ENTERED, "Sail No,Start,Finish\n101,18:30:00,19:24:12\n202,18:30:00,19:31:O2"))
                .hasMessageContaining("line 3, column Finish")
                .hasMessageContaining("19:31:O2");
    }

    @Test
    void anEntryListLoadsWhateverItsOrderNamesWhatItLeavesOutAndReadsBack() {
        Imported imported = read("Sail No;Boat;Class\n1234;Ant;Fast\n1234;=Bee;Slow\n;Cat;Slow");
        Imported other =
                read("class,Shoe size,BOAT,sail no\nFast,41,Ant,1234\nSlow,42,=Bee,1234\nSlow,43,Cat,\nSlow,44,,");
        assertThat(other.file().regatta()).isEqualTo(imported.file().regatta());
        assertThat(other.warnings())
                .containsExactly(
                        "line 1: not understood, and left out: \"Shoe size\"",
                        "line 5: left out, as it has no sail number and no name");
        assertThat(EntriesCsv.write(imported.file())).contains("'=Bee");
        assertThat(read(EntriesCsv.write(imported.file())).file().regatta())
                .isEqualTo(imported.file().regatta());
        assertThatThrownBy(() -> read("1234;Ant;Fast"))
                .hasMessageContaining("no line has a heading that is understood");
    }

    @Test
    void aCertificateIsTheSameInEachOfOrcsFiles() {
        StringBuilder line = new StringBuilder(" ".repeat(1360));
        Map.of(
                        18,
                        "IRL 7",
                        30,
                        "Seven",
                        339,
                        "  600.5",
                        374,
                        "  900.0  750.0  650.0  600.0  580.0  560.0  540.0",
                        1295,
                        "ABC")
                .forEach((column, text) -> line.replace(column - 1, column - 1 + text.length(), text));
        Imported entries = read("Sail No,Boat\n7,Seven\n8,Eight");
        for (String file : List.of(
                "NATCERTN.FILE_ID SAILNUMB\r\n" + line,
                "NAME,SAILNUMB,D,ReferenceNo,GPH,WL20,WL6,WL8,WL10,WL12,WL14,WL16,WL24,NSP6\nSeven,IRL 7,C,ABC,600.5,540.0,900.0,750.0,650.0,600.0,580.0,560.0,0.0,0.0",
                "{\"rms\": [{\"SailNo\": \"IRL-7\", \"GPH\": 600.5, \"GPH\": 600.50, \"Allowances\": {\"WindSpeeds\": [6, 8, 10, 12, 14, 16, 20], \"WL\": [900, 750, 650, 600, 580, 560, 540]}}]}")) {
            Imported imported = add(entries, file);
            Ratings ratings = imported.file().regatta().boats().get(0).ratings();
            assertThat(ratings.number("orc.GPH")).isEqualByComparingTo("600.5");
            assertThat(ratings.row("orc.Allowances.WL"))
                    .containsExactly(900.0, 750.0, 650.0, 600.0, 580.0, 560.0, 540.0);
            assertThat(ratings.has("orc.Allowances.NS")).isFalse();
            assertThat(imported.warnings()).containsExactly("no certificate here fits Eight");
        }
    }

    @Test
    void ofTwoCertificatesForOneBoatNeitherIsChosenWithoutItsReference() {
        String two =
                "{\"rms\": [{\"SailNo\": \"7\", \"RefNo\": \"A\", \"GPH\": 600}, {\"SailNo\": \"7\", \"RefNo\": \"B\", \"GPH\": 610}]}";
        assertThat(add(read("Sail No\n7"), two).warnings())
                .singleElement()
                .asString()
                .contains("not clear which is hers: A, B");
        assertThat(add(read("Sail No,RefNo\n7,B"), two)
                        .file()
                        .regatta()
                        .boats()
                        .get(0)
                        .ratings()
                        .number("orc.GPH"))
                .isEqualByComparingTo("610");
    }

    private static String certificate(String sail, String name) {
        return "{\"rms\": [{\"SailNo\": \"%s\", \"YachtName\": \"%s\", \"RefNo\": \"A1\", \"Allowances\": {\"WindSpeeds\": [6, 20]}}]}"
                .formatted(sail, name);
    }

    private static List<String> methods(Imported imported) {
        return imported.file().regatta().classes().stream()
                .map(each -> each.scoring().method())
                .toList();
    }

    @Test
    void anOrcClassOfAnEntryListIsScoredOnItsCertificatesOnceTheyCome() {
        Imported imported =
                add(read("Sail No,Boat,Class\n7,Seven,ORC A + J/70\n8,Eight,Dinghies"), certificate("7", "Seven"));
        assertThat(methods(imported)).containsExactly("pcs", "scratch", "scratch");
        assertThat(imported.warnings())
                .anyMatch(said -> said.contains("ORC A is now scored"))
                .anyMatch(said -> said.contains("J/70 still races with no handicap"));
        assertThat(methods(add(read("Sail No,Boat,Class\n7,Seven,Cruisers"), certificate("7", "Seven"))))
                .containsExactly("pcs");
    }

    @Test
    void aCertificateWithHerSailNumberAndAnotherNameIsHersOnlyByItsReference() {
        Imported stranger = add(ENTERED, certificate("101", "Wren"));
        assertThat(stranger.file().regatta().boats().get(0).ratings().has("orc.RefNo"))
                .isFalse();
        assertThat(stranger.warnings())
                .anyMatch(said -> said.contains("Puffin is given no certificate") && said.contains("Wren"));
        for (Imported hers : List.of(
                add(ENTERED, certificate("101", "PUFFIN II")),
                add(read("Sail No,Boat,RefNo\n101,Puffin,A1"), certificate("101", "Wren")))) {
            assertThat(hers.file().regatta().boats().get(0).ratings().has("orc.Allowances.WindSpeeds"))
                    .isTrue();
        }
    }

    @Test
    void xmlThatIsBrokenOrDeclaresEntitiesIsRefusedWithItsLine() {
        String event = """
                <event>
                <Cls><ROW><ClassId>A</ClassId></ROW></Cls>
                <Fleet>
                <ROW><YID>1</YID><ClassId>A</ClassId></ROW>
                </Fleet>
                </event>
                """;
        assertThatThrownBy(() -> read(event.replace("</Cls>", "")))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("line 6");
        assertThatThrownBy(() -> read("<!DOCTYPE event [<!ENTITY e 'x'>]>" + event))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("DOCTYPE");
    }

    @Test
    void anotherBoatsCertificateIsNoEvidence() {
        RegattaFile file = read("""
                {"boats": [{"id": "teal", "ratings": {"orc": {"Allowances": {"WindSpeeds": [6, 20]}, "SailNo": "EST 1", "YachtName": "Teal"}}}]}""").file();
        byte[] other = "{\"Allowances\": {}, \"SailNo\": \"EST 2\", \"YachtName\": \"Wren\"}".getBytes(UTF_8);
        assertThatThrownBy(() -> new Remeasurement(file, file.regatta().boats().get(0), other, NOW))
                .hasMessageContaining("\"Wren\", and not of teal");
    }
}
