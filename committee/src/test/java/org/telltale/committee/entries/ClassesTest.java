package org.telltale.committee.entries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.telltale.committee.TestDay;
import org.telltale.regatta.Race;
import org.telltale.regatta.RaceClass;
import org.telltale.regattafile.RegattaFile;

class ClassesTest {
    private static final List<String> FAST = List.of("dunlin 3600 1", "brent 3800 2", "auk 3960 3");

    private static final String ONE_FLEET = """
            {'name': 'Cup', 'classes': [{'id': 'all', 'name': 'All', 'scoring': {'method': 'tot'}}],
             'boats': [{'id': 'auk', 'ratings': {'tot': 1.1}}, {'id': 'brent', 'ratings': {'tot': 1.0}}, {'id': 'coot', 'ratings': {'tot': 0.8}}],
             'races': [{'id': 'r1', 'starts': {'all': '12:00:00'},
                        'results': [{'boat': 'auk', 'finish': '13:00:00'}, {'boat': 'brent', 'finish': '13:03:20'}, {'boat': 'coot', 'finish': '13:10:00'}]},
                       {'id': 'r2', 'starts': {'all': '19:00:00'}}]}""";

    private static final String SPLIT =
            "'groups': [{'name': 'A', 'boats': ['auk', 'brent']}, {'name': 'B', 'boats': ['coot']}]";

    private static TestDay fastIsFinal() {
        return BoatsTest.fastHasFinished(TestDay.TWO_CLASSES).inRace("make-final", "'classes': ['fast']");
    }

    @Test
    void theBoatsOfARemovedClassTakeNoPlaceInAnothersFinalRace() {
        TestDay day = fastIsFinal()
                .start("12:05:00", "slow")
                .finish("coot", "12:50:00")
                .finish("dunlin", "13:30:00");
        List<String> slow = day.table("slow");
        day.take("remove-class", "'class': 'slow'");
        assertThat(day.table("fast")).isEqualTo(FAST);
        assertThat(day.warnings()).anyMatch(warning -> warning.contains("removed too: Coot"));
        assertThat(day.undo().table("slow")).isEqualTo(slow);
    }

    @Test
    void aClassIsRemovedFromEveryPartOfARaceAndItsOwnRaceGoesWithIt() {
        TestDay day = new TestDay(TestDay.TWO_CLASSES.replace("'name': 'Race 1'}", """
                'classes': ['fast', 'slow'], 'scoring': {'slow': {'method': 'scratch'}}}, {'id': 'r2', 'classes': ['slow']}"""))
                .start("11:00:00", "slow")
                .inRace("recall", "'classes': ['slow'], 'at': '11:00:10'")
                .start("12:00:00", "fast", "slow")
                .inRace("code", "'boat': 'dunlin', 'classes': ['slow'], 'code': 'DSQ'");
        JsonNode before = day.file().document();
        day.take("remove-class", "'class': 'slow'");
        assertThat(day.file().document().toString()).doesNotContain("slow", "DSQ", "r2", "recalled");
        assertThat(day.undo().file().regatta())
                .isEqualTo(RegattaFile.stored(before).regatta());
    }

    @Test
    void aClassWithAFinalRaceIsNotRemoved() {
        assertThatThrownBy(() -> fastIsFinal().take("remove-class", "'class': 'fast'"))
                .hasMessage("Race 1, Fast is final. Reopen it first");
    }

    @Test
    void aNewClassTakesNoBoatUnasked() {
        TestDay day = new TestDay(ONE_FLEET).take("add-class", "'name': 'Cruisers'");
        assertThat(day.table("cruisers")).isEmpty();
        assertThat(day.table("all")).hasSize(3);
    }

    @Test
    void theFirstClassTakesTheFleetAndItsStart() {
        TestDay day = new TestDay(
                        "{'name': 'Cup', 'boats': [{'id': 'auk'}], 'races': [{'id': 'r1', 'starts': {'fleet': '19:00:00'}}]}")
                .take("add-class", "'name': 'Cruisers'");
        assertThat(day.file().regatta().classes()).extracting(RaceClass::name).containsExactly("Cruisers");
        assertThat(day.race("fleet").start()).isEqualTo(TestDay.at("19:00:00"));
    }

    @Test
    void aSecondScoringOfAClassHasItsRacesAsSailed() {
        TestDay day = fastIsFinal().take("add-class", "'name': 'Line honours', 'like': 'fast'");
        assertThat(day.table("line-honours")).containsExactly("auk 3600 1", "brent 3800 2", "dunlin 4000 3");
        assertThat(day.table("fast")).isEqualTo(FAST);
    }

    @Test
    void aNewMethodLeavesFinalRacesOnTheOldOne() {
        TestDay day = fastIsFinal();
        String scratch = "'class': 'fast', 'scoring': {'method': 'scratch'}";
        assertThatThrownBy(() -> day.take("change-class", scratch)).hasMessageContaining("Keep them on the old method");
        assertThat(day.take("change-class", scratch + ", 'confirmed': true").table("fast"))
                .isEqualTo(FAST);
        day.inRace("reopen", "'classes': ['fast']").inRace("set-race-scoring", "'classes': ['fast'], 'scoring': null");
        assertThat(day.table("fast")).startsWith("auk 3600 1");
    }

    @Test
    void twoOfficersKeepEachOthersSettingsOfAClass() {
        TestDay day = new TestDay(TestDay.TWO_CLASSES)
                .take("change-class", "'class': 'fast', 'scoring': {'method': 'pcs', 'wind': 12}")
                .take(
                        "change-class",
                        "'class': 'fast', 'series': {'discards': {'oneInEvery': 4}, 'codes': {'TLE': {'score': 'finishers'}}}")
                .take(
                        "change-class",
                        "'class': 'fast', 'scoring': {'rounding': 'once'}, 'series': {'codes': {'TLE': {'plus': 2}}}");
        assertThat(day.file().document().at("/classes/0")).isEqualTo(TestDay.json("""
                {'id': 'fast', 'name': 'Fast', 'scoring': {'method': 'pcs', 'wind': 12, 'rounding': 'once'},
                 'series': {'discards': {'oneInEvery': 4}, 'codes': {'TLE': {'score': 'finishers', 'plus': 2}}}}"""));
        assertThatThrownBy(() -> day.take("change-class", "'class': 'fast', 'series': {'pointsForWin': 9}"))
                .hasMessageStartingWith("series.pointsForWin: ");
    }

    @Test
    void aSplitCarriesTheStartsAndFinishesOverOnceItIsConfirmed() {
        TestDay day = new TestDay(ONE_FLEET);
        assertThatThrownBy(() -> day.take("split-classes", SPLIT))
                .hasMessage("These races are scored again in the new classes: r1.");
        day.take("split-classes", SPLIT + ", 'confirmed': true");
        assertThat(day.table("a")).containsExactly("brent 3800 1", "auk 3960 2");
        assertThat(day.table("b")).containsExactly("coot 3360 1");
        assertThat(day.undo().table("all")).containsExactly("coot 3360 1", "brent 3800 2", "auk 3960 3");
    }

    @Test
    void aSplitLeavesAFinalRaceAsItWasScored() {
        TestDay day =
                new TestDay(ONE_FLEET).inRace("make-final", "").take("split-classes", SPLIT + ", 'confirmed': true");
        assertThat(day.table("all")).containsExactly("coot 3360 1", "brent 3800 2", "auk 3960 3");
        Race next = day.file().regatta().races().get(1);
        assertThat(next.classes()).containsExactly("a", "b");
        assertThat(next.starts()).isEqualTo(Map.of("a", TestDay.at("19:00:00"), "b", TestDay.at("19:00:00")));
    }

    @Test
    void aSplitNeverScoresABoatOnAnothersCourse() {
        TestDay day = new TestDay(TestDay.TWO_CLASSES.replace(
                        "'name': 'Race 1'}",
                        "'start': '12:00:00', 'rulings': {'slow': {'legs': {'1': {'distanceNm': 2}}}}}"))
                .take(
                        "split-classes",
                        "'groups': [{'name': 'A', 'boats': ['auk', 'brent', 'coot', 'dunlin']}], 'confirmed': true");
        assertThat(day.file().regatta().races().get(0).classes()).containsExactly("fast", "slow");
    }

    @Test
    void aSplitNeverTimesABoatFromAnothersGun() {
        TestDay day = BoatsTest.fastHasFinished(TestDay.TWO_CLASSES)
                .take("change-boat", "'boat': 'dunlin', 'classes': ['fast']")
                .start("12:05:00", "slow")
                .finish("coot", "13:05:00")
                .take(
                        "split-classes",
                        "'groups': [{'name': 'A', 'boats': ['auk', 'brent']}, {'name': 'B', 'boats': ['coot', 'dunlin']}], 'confirmed': true");
        assertThat(day.table("fast")).isEqualTo(FAST);
        assertThat(day.table("slow")).containsExactly("coot 2880 1");
        assertThat(day.warnings()).singleElement().asString().startsWith("These races stay as they were scored");
    }
}
