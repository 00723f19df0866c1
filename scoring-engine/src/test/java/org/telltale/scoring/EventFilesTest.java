package org.telltale.scoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telltale.imports.EntriesCsv;
import org.telltale.results.ResultFormat;
import org.telltale.standings.Row;

/** Small files written for these tests, in the manner of each program's. */
class EventFilesTest {
    private static final String SAILWAVE = """
            "serevent","Trofeo León","",""
            "serscoringhandle","1","",""
            "scrfield","Fleet","1",""
            "scrratingsystem","None","1",""
            "scrdiscardlist","0,0,1,","1",""
            "scrparent","1","2",""
            "scrfield","Fleet","2",""
            "scrvalue","Mixed","2",""
            "scrratingsystem","PY","2",""
            "scrfollowcodes","1","2",""
            "scrcode","DNF|Finishers +|1|Yes|Yes|||||||Yes|No|No|1||","",""
            "scrcode","OOPS|Fixed penalty|0.5|Yes|Yes|||||||Yes|Yes|Yes|1||","",""
            "compfleet","Mixed","10",""
            "comprating","1100","10",""
            "compfleet","Mixed","11",""
            "comprating","900","11",""
            "compfleet","Mixed","12",""
            "compfleet","Solo","13",""
            "compexclude","1","14",""
            "racerank","1","","7"
            "racestart","Fleet^Mixed^^^^^^^^^^^=|23:30:00|Finish time|Start 1","","7"
            "rrestyp","3","10","7"
            "rcod","OOPS","10","7"
            "rft","00.25.00","10","7"
            "rrestyp","4","11","7"
            "rcod","DNF","11","7"
            "rst","233000","11","7"
            "rft","002000","11","7"
            "rrat","950","11","7"
            "rrestyp","3","12","7"
            "rcod","DNF","12","7"
            "rrestyp","1","13","7"
            "rrecpos","9","13","7"
            "rrestyp","1","99","7"
            """;
    private static final String ORC_SCORER = """
            <event applicationversion="1.9"><Event><ROW><EventName>Bay</EventName><UTCOffset>7200</UTCOffset></ROW></Event>
            <Cls><ROW><ClassId>A</ClassId><Discards>0</Discards></ROW></Cls>
            <Fleet><ROW><YID>1</YID><ClassId>A</ClassId><RMS>{"APHT": 1.1}</RMS></ROW><ROW><YID>2</YID><ClassId>A</ClassId><APHT>1.2</APHT></ROW></Fleet>
            <Race><ROW><RaceId>5</RaceId><ClassId>A</ClassId><StartTime>2024-12-21T12:00:00.000Z</StartTime><ScoringType>APHT</ScoringType><Coeff>2</Coeff></ROW></Race>
            <Rslt><ROW><RaceId>5</RaceId><YID>1</YID><Finish>0</Finish><FinishTime>2024-12-21T13:00:00.000Z</FinishTime><TOT>1.05</TOT></ROW>
            <ROW><RaceId>5</RaceId><YID>2</YID><Finish>7</Finish><FinishTime>2024-12-21T12:50:00.000Z</FinishTime></ROW></Rslt></event>
            """;

    @Test
    void aSailwaveSeriesIsScoredByItsOwnGroupsCodesAndTimes() {
        for (String saved : List.of(SAILWAVE.replace("\n", "\r\n"), SAILWAVE.replace("\"", ""))) {
            ImportedRegatta imported = ImportedRegatta.of(saved.getBytes(StandardCharsets.ISO_8859_1));
            assertThat(imported.file().regatta().name()).isEqualTo("Trofeo León");
            assertThat(imported.points()).containsExactly(1.5, 2.0, 3.0, 1.0);
            assertThat(List.of(
                            imported.split("10").correctedSeconds(),
                            imported.split("11").correctedSeconds()))
                    .containsExactly(3000L, 3158L);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "PY"          | "NHC1"            | the rating system NHC1
            "scrvalue"    | "scrpointssystem","High point","2",""\\n"scrvalue" | the points system "High point"
            Fixed penalty | Root of all       | the method "Root of all" of the code OOPS
            """)
    void whatCannotBeScoredIsNamedAndTheOtherFleetsAreScored(String usual, String unusual, String feature) {
        ImportedRegatta imported = ImportedRegatta.of(SAILWAVE.replace(usual, unusual.replace("\\n", "\n")));
        assertThat(imported.standings().warnings()).singleElement().asString().contains("Mixed is not scored", feature);
        assertThat(imported.rows("11").get(0))
                .extracting(row -> row.split().place(), Row::points)
                .containsOnlyNulls();
        assertThat(imported.split("13").place()).isEqualTo(1);
    }

    @Test
    void anOrcScorerEventUsesTheLocalClockAndTheFactorThatWasUsed() {
        ImportedRegatta imported = ImportedRegatta.of(ORC_SCORER);
        assertThat(imported.standings().races().get(0).start()).isEqualTo(Instant.parse("2024-12-21T10:00:00Z"));
        assertThat(List.of(
                        imported.split("1").correctedSeconds(),
                        imported.split("2").correctedSeconds()))
                .containsExactly(3780L, 3600L);
        assertThat(imported.points()).containsExactly(2.0, 6.0);
        assertThat(ImportedRegatta.of(ORC_SCORER.replace(">APHT<", ">17<"))
                        .standings()
                        .warnings())
                .singleElement()
                .asString()
                .contains("Race 5 is not scored", "ScoringType \"17\"");
    }

    @Test
    void aNameStaysTextInEveryExportAndTheCsvReadsBack() throws Exception {
        ImportedRegatta imported = ImportedRegatta.of(
                "Boat,TCC,Elapsed\n=cmd|' /c calc'!A0,1,3600\n\"<img src=x onerror=alert(1)> & \"\"co\"\"\",1,3700");
        assertThat(imported.write(ResultFormat.HTML))
                .contains("&lt;img src=x")
                .doesNotContain("<img", "<script", "http");
        assertThat(imported.write(ResultFormat.CSV)).contains(",'=cmd").doesNotContain(",=cmd");
        var xrr = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(imported.write(ResultFormat.XRR).getBytes(UTF_8)));
        assertThat(xrr.getElementsByTagName("Boat")
                        .item(1)
                        .getAttributes()
                        .getNamedItem("BoatName")
                        .getNodeValue())
                .isEqualTo("<img src=x onerror=alert(1)> & \"co\"");
        assertThat(ImportedRegatta.of(EntriesCsv.write(imported.file()))
                        .add(imported.write(ResultFormat.CSV))
                        .standings())
                .isEqualTo(imported.standings());
    }
}
