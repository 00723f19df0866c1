package org.telltale.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.telltale.server.DataFolder;

class CommandLineTest {
    private static final Path SPRING_CUP = Run.EXAMPLES.resolve("spring-cup.json");

    @TempDir
    Path folder;

    private Path springCupWith(String from, String to) throws IOException {
        return Files.writeString(
                folder.resolve("regatta.json"),
                Files.readString(SPRING_CUP).replaceFirst(Pattern.quote(from), Matcher.quoteReplacement(to)));
    }

    private static void assertRefused(Run run, String... words) {
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains(words);
    }

    @Test
    void aRegattaFileIsScoredAsATable() {
        // The triangle of HandicapTest.
        assertThat(Run.of("score", SPRING_CUP).out()).contains("""
                Race 1, ORC: finished
                method pcs, start 2026-06-13 12:00:00, 3.97 NM, scoring wind 10.47 kt, scratch boat Essentia44
                Place  Boat        Sail      Elapsed  Implied wind  Corrected    Gap  Points
                    1  Matilda 4   EST 112   0:37:05      10.47 kt    0:34:18              1
                    2  Essentia44  ROU 1044  0:34:40      10.15 kt    0:34:40  +0:22       2
                """);
    }

    @Test
    void anEntryListAndAFinishSheetAreScoredTogetherAndWarningsGoToStandardError() throws IOException {
        Run run = Run.of(
                "score",
                Files.writeString(folder.resolve("entries.csv"), "Boat,TCC,Shoe size\nTeal,1.000,41\nWren,0.900,42"),
                Files.writeString(folder.resolve("finishes.csv"), "Boat,Elapsed\nTeal,1:00:00\nWren,1:05:00"));
        assertThat(run.exitCode()).isZero();
        // Wren's 3900 s at 0.9 are 3510 s.
        assertThat(run.out()).containsPattern("1 +Wren .*0:58:30").containsPattern("2 +Teal .*1:00:00");
        assertThat(run.err()).contains("entries.csv", "Shoe size");
    }

    @Test
    void aRecordingIsProjectedAsOfAMomentInTheRegattasZone() {
        Run run = Run.of(
                Map.of("TELLTALE_FORMAT", "json"),
                "score",
                Run.EXAMPLES.resolve("recording"),
                "--at",
                "2026-06-13T12:15:00");
        assertThat(run.json().at("/races/0/rows")).hasSize(5).allSatisfy(row -> {
            assertThat(row.get("projected").asBoolean()).isTrue();
            assertThat(row.get("atMarks")).hasSize(2);
            assertThat(row.at("/passings/1").asText()).endsWith("+03:00");
        });
    }

    @Test
    void aNameCannotSteerTheTerminal() throws IOException {
        assertThat(Run.of("score", springCupWith("Puffin", "\\u001b[2JPuffin")).out())
                .contains("[2JPuffin")
                .doesNotContain("\u001b");
    }

    @Test
    void badInputGetsOneLineWithTheFileThePlaceAndTheCause() throws IOException {
        assertRefused(Run.of("score", folder.resolve("absent.json")), "absent.json: there is no such file");
        assertRefused(Run.of("score", SPRING_CUP, "--at", "noon"), "--at: \"noon\" is not a time");
        assertRefused(
                Run.of("score", springCupWith("Nm\": 1.5,", "Nm\": -1.5,")),
                "regatta.json, races[0].course.legs[0].distanceNm: -1.5 is not between");
        assertRefused(
                Run.of("score", springCupWith("Nm\": 1.5,", "Nm\": 1.5, \"currentKt\": 6, \"currentTowardDeg\": 45,")),
                "regatta.json, races[0].course.legs: Essentia44",
                "current on leg 1");
        Files.copy(SPRING_CUP, folder.resolve("regatta.json"), StandardCopyOption.REPLACE_EXISTING);
        Files.writeString(folder.resolve("fixes.csv"), "id,time,lat,lon\nteal,2026-06-13T12:00:00Z,95,24\n");
        assertRefused(Run.of("score", folder), "fixes.csv, line 2, column lat: 95 is not between -90 and 90");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "race",
                "score",
                "score x --format pdf",
                "serve --port 70000",
                "certificates",
                "certificates --country IRL --ref 1",
                "upload x",
                "serve --roles web",
                "replay x --speed 0",
                "replay x --to nowhere"
            })
    void badUsageExitsWithTwo(String line) {
        assertThat(Run.of(Map.of(), (Object[]) line.split(" ", -1)).exitCode()).isEqualTo(2);
    }

    @Test
    void aPortOrADataFolderThatIsInUseIsSaidPlainly() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                DataFolder held = DataFolder.at(folder)) {
            assertRefused(
                    Run.of("serve", "--port", taken.getLocalPort()), "port " + taken.getLocalPort() + " is in use");
            assertRefused(Run.of("serve", "--port", 0, "--data", folder), folder + ": this data folder is in use");
        }
    }
}
