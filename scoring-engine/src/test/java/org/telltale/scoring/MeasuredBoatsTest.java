package org.telltale.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.telltale.measured.Calculation;
import org.telltale.measured.Measure;
import org.telltale.measured.Measurements;
import org.telltale.measured.RatingSystem;
import org.telltale.measurement.Measurer;
import org.telltale.measurements.MeasurementFile;
import org.telltale.notation.Json;
import org.telltale.recording.Recording;
import org.telltale.results.RatingCertificates;
import org.telltale.standings.Row;

/** Boats that are rated from a file of their measurements. A race is 10 NM in 7200 s. */
class MeasuredBoatsTest {
    private static final String RACE =
            "'races': [{'id': 'r1', 'start': '2026-06-13T12:00:00Z', 'course': {'distanceNm': 10}, 'results': [{'boat': 'her', 'elapsedSeconds': 7200}]}]";

    private static ObjectNode example(String system) {
        return (ObjectNode)
                Json.parse(Recording.bytes(ImportedRegatta.EXAMPLES.resolve("measurements/" + system + ".json")));
    }

    private static ImportedRegatta race(String method, String options, String changes) {
        ObjectNode measured = example(method);
        measured.remove(List.of("system", "name"));
        measured.setAll(
                (ObjectNode) Json.parse(("{" + changes + "}").replace('\'', '"').getBytes(StandardCharsets.UTF_8)));
        return ImportedRegatta.of("{'classes': [{'id': 'all', 'scoring': {'method': '" + method + "'" + options + "}}],"
                + "'boats': [{'id': 'her', 'ratings': {'" + method + "': " + measured + "}}], " + RACE + "}");
    }

    /** AF for 2001 in 2026 is 1 + 0.0015 × 6 × 201 / 226 = 1.0080. TMF is 0.9106 at R 6.92, 0.9201 at 7.13 and 0.9443 at 7.62. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'masthead': false               | 6609
            'breaches': ['2.3.4', '2.3.8']  | 6678
            'ratingM': 7.62                 | 6853
            """)
    void underNpv(String changes, long corrected) {
        assertThat(race("npv", "", changes).split("her").correctedSeconds()).isEqualTo(corrected);
    }

    /** She sails 5 kt, and her speed upwind in 20 kt is 6.2695. */
    @Test
    void underRpo() {
        ImportedRegatta imported = race("rpo", ", 'wind': 20, 'courseType': 1", "");
        assertThat(imported.split("her").speedRatio()).isEqualTo("0.7975");
        assertThat(imported.working("her")).contains("Her upwindVmg, from her measurements");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'P': 1120 | P (3.2.5): 1120 is not between
            'W4': 25  | the rule refuses her a certificate
            """)
    void aBoatWithNoCertificateIsNotScoredAndIsToldWhy(String changes, String why) {
        Row row = race("npv", "", changes).rows("her").get(0);
        assertThat(row.problem()).contains(why);
        assertThat(row.split().correctedSeconds()).isNull();
    }

    /** Avocet's TMF is 0.9046. */
    @Test
    void aSheetOfMeasurementsEntersAFleet() throws IOException {
        ImportedRegatta imported = ImportedRegatta.of(
                        Files.readString(ImportedRegatta.EXAMPLES.resolve("measurements/fleet.csv")))
                .add("Race,Sail,Start,Finish\n1,UKR 102,2026-06-13 12:00:00,2026-06-13 14:00:00");
        assertThat(imported.file().regatta().boats()).hasSize(3);
        assertThat(imported.split(imported.file().regatta().boats().get(1).id()).correctedSeconds())
                .isEqualTo(6565);
    }

    @ParameterizedTest
    @EnumSource(RatingSystem.class)
    void anyMeasurementsGiveAWholeCertificateOrFaults(RatingSystem system) {
        Measurements example = MeasurementFile.read(example(system.word()), null);
        Random random = new Random(7);
        List<Measure> measures = system.measures().toList();
        int rated = 0;
        for (int trial = 0; trial < 1500; trial++) {
            Map<String, String> changed = new LinkedHashMap<>();
            random.ints(1 + random.nextInt(4), 0, measures.size())
                    .mapToObj(measures::get)
                    .forEach(measure -> changed.put(measure.symbol().replace("[]", "[0]"), anyValue(measure, random)));
            Map<String, String> written = new LinkedHashMap<>(example.written());
            written.keySet().removeIf(symbol -> symbol.startsWith("printed."));
            written.putAll(changed);
            written.values().removeIf(String::isEmpty);
            Calculation boat = Measurer.rate(new Measurements(system, example.name(), written), null);
            String changes = changed.toString();
            assertThat(RatingCertificates.json(boat).toString()).as(changes).doesNotContain("NaN", "Infinity");
            assertThat(boat.values().isEmpty())
                    .as(changes)
                    .isNotEqualTo(boat.faults().isEmpty());
            if (boat.faults().isEmpty()) {
                rated++;
                assertThat(boat.headlineValues().get(0).value()).as(changes).isPositive();
            }
        }
        assertThat(rated).isBetween(100, 1400);
    }

    private static String anyValue(Measure measure, Random random) {
        if (!measure.choices().isEmpty()) {
            return measure.choices().get(random.nextInt(measure.choices().size()));
        }
        double between = measure.least() + Math.pow(random.nextDouble(), 3) * (measure.most() - measure.least());
        return String.valueOf(List.of("", 0, measure.least(), measure.most(), between, Math.rint(between))
                .get(random.nextInt(6)));
    }
}
