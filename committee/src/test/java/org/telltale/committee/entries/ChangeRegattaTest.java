package org.telltale.committee.entries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.telltale.committee.TestDay;
import org.telltale.committee.action.Refusal;

class ChangeRegattaTest {
    /** Auk's finish was typed with no offset, and Brent's was imported with one. */
    private static final String MIXED = """
            {'name': 'Cup', 'boats': [{'id': 'auk'}, {'id': 'brent'}, {'id': 'coot'}],
             'races': [{'id': 'r1', 'start': '12:00:00',
                        'results': [{'boat': 'auk', 'finish': '2026-06-13T13:00:00'}, {'boat': 'brent', 'finish': '13:03:20'},
                                    {'boat': 'coot', 'code': 'DSQ', 'at': '2026-06-13T14:00:00'}, {'boat': 'coot', 'code': 'RET', 'at': '15:00:00'}]}]}""";

    private static final List<String> TABLE = List.of("auk 3600 1", "brent 3800 2", "coot RET 4");

    @Test
    void aNewTimeZoneMovesNoFinishEvenInAFinalRace() {
        TestDay day =
                new TestDay(MIXED).inRace("make-final", "").take("change-regatta", "'timeZone': 'Europe/Helsinki'");
        assertThat(day.table("fleet")).isEqualTo(TABLE);
        assertThat(day.warnings()).singleElement().asString().endsWith("which read 12:00:00, now reads 15:00:00.");
        assertThat(day.undo().table("fleet")).isEqualTo(TABLE);
    }

    @Test
    void timesThatWereTypedUnderAWrongZoneAllMoveTogether() {
        TestDay day =
                new TestDay(MIXED).take("change-regatta", "'timeZone': 'Europe/Helsinki', 'keepClockTimes': true");
        assertThat(day.race("fleet").start()).isEqualTo(TestDay.at("09:00:00"));
        assertThat(day.table("fleet")).isEqualTo(TABLE);
    }

    @Test
    void anElapsedTimeThatTheNewZonesSummerTimeWouldChangeIsAQuestion() {
        TestDay day = new TestDay("""
                {'name': 'Cup', 'boats': [{'id': 'auk'}],
                 'races': [{'id': 'r1', 'start': '2026-03-28T20:00:00', 'results': [{'boat': 'auk', 'finish': '2026-03-29T08:00:00'}]}]}""");
        assertThatThrownBy(() -> day.take("change-regatta", "'timeZone': 'Europe/Helsinki', 'keepClockTimes': true"))
                .isInstanceOf(Refusal.class)
                .hasMessageEndingWith("elapsed times or results change in: r1.");
    }

    @Test
    void oneSettingOfThePublicsViewLeavesTheOthers() {
        TestDay day = new TestDay(MIXED)
                .take("change-privacy", "'delayMinutes': 5")
                .take("change-privacy", "'unlisted': true");
        assertThat(day.file().document().get("privacy"))
                .isEqualTo(TestDay.json("{'delayMinutes': 5, 'unlisted': true}"));
        assertThatThrownBy(() -> day.take("change-map", "'tiles': {'url': 'nowhere'}"))
                .hasMessageStartingWith("tiles.url: ");
    }
}
