package org.telltale.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telltale.imports.Imports;
import org.telltale.regatta.Boat;
import org.telltale.results.ResultFormat;

/** Things that have gone wrong for users of other scorers. */
class KnownFaultsTest {
    private static ImportedRegatta night(String zone, String start) {
        return ImportedRegatta.of("{'timeZone': '" + zone
                + "', 'boats': [{'id': 'a', 'sailNumber': '1'}], 'races': [{'id': 'r1', 'start': '" + start + "'}]}");
    }

    @Test
    void aFinishAfterMidnightBelongsToTheNextDayAndNothingWrapsAtADay() {
        ImportedRegatta imported = night("UTC", "2026-06-13T22:30:00");
        assertThat(imported.add("Sail No,Finish\n1,01:15:20").split("a").elapsedSeconds())
                .isEqualTo(9920);
        ImportedRegatta later = imported.add("Sail No,Date,Finish\n1,2026-06-15,01:15:20");
        assertThat(later.split("a").elapsedSeconds()).isEqualTo(96_320);
        assertThat(later.write(ResultFormat.TABLE)).contains("1d 02:45:20");
    }

    @Test
    void whenTheClocksChangeAnHourIsGainedAndARepeatedOneIsNotGuessed() {
        ImportedRegatta imported = night("Europe/Dublin", "2026-10-24T22:00:00");
        ImportedRegatta finished = imported.add("Sail No,Finish\n1,04:00");
        assertThat(finished.split("a").elapsedSeconds()).isEqualTo(7 * 3600);
        assertThat(finished.write(ResultFormat.HTML))
                .contains("2026-10-24 22:00:00 +01:00", "2026-10-25 04:00:00 +00:00");
        assertThatThrownBy(() -> imported.add("Sail No,Finish\n1,01:30"))
                .hasMessageStartingWith("line 2, column Finish: 2026-10-25T01:30 happens twice");
    }

    @Test
    void twoBoatsWithOneSailNumberKeepTheirOwnResultsAndABareNumberIsAmbiguous() {
        ImportedRegatta imported = ImportedRegatta.of("Sail No,Boat\n1234,Ant\n1234,Bee");
        ImportedRegatta raced = imported.add("Sail No,Boat,Place\n1234,Bee,1\n1234,Ant,2")
                .add("Sail No,Boat,TCC\n1234,Bee,0.9\n1234,Ant,1.1");
        assertThat(raced.points()).containsExactly(2.0, 1.0);
        assertThat(raced.file().regatta().boats())
                .extracting(Boat::name, boat -> boat.ratings().number("tot").toString())
                .containsExactly(tuple("Ant", "1.1"), tuple("Bee", "0.9"));
        assertThatThrownBy(() -> imported.add("Sail No,Place\n1234,1"))
                .hasMessageContainingAll("line 2", "ambiguous", "Ant", "Bee");
    }

    @Test
    void sailorsWithNoSailNumbersAreEnteredAndScoredByName() {
        assertThat(ImportedRegatta.of("Sail No,Helm\n,Aino\n,Bo")
                        .add("Helm,Place\nBo,1\nAino,2")
                        .ranking())
                .containsExactly("1 bo 1", "2 aino 2");
    }

    @Test
    void aTieThatAppearsAfterRoundingIsATieInEveryExport() {
        ImportedRegatta imported = ImportedRegatta.of("Boat,TCC,Elapsed\nA,1.000,3600\nB,0.910,3956\nC,1.000,3601");
        assertThat(imported.points()).containsExactly(1.5, 1.5, 3.0);
        assertThat(imported.write(ResultFormat.CSV)).contains("B,finished,1,,1:05:56,,× 0.91,1:00:00,3600,,1.5,");
        assertThat(imported.write(ResultFormat.XRR))
                .contains(
                        "TeamID=\"b\" RacePoints=\"1.5\" RaceRank=\"1\"",
                        "TeamID=\"c\" RacePoints=\"3\" RaceRank=\"3\"");
        assertThat(imported.write(ResultFormat.HTML)).containsPattern(">1</td><td[^>]*>B<.*>1.5<");
    }

    @Test
    void tiedBoatsGetTheSamePointsInWhateverOrderTheyWereTyped() {
        assertThat(ImportedRegatta.series(7, "", "2 5 DNF 2 1 DNF 2").points())
                .containsExactly(3.0, 5.0, 8.0, 3.0, 1.0, 8.0, 3.0);
    }

    @ParameterizedTest
    @CsvSource({"A5.2, 11", "A5.3, 7"})
    void dnsIsCountedFromTheRightFleetSize(String rule, double points) {
        assertThat(ImportedRegatta.series(10, "'nonFinishers': '" + rule + "'", "1 2 3 4 5 DNS")
                        .points()
                        .subList(5, 10))
                .containsExactly(points, 11.0, 11.0, 11.0, 11.0);
    }

    @Test
    void aDncDoesNotUpsetTheTieBreak() {
        ImportedRegatta imported = ImportedRegatta.series(8, "", "2 3 1 4 5", "2 4 1 3 5", "5 2 1 3 4", "- 4 1 2 3");
        assertThat(imported.ranking()).containsSubsequence("3 a 9", "4 b 9");
        assertThat(imported.working("a")).contains("[RRS A8.1]", "2, 2, 5 against 2, 3, 4 = ahead");
    }

    @Test
    void aNewRatingListAltersNoRaceAlreadySailedUnlessItCorrectsAMistake() {
        ImportedRegatta two = ImportedRegatta.of("Boat,TCC\nA,1.010").add("Race,Boat,Elapsed\n1,A,3600\n2,A,3600");
        assertThat(two.add("Boat,TCC\nA,1.002")
                        .add("Race,Boat,Elapsed\n3,A,3600")
                        .rows("a"))
                .extracting(row -> row.split().correctedSeconds())
                .containsExactly(3636L, 3636L, 3607L);
        assertThat(two.add("Boat,TCC\nA,1.002", new Imports.Options(null, null, null, null, true, ImportedRegatta.NOW))
                        .rows("a"))
                .extracting(row -> row.split().correctedSeconds())
                .containsExactly(3607L, 3607L);
    }

    @Test
    void resultsFollowACorrectedStartOrAChangeOfRulesAtOnce() {
        String file =
                "{'classes': [{'id': 'x', 'scoring': {'method': 'scratch'}}], 'boats': [{'id': 'a', 'ratings': {'tot': 2}}],"
                        + "'races': [{'id': 'r1', 'start': '2026-06-13T14:00:00', 'results': [{'boat': 'a', 'finish': '2026-06-13T15:00:00'}]}]}";
        Scorer scorer = new Scorer();
        List<Long> corrected = Stream.of(
                        file,
                        file.replace("14:00", "14:05"),
                        file.replace("14:00", "14:05").replace("scratch", "tot"))
                .map(edit -> {
                    scorer.enter(ImportedRegatta.of(edit).file().regatta());
                    return scorer.score(Moment.now(ImportedRegatta.NOW))
                            .standings()
                            .races()
                            .get(0)
                            .rows()
                            .get(0)
                            .split()
                            .correctedSeconds();
                })
                .toList();
        assertThat(corrected).containsExactly(3600L, 3300L, 6600L);
    }

    @Test
    void aLaterClassIsTimedFromItsOwnGun() {
        ImportedRegatta imported = ImportedRegatta.of(
                        "{'classes': [{'id': '1'}, {'id': '2'}], 'boats': [{'id': 'a', 'classes': ['2']}],"
                                + "'races': [{'id': 'r1', 'start': '2026-06-13T11:00:00', 'starts': {'2': '2026-06-13T11:40:00'}}]}")
                .add("Id,Finish\na,12:40");
        assertThat(imported.split("a").elapsedSeconds()).isEqualTo(3600);
        assertThat(List.of(
                        imported.write(ResultFormat.CSV),
                        imported.write(ResultFormat.HTML),
                        imported.write(ResultFormat.TABLE)))
                .allMatch(text -> text.contains("1:00:00") && !text.contains("1:40:00<"));
    }

    @Test
    void raceNumbersThatRestartEachDayAreRacesOneToFour() {
        ImportedRegatta imported = ImportedRegatta.of("""
                Date,Race,Boat,Place
                2026-06-14,2,A,2
                2026-06-14,2,B,1
                2026-06-13,1,A,2
                2026-06-13,1,B,1
                2026-06-14,1,A,1
                2026-06-14,1,B,2
                2026-06-13,2,A,1
                2026-06-13,2,B,2
                """);
        assertThat(imported.rows("a")).extracting(row -> row.split().place()).containsExactly(2, 1, 1, 2);
        assertThat(imported.ranking()).containsExactly("1 b 4", "2 a 4");
    }
}
