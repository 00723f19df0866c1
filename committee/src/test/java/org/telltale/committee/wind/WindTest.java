package org.telltale.committee.wind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telltale.committee.TestDay;
import org.telltale.committee.action.Refusal;
import org.telltale.regatta.AlertKind;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Limits;
import org.telltale.regatta.WindSensor;
import org.telltale.standings.Alert;
import org.telltale.telemetry.Telemetry.WindReading;

class WindTest {
    private final TestDay day = new TestDay("""
            {'classes': [{'id': 'c', 'scoring': {'method': 'tot'}}], 'boats': [{'id': 'auk', 'ratings': {'tot': 1}}],
             'windSensors': [{'id': 'mast'}],
             'races': [{'id': 'r1', 'course': {'legs': [{'distanceNm': 1, 'bearingDeg': 10}]}}]}""").inRace("start", "'time': '12:00:00', 'at': '11:55:00'");

    /** From 010°, for the half hour after the gun. */
    private void blow(double speedKt) {
        for (int second = 0; second <= 1800; second += 10) {
            day.add(WindReading.of("mast", TestDay.at("12:00:00").toEpochMilli() + 1000L * second, speedKt, 10.0));
        }
    }

    private List<Alert> gales() {
        return day.scores().alerts().stream()
                .filter(alert -> alert.kind() == AlertKind.ABANDON_STRONG_WIND)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            remove-sensor | 'sensor': 'mast', 'confirmed': true
            set-limits    | 'raceMostKt': 45
            set-limits    | 'raceMostKt': 38
            change-sensor | 'sensor': 'mast', 'heightM': 30
            """)
    void theAlertThatARaceWasAbandonedForStaysOnRecord(String action, String fields) {
        blow(40);
        day.inRace("acknowledge", "'kind': 'abandon-strong-wind', 'at': '12:08:00'")
                .inRace("abandon", "'at': '12:10:00'");
        List<Alert> before = gales();
        assertThat(before).singleElement().satisfies(alert -> {
            assertThat(alert.message()).contains("over 36 kt");
            assertThat(alert.acknowledged().by()).isEqualTo("PRO");
        });
        day.take(action, fields);
        assertThat(gales())
                .usingRecursiveComparison()
                .ignoringFields("acknowledged.alerts", "messagePhrase")
                .isEqualTo(before);
        assertThat(gales().get(0).message()).isEqualTo(before.get(0).message());
        day.undo();
        assertThat(gales()).isEqualTo(before);
    }

    @Test
    void removingASensorIsAQuestion() {
        assertThatThrownBy(() -> day.take("remove-sensor", "'sensor': 'mast'"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("may change results");
    }

    @Test
    void aSensorAndTheLimitsChangeOnlyInTheFieldsThatAreSent() {
        day.take("add-sensor", "'sensor': 'pier', 'heightM': 8, 'bearingDeg': 90")
                .take("change-sensor", "'sensor': 'pier', 'bearingDeg': null, 'variationDeg': -3")
                .take("set-limits", "'startMostKt': 25, 'shiftDeg': 20")
                .take("set-limits", "'shiftDeg': null");
        assertThat(day.file().regatta().windSensors()).contains(new WindSensor("pier", 8, null, -3.0));
        Limits limits = day.file().regatta().limits();
        assertThat(List.of(limits.startMostKt(), limits.shiftDeg())).containsExactly(25.0, 25.0);
        assertThatThrownBy(() -> day.take("change-sensor", "'sensor': 'pier', 'heightM': 900"))
                .isInstanceOfSatisfying(
                        BadInput.class, e -> assertThat(e.place()).isEqualTo("heightM"));
        assertThatThrownBy(() -> day.take("add-sensor", "'sensor': 'pier'")).isInstanceOf(BadInput.class);
    }

    @Test
    void aMistypedWindWeighsAMinuteIsWarnedOfAndCanBeTakenBack() {
        blow(12);
        day.add(WindReading.of("hand", TestDay.at("12:15:00").toEpochMilli(), 12, 100.0))
                .finish("auk", "12:30:00");
        // One minute at right angles to thirty turns the mean by atan(1 / 30).
        assertThat(day.race("c").legs().get(0).windDirectionDeg()).isEqualTo(11.9);
        assertThat(day.race("c").warnings()).singleElement().asString().contains("15 min after the start");

        day.take("withdraw-wind", "'time': '12:15:00'");
        assertThat(day.race("c").legs().get(0).windDirectionDeg()).isEqualTo(10.0);
        assertThat(day.race("c").warnings()).isEmpty();

        day.take("restore-wind", "'time': '12:15:00'");
        assertThat(day.race("c").legs().get(0).windDirectionDeg()).isEqualTo(11.9);
        assertThatThrownBy(() -> day.take("withdraw-wind", "'time': '12:16:00'"))
                .isInstanceOf(BadInput.class);
    }
}
