package org.telltale.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.telltale.fuzz.Samples.NOW;
import static org.telltale.fuzz.Samples.REGATTA;
import static org.telltale.fuzz.Samples.bytes;
import static org.telltale.fuzz.Samples.imported;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telltale.devices.OsmAnd;
import org.telltale.devices.OwnTracks;
import org.telltale.imports.Imports;
import org.telltale.notation.Ceiling;
import org.telltale.notation.Json;
import org.telltale.notation.Numbers;
import org.telltale.recording.Recording;
import org.telltale.recording.RecordingFolder;
import org.telltale.recording.TelemetryTable;
import org.telltale.regatta.BadInput;
import org.telltale.regattafile.RegattaFile;

/** Each limit, with input as large as a request can be, in the heap that the pom gives these tests. */
class LimitsTest {
    private static final int BODY = 32 << 20;
    static final List<Arguments> LISTS = List.of(
            Arguments.of("boats", Ceiling.BOATS),
            Arguments.of("classes", Ceiling.CLASSES),
            Arguments.of("races", Ceiling.RACES),
            Arguments.of("marks", Ceiling.MARKS),
            Arguments.of("windSensors", Ceiling.SENSORS));

    @BeforeAll
    static void theHeapIsSmall() {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(512L << 20);
    }

    private static byte[] body(String head, String repeated, String tail) {
        return (head + repeated.repeat(BODY / repeated.length()) + tail).getBytes(ISO_8859_1);
    }

    private static String each(int count, String separator, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(joining(separator));
    }

    private static String ids(int count, String more) {
        return "[" + each(count, ",", i -> "{\"id\":\"n" + i + "\"" + more + "}") + "]";
    }

    private static void refuses(Ceiling ceiling, String place, ThrowingCallable reader) {
        assertThatThrownBy(reader)
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith(place)
                .hasMessageEndingWith(": " + ceiling.refusal("").getMessage());
    }

    private static void refuses(Ceiling ceiling, String place, byte[] file) {
        refuses(ceiling, place, () -> imported(file));
    }

    @ParameterizedTest
    @EnumSource
    void theDocsStateEachLimit(Ceiling ceiling) throws IOException {
        assertThat(Files.readString(Path.of("../docs/reference/limits.md")))
                .contains(String.format(Locale.ROOT, " %,d ", ceiling.most()));
    }

    @Test
    @Tag("long")
    void twoThousandBoatsWithFullCertificatesSailTwentyRaces() {
        // As many values and bytes as the fullest of ORC's records for 2026.
        String certificate = each(283, ",", i -> "\"National_Rating_" + i + "\":1.0" + i) + ",\"Allowances\":{"
                + each(20, ",", i -> "\"R" + i + "\":[" + each(9, ",", wind -> "60" + wind + ".5") + "]") + "}";
        RegattaFile entered = imported(bytes("{\"rms\":["
                        + each(2000, ",", i -> "{\"SailNo\":\"GBR " + i + "\"," + certificate + "}") + "]}"))
                .file();
        byte[] finishes = bytes("Race,Sail No,Elapsed\n"
                + each(40_000, "\n", i -> (1 + i / 2000) + ",GBR " + i % 2000 + ",19d 23:00:00"));
        byte[] saved = Json.bytes(new Imports(finishes, Imports.Options.plain(NOW))
                .into(entered)
                .file()
                .document());
        RegattaFile read = RegattaFile.read(saved, "bay");
        assertThat(read.regatta().boats().size()).isEqualTo(2000);
        assertThat(read.regatta().races().stream().map(race -> race.results().size()))
                .hasSize(20)
                .containsOnly(2000);
    }

    @Test
    @Tag("long")
    void aTableOfFixesHasNoLimitOnItsRows() throws IOException {
        int fixes = Ceiling.ROWS.most() + 1;
        byte[] table =
                bytes("id,time,lat,lon\n" + each(fixes, "\n", i -> "teal," + (1_781_341_200 + 4 * i) + ",46,30"));
        assertThat(TelemetryTable.FIXES.read(table, REGATTA.regatta()).size()).isEqualTo(fixes);
    }

    @ParameterizedTest
    @CsvSource({"regatta.json, FILE_MB", "fixes.xlsx, FILE_MB", "teal.nmea, LOG_MB"})
    void aFileIsMeasuredBeforeItIsRead(String name, Ceiling ceiling, @TempDir Path folder) throws IOException {
        Path file = folder.resolve(name);
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(((long) ceiling.most() << 20) + 1);
        }
        refuses(ceiling, file.toString(), () -> Recording.bytes(file));
        if (!name.endsWith(".json")) {
            refuses(
                    ceiling,
                    file.toString(),
                    () -> new RecordingFolder(REGATTA.regatta(), NOW, Files::newInputStream, row -> {}).read(folder));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [                      | DEPTH
            {"a":                  | DEPTH
            [[],{}],               | JSON_CONTAINERS
            1,                     | JSON_ITEMS
            [1,1,1,1,1,1,1,1,1],   | JSON_VALUES
            1e999999999,           | EXPONENT
            1e-999999999,          | EXPONENT
            1e99999999999,         | EXPONENT
            """)
    void jsonIsMeasuredBeforeItsTreeIsBuilt(String repeated, Ceiling ceiling) {
        refuses(ceiling, "line 1, column", body("[", repeated, "1]"));
    }

    @Test
    void aLongNameIsNotCopiedForEveryValueUnderIt() {
        refuses(
                Ceiling.JSON_PATHS,
                "line 1",
                bytes("{\"boats\":[{\"id\":1,\"ratings\":{\"" + "x".repeat(40_000) + "\":{"
                        + each(100_000, ",", i -> "\"" + i + "\":1") + "}}}]}"));
    }

    @Test
    void aNumberMayBeAnyDoubleButNotAPageOfDigits() {
        assertThat(Json.parse(bytes("[4.9E-324, 1.7976931348623157E308]"))).hasSize(2);
        refuses(Ceiling.DIGITS, "line 1", bytes("[" + "1".repeat(101) + "]"));
        assertThatThrownBy(() -> imported(body("[", "1", "]")))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("line 1");
        assertThatThrownBy(() -> Numbers.parse("1".repeat(BODY)))
                .hasMessageEndingWith("is not a number of up to 100 characters");
    }

    @Test
    void whatIsStoredIsReadWhateverItsSize() {
        assertThat(Json.parse(ByteBuffer.wrap(bytes("[" + "1,".repeat(500_000) + "1]")))
                        .size())
                .isEqualTo(500_001);
        assertThat(RegattaFile.stored(Json.parse(bytes("{\"id\":1,\"boats\":" + ids(5001, "") + "}")))
                        .regatta()
                        .boats()
                        .size())
                .isEqualTo(5001);
    }

    private static byte[] regattaWith(String list, int count) {
        return bytes(
                "{\"name\":1,\"" + list + "\":" + ids(count, list.equals("marks") ? ",\"lat\":1,\"lon\":1" : "") + "}");
    }

    @ParameterizedTest
    @FieldSource("LISTS")
    void aRegattasListsMayReachTheirLimitsButNotPassThem(String list, Ceiling ceiling) {
        assertThat(RegattaFile.read(regattaWith(list, ceiling.most()), "bay")
                        .document()
                        .get(list)
                        .size())
                .isEqualTo(ceiling.most());
        refuses(ceiling, list, () -> RegattaFile.read(regattaWith(list, ceiling.most() + 1), "bay"));
    }

    @ParameterizedTest
    @FieldSource("LISTS")
    @Tag("long")
    void aListFarPastItsLimitIsRefusedToo(String list, Ceiling ceiling) {
        refuses(ceiling, list, regattaWith(list, 400_000));
    }

    @Test
    void whatItsListsMultiplyToAndWhatTheyHoldHaveLimitsToo() {
        refuses(Ceiling.SCORES, "races", bytes("{\"boats\":" + ids(5000, "") + ",\"races\":" + ids(51, "") + "}"));
        refuses(Ceiling.SCORES, "races", bytes("{\"boats\":" + ids(5000, "") + ",\"classes\":" + ids(51, "") + "}"));
        refuses(
                Ceiling.WAYPOINTS,
                "races[0].course.waypoints",
                bytes("{\"races\":"
                        + ids(1, ",\"course\":{\"waypoints\":[" + each(501, ",", i -> "{\"marks\":[" + i + "]}") + "]}")
                        + "}"));
        refuses(
                Ceiling.WAYPOINTS,
                "races[0].course.legs",
                bytes("{\"races\":"
                        + ids(
                                1,
                                ",\"course\":{\"legs\":["
                                        + each(
                                                501,
                                                ",",
                                                i -> "{\"distanceNm\":1,\"bearingDeg\":1,\"windDirectionDeg\":1}")
                                        + "]}")
                        + "}"));
        refuses(
                Ceiling.CODES,
                "classes[0].series.codes",
                bytes("{\"classes\":"
                        + ids(1, ",\"series\":{\"codes\":{" + each(201, ",", i -> "\"C" + i + "\":{}") + "}}") + "}"));
    }

    @Test
    void aTableIsRefusedAtTheLineWhereItPassesALimit() {
        refuses(Ceiling.LINE_TEXT, "line 1", body("", ",", ""));
        refuses(Ceiling.COLUMNS, "after line 1", body("Boat\n", ",", ""));
        refuses(Ceiling.CELL_TEXT, "after line 2", body("Boat\nTeal\n\"", "x", ""));
        refuses(Ceiling.LINE_TEXT, "after line 1", body("Boat\n", "x".repeat(1000) + ",", ""));
        refuses(Ceiling.RACES, "column Race", bytes("Boat,Race,Place\n" + each(5000, "\n", i -> "Teal," + i + ",1")));
    }

    @Test
    @Tag("long")
    void soIsATableOfTooManyRows() {
        refuses(Ceiling.ROWS, "line 500002", body("Boat\n", "x\n", ""));
        refuses(Ceiling.CELLS, "line 200002", body("Boat,,,,,,,,,\n", "x,x,x,x,x,x,x,x,x,x\n", ""));
        refuses(Ceiling.BOATS, "boats", bytes("Sail No\n" + each(400_000, "\n", String::valueOf)));
        refuses(Ceiling.CERTIFICATES, "the table", bytes("SAILNUMB,WL6\n" + "1,1\n".repeat(400_000)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", ",,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,\n"})
    @Tag("long")
    void emptyRowsCostNothing(String row) {
        assertThat(imported(body("Boat\nTeal\n", row, "")).file().regatta().boats())
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u00ff", "a\u00e9 \u00e9\u00e9 ", "\n"})
    @Tag("long")
    void rubbishIsRefusedWhateverItsEncoding(String repeated) {
        assertThatThrownBy(() -> imported(body("xx", repeated, "")))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("line 1");
    }

    @Test
    void aPhonesMessageIsNotCutIntoMillionsOfPieces() {
        String pieces = "a,/".repeat(5_000_000);
        assertThat(OsmAnd.read(null, "id=key&" + "a&".repeat(BODY / 2), NOW).keys())
                .contains("key");
        assertThat(OsmAnd.read(null, "id=key&location=" + pieces, NOW).keys()).contains("key");
        assertThat(OwnTracks.read(null, name -> null, "{\"topic\":\"o/key/" + pieces + "\"}", NOW)
                        .keys())
                .contains("key");
    }

    @ParameterizedTest
    @CsvSource({"'', <a>, DEPTH", "<!--, x, XML_RUN", "<a b=\", x, XML_RUN"})
    void xmlIsMeasuredAsItIsRead(String head, String repeated, Ceiling ceiling) {
        refuses(ceiling, "line 1", body("<event>" + head, repeated, ""));
        refuses(ceiling, "line 1", () -> Samples.log(body("<gpx>" + head, repeated, "")));
    }

    @Test
    @Tag("long")
    void otherProgramsFilesAreMeasuredBeforeTheyAreConverted() {
        refuses(Ceiling.XML_NAMES, "line 1", bytes("<event>" + each(20_000, "", i -> "<a" + i + "/>")));
        refuses(Ceiling.XML_RUN, "line 1", body("<event><Fleet><ROW><YID>", "x", ""));
        refuses(Ceiling.ROWS, "Rslt row 500001", body("<event><Rslt>", "<r><a>1</a></r>", ""));
        refuses(Ceiling.BOATS, "Fleet", bytes("<event><Fleet>" + "<ROW/>".repeat(5001) + "</Fleet></event>"));
        refuses(
                Ceiling.JSON_VALUES,
                "Fleet",
                body(
                        "<event><Fleet>",
                        "<ROW><RMS>{\"a\":[" + "{},".repeat(30_000) + "1]}</RMS></ROW>",
                        "</Fleet></event>"));
        String series = "serevent,Bay,,\nserversion,2,,\n";
        refuses(Ceiling.SAILWAVE_LINES, "line 1000001", body(series, "ser,1,,\n", ""));
        refuses(Ceiling.BOATS, "the competitors", bytes(series + each(5001, "\n", i -> "compboat,x," + i + ",")));
        refuses(Ceiling.SCORES, "the results", bytes(series + each(900_000, "\n", i -> "rcod,x," + i + ",1")));
        refuses(Ceiling.CERTIFICATES, "line 20002", body("NATCERTN.FILE_ID\n", "1".repeat(1305) + "\n", ""));
    }

    private static byte[] workbook(String before, String more) {
        return Samples.workbook(Samples.text("workbook/parts.txt").replace(before, more + before));
    }

    @Test
    @Tag("long")
    void aWorkbookIsMeasuredBeforeItIsOpened() {
        String blank = "<a>" + " ".repeat(10 << 20) + "</a>";
        String sheet = "the part \"xl/sheet.xml\"";
        refuses(
                Ceiling.UNPACKED_MB,
                "the part \"xl/more",
                Samples.zipped(IntStream.range(0, 11).boxed().collect(toMap(i -> "xl/more" + i + ".xml", i -> blank))));
        refuses(Ceiling.DEPTH, sheet, workbook("</sheetData>", "<a>".repeat(100)));
        refuses(Ceiling.COLUMNS, sheet, workbook("</sheetData>", "<row><c r=\"ZZZZZZ3\"/></row>"));
        refuses(Ceiling.COLUMNS, sheet, workbook("</sheetData>", "<row>" + "<c/>".repeat(20_000) + "</row>"));
        refuses(Ceiling.SPAN, sheet, workbook("</sheetData>", "<row><c r=\"XFD3\"/></row>".repeat(20_000)));
        refuses(
                Ceiling.DIGITS,
                sheet,
                workbook("</sheetData>", "<row><c><v>" + "1".repeat(900_000) + "</v></c></row>"));
        refuses(Ceiling.SHEETS, "the part \"xl/workbook.xml\"", workbook("</sheets>", "<sheet/>".repeat(200)));
        refuses(Ceiling.CELLS, "the part \"xl/strings.xml\"", workbook("</sst>", "<si/>".repeat(2_000_000)));
        refuses(
                Ceiling.ROWS,
                "the sheet \"Results\"",
                workbook("</sheetData>", "<row><c t=\"s\"><v>0</v></c></row>".repeat(500_000)));
        refuses(
                Ceiling.TABLE_TEXT,
                "the sheet \"Results\"",
                Samples.workbook(Samples.text("workbook/parts.txt")
                        .replace("TCC", "x".repeat(90_000))
                        .replace("</sheetData>", "<row><c t=\"s\"><v>3</v></c></row>".repeat(1000) + "</sheetData>")));
    }
}
