package org.telltale.committee.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.telltale.committee.TestDay;
import org.telltale.imports.Imported;
import org.telltale.imports.Imports;
import org.telltale.imports.KeptResults;
import org.telltale.regattafile.RegattaFile;
import org.telltale.results.ResultFormat;

/** Files that meet what the committee has done. Dunlin, rated 0.9, sails in both classes. */
class ImportedResultsTest {
    private TestDay day =
            new TestDay(TestDay.TWO_CLASSES).start("12:00:00", "fast").start("12:10:00", "slow");

    private Imported add(String text) {
        Imported imported =
                new Imports(text.getBytes(UTF_8), Imports.Options.plain(TestDay.at("18:00:00"))).into(day.file());
        day = new TestDay(imported.file().document().toString());
        return imported;
    }

    private void finishApart() {
        day.inRace("finish", "'boat': 'dunlin', 'classes': ['fast'], 'time': '13:00:00'")
                .inRace("finish", "'boat': 'dunlin', 'classes': ['slow'], 'time': '13:00:10'")
                .inRace("code", "'boat': 'dunlin', 'classes': ['slow'], 'code': 'DSQ'");
    }

    private Long corrected(String classId) {
        return day.row(classId, "dunlin").split().correctedSeconds();
    }

    @Test
    void oneClassesSheetLeavesHerOtherClassAlone() {
        finishApart();
        add("Class,Boat,Finish\nFast,Dunlin,12:50:00");
        assertThat(corrected("fast")).isEqualTo(2700);
        assertThat(day.row("slow", "dunlin").code()).isEqualTo("DSQ");
        assertThat(day.row("slow", "dunlin").entered().finish()).isEqualTo(TestDay.at("13:00:10"));
        assertThatThrownBy(() -> add("Boat,Finish\nDunlin,12:55:00")).hasMessageContaining("Add a Class column");
    }

    @Test
    void aCorrectedTimeKeepsHerPenaltyAndEndsHerDnf() {
        day.finish("auk", "13:00:00")
                .inRace("code", "'boat': 'auk', 'code': 'SCP', 'penaltyPercent': 30, 'at': '15:00:00'")
                .inRace("code", "'boat': 'brent', 'code': 'DNF'");
        assertThat(add("Boat,Finish,Code\nAuk,12:50:00,RET\nBrent,13:00:00,").warnings())
                .contains("Auk keeps her SCP 30 % in Race 1, although this file says RET.");
        assertThat(day.row("fast", "auk").code()).isEqualTo("SCP");
        assertThat(day.row("fast", "auk").split().correctedSeconds()).isEqualTo(3300);
        assertThat(day.row("fast", "brent").code()).isNull();
    }

    @Test
    void aSheetGivesNoFinishInAClassThatWasAbandonedUntilItHasALaterGun() {
        day.inRace("abandon", "'classes': ['slow'], 'at': '12:30:00'");
        assertThat(add("Boat,Elapsed\nDunlin,3000\nCoot,3100").warnings())
                .singleElement()
                .asString()
                .startsWith("Coot is left out");
        assertThat(corrected("fast")).isEqualTo(2700);
        assertThat(day.row("slow", "dunlin").entered().hasFinish()).isFalse();

        add("Class,Date,Boat,Start,Finish\nSlow,2026-06-13,Coot,14:00:00,14:50:00\nSlow,2026-06-13,Dunlin,,14:30:00");
        assertThat(day.table("slow")).containsExactly("dunlin 1620 1", "coot 2400 2");
        assertThat(corrected("fast")).isEqualTo(2700);
    }

    @Test
    void aNewRatingLeavesTheClassThatSailedAndHoldsInTheOneThatIsSailedAgain() {
        day.finish("dunlin", "13:00:00").inRace("abandon", "'classes': ['slow'], 'at': '13:30:00'");
        add("Boat,TCC\nDunlin,0.5");
        day.start("14:00:00", "slow").finish("dunlin", "15:00:00");
        assertThat(corrected("fast")).isEqualTo(3240);
        assertThat(corrected("slow")).isEqualTo(1800);
    }

    @Test
    void herOldRatingIsKeptInEachClassInWhichSheHasHerOwnResult() {
        finishApart();
        day.inRace("code", "'boat': 'dunlin', 'classes': ['slow']");
        add("Boat,TCC\nDunlin,0.5");
        assertThat(List.of(corrected("fast"), corrected("slow"))).containsExactly(3240L, 2709L);
    }

    @Test
    void theCsvOfTheResultsReadsBackClassByClass() {
        finishApart();
        day.finish("auk", "12:55:00").finish("brent", "12:59:00").finish("coot", "13:20:00");
        day.inRace("penalize", "'boat': 'brent', 'code': 'ZFP'")
                .inRace("penalize", "'boat': 'brent', 'code': 'SCP', 'penaltyPercent': 10");
        String csv = ResultFormat.CSV.write(day.file().regatta(), day.scores().standings(), TestDay.at("18:00:00"));
        RegattaFile before = day.file();
        assertThat(before.changesTo(add(csv).file())).isEmpty();

        day = new TestDay(TestDay.TWO_CLASSES).start("12:00:00", "fast").start("12:10:00", "slow");
        add(csv);
        assertThat(day.table("fast")).containsExactlyInAnyOrder("dunlin 3240 1", "brent ZFP 3.2", "auk 3630 3");
        assertThat(day.table("slow")).containsExactly("coot 3360 1", "dunlin DSQ 3");
    }

    @Test
    void aWholeFileThatIsNewInOneClassKeepsWhatWasEnteredInTheOther() {
        RegattaFile uploaded = day.file()
                .withResults("r1", TestDay.json("[{'boat': 'dunlin', 'classes': ['fast'], 'elapsedSeconds': 1000}]"));
        finishApart();
        KeptResults kept = new KeptResults(uploaded, day.file(), KeptResults.Rule.UNLESS_CHANGED);
        kept.keep("r1", "dunlin", List.of());
        day = new TestDay(kept.finished().file().document().toString());
        assertThat(corrected("fast")).isEqualTo(900);
        assertThat(day.row("slow", "dunlin").code()).isEqualTo("DSQ");
    }

    @Test
    void anUndatedSheetSaysThatItKeepsElapsedTimesWhichCanThenBeMended() {
        day = new TestDay(TestDay.TWO_CLASSES);
        assertThat(add("Boat,Start,Finish\nBrent,18:30:00,19:30:00").warnings())
                .singleElement()
                .asString()
                .contains("only as elapsed times");
        day.inRace("finish", "'boat': 'brent', 'elapsedSeconds': 3500");
        assertThat(day.row("fast", "brent").split().correctedSeconds()).isEqualTo(3500);
    }
}
