package org.telltale.regattafile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telltale.notation.Json;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Result;

class RegattaFileTest {
    private static final String FILE = """
            {"id": "cup", "timeZone": "Europe/Helsinki", "club": "kept",
             "classes": [{"id": "orc", "scoring": {"method": "pcs"}}],
             "boats": [{"id": "matilda", "name": "Håkan", "trackers": ["secret-1"], "ratings": {"tot": 1.010}}, {"id": "teal"}],
             "marks": [{"id": "top", "lat": 60.1, "lon": 24.9, "trackers": ["secret-2"]}, {"id": "pin", "lat": 60, "lon": 24.9}],
             "races": [{"id": "r1", "start": "2026-06-13T12:00:00",
               "course": {"waypoints": [{"marks": ["pin"]}, {"marks": ["top"]}]},
               "results": [{"boat": "matilda", "finish": "2026-06-13T13:00:00"}]}]}
            """;

    private static RegattaFile read(String text) {
        return RegattaFile.read(text.getBytes(UTF_8), "unnamed");
    }

    private static RegattaFile enter(RegattaFile file, String result) {
        return file.withResults("r1", file.readResults(file.regatta().races().get(0), result.getBytes(UTF_8)));
    }

    private static List<Result> results(RegattaFile file) {
        return file.regatta().races().get(0).results();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "id": "cup",          | "id": "cup"           | line 1, column 14: not valid JSON
            "club": "kept"        | "id": "other"         | line 1, column 59: not valid JSON: "id" is given twice
            "id": "cup"           | "format": 2           | format: format 2 needs a newer Telltale
            "club": "kept"        | "map": {"tiles": {"url": "https://a.test/{z}/{x}/{y}.png"}} | map.tiles.attribution: give the credit
            "club": "kept"        | "map": {"tiles": {"url": "https://a.test/{z}/{x}.png"}} | map.tiles.url: must be an address
            "club": "kept"        | "map": {"tiles": {"url": "https://a.test/{z}/{x}/{y}?k={key}"}} | map.tiles.url: must be an address
            "club": "kept"        | "map": {"seaMarks": {"url": "https://a.test;b/{z}/{x}/{y}"}} | map.seaMarks.url: must be an address
            Europe/Helsinki       | Helsinki              | timeZone: "Helsinki" is not a time zone
            "timeZone"            | "timezone"            | timezone: is not a known field. Did you mean "timeZone"?
            "pcs"                 | "psc"                 | classes[0].scoring.method: "psc" is not one of
            "pcs"                 | "pcs", "gusts": 1     | classes[0].scoring.gusts: is not known here
            "pcs"                 | "pcs", "scratchBoat": "x" | classes[0].scoring.scratchBoat: there is no boat in this class
            {"id": "teal"}        | {"id": "matilda"}     | boats[1].id: "matilda" is already the id of boats[0]
            {"id": "teal"}        | {"name": "Teal"}      | boats[1].id: is missing
            {"id": "teal"}        | {"id": "top"}         | boats[1].id: "top" is also a mark's id
            {"id": "teal"}        | {"id": "teal", "classes": ["ORC"]} | boats[1].classes: there is no class with the id "ORC". Did you mean "orc"?
            secret-2              | secret-1              | marks[0].trackers[0]: this key already belongs to boats[0]
            ["secret-1"]          | "secret-1"            | boats[0].trackers: expected a list of keys
            60.1                  | 601                   | marks[0].lat: 601 is not between -90 and 90
            60.1                  | "north"               | marks[0].lat: expected a number, found "north"
            ["top"]               | ["tip"]               | races[0].course.waypoints[1].marks: there is no mark with the id "tip"
            "boat": "matilda"     | "boat": "matlida"     | races[0].results[0].boat: there is no boat with the id "matlida". Did you mean "matilda"?
            T13:00:00             | T11:00:00             | races[0].results[0].finish: 2026-06-13T11:00:00+03:00 is not after her start
            T13:00:00"            | T13:00:00", "code": "DQ" | races[0].results[0].code: "DQ" is not one of
            T13:00:00"            | T13:00:00", "code": "DPI" | races[0].results[0].code: DPI needs penaltyPercent or points
            T13:00:00"}           | T13:00:00"}, {"boat": "matilda", "place": 1} | races[0].results[1].boat: "matilda" already has a result
            """)
    void aFaultIsNamedWithItsPlaceAndShowsNoKey(String right, String wrong, String complaint) {
        assertThatThrownBy(() -> read(FILE.replace(right, wrong)))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith(complaint)
                .hasMessageNotContaining("secret")
                .hasMessageNotContaining("\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileSavedOnWindowsIsTheSameRegatta(Charset charset) {
        byte[] saved = ("\uFEFF" + FILE.replace("\n", "\r\n")).getBytes(charset);
        assertThat(RegattaFile.read(saved, "unnamed").regatta())
                .isEqualTo(read(FILE).regatta());
    }

    @Test
    void aCodePageThatIsInDoubtIsNotGuessed() {
        assertThatThrownBy(() ->
                        RegattaFile.read(FILE.replace("Håkan", "Å").getBytes(StandardCharsets.ISO_8859_1), "unnamed"))
                .hasMessageStartingWith("line 3: this is not UTF-8");
    }

    @Test
    void aSpectatorSeesEveryFieldButTheKeys() {
        assertThat(Json.text(read(FILE).forPublic()))
                .contains("\"club\":\"kept\"", "1.010")
                .doesNotContain("secret");
        assertThat(read(FILE).regatta().toString()).doesNotContain("secret");
    }

    @Test
    void aCodeEnteredLaterKeepsHerFinishAndAFinishEnteredLaterClearsTheCode() {
        RegattaFile penalised = enter(read(FILE), "{\"boat\": \"matilda\", \"code\": \"scp\"}");
        assertThat(results(penalised))
                .extracting(Result::finish, Result::code)
                .containsExactly(tuple(Instant.parse("2026-06-13T10:00:00Z"), "scp"));
        assertThat(results(enter(penalised, "[{\"boat\": \"matilda\", \"elapsedSeconds\": 50}]")))
                .extracting(Result::finish, Result::elapsedSeconds, Result::code)
                .containsExactly(tuple(null, 50L, null));
    }

    @Test
    void aDecisionWithItsOwnTimeStandsBesideHerFinishHoweverOftenItIsSent() {
        String decision = "{\"boat\": \"matilda\", \"code\": \"RAF\", \"at\": \"2026-06-13T18:00:00\"}";
        RegattaFile file = enter(enter(read(FILE), decision), decision);
        assertThat(results(file)).extracting(Result::code).containsExactly(null, "RAF");
        assertThat(read(Json.text(file.document())).regatta()).isEqualTo(file.regatta());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "codes": {"DNF": {"like": "RET"}}      | codes.DNF: scores like a code that leads back to itself
            "codes": {"DNF": {"score": "place"}}   | codes.DNF: must score by
            "codes": {"X": {"like": "Y"}}          | codes.X: scores like "Y", which is not a code
            "codes": {"X": {}}                     | codes.X.score: is missing
            "highPoint": true                      | highPoint: is not known here
            """)
    void rulesThatCannotBeFollowedAreRefused(String rules, String complaint) {
        assertThatThrownBy(() -> read("{\"classes\": [{\"id\": \"fleet\", \"series\": {" + rules + "}}]}"))
                .hasMessageStartingWith("classes[0].series." + complaint);
    }
}
