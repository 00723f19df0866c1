package org.telltale.instruments;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telltale.devices.Reading;
import org.telltale.devices.Whose;
import org.telltale.recording.DeviceLog;
import org.telltale.regatta.Compass;
import org.telltale.regatta.Regatta;
import org.telltale.regattafile.RegattaFile;
import org.telltale.telemetry.Telemetry;
import org.telltale.telemetry.Telemetry.Fix;
import org.telltale.telemetry.Telemetry.WindReading;

/** Real devices' logs, against what gpsd and their makers' programs read. They belong to others, and lie beside the checkout. */
class RealLogsTest {
    private static final Path SAMPLES = Path.of("..", "..", "shared", "corpus", "devices");
    private static final Instant NOW = Instant.parse("2026-12-01T00:00:00Z");
    private static final Regatta REGATTA = RegattaFile.read(
                    "{\"boats\": [{\"id\": \"teal\"}, {\"id\": \"ship\", \"mmsi\": 200000002}], \"windSensors\": [{\"id\": \"mast\"}]}"
                            .getBytes(UTF_8),
                    "cup")
            .regatta();

    @BeforeEach
    void requireSamples() {
        assumeTrue(Files.isDirectory(SAMPLES), "There is no copy of the samples");
    }

    private static <T extends Telemetry> List<T> read(String file, String id, Class<T> kind) throws IOException {
        return new DeviceLog(
                        Files.readAllBytes(SAMPLES.resolve(file)),
                        REGATTA,
                        new Whose("teal", "mast", true),
                        LocalDate.of(2014, 8, 15),
                        NOW)
                .intake().rows().stream()
                        .filter(row -> row.id().equals(id))
                        .map(kind::cast)
                        .toList();
    }

    private static List<String[]> table(String name) throws IOException {
        return Files.readAllLines(SAMPLES.resolve(name + ".csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    private static String time(Telemetry row) {
        return Instant.ofEpochMilli(row.timeMs()).toString();
    }

    @ParameterizedTest
    @CsvSource({"plotter-sailing, 5", "receiver-multi-gnss, 0.02", "receiver-southern, 0.02", "receiver-cold-boot, 0.02"
    })
    void aReceiverGivesThePositionsThatGpsdFinds(String name, double toleranceM) throws IOException {
        Map<Long, Fix> fixes =
                read(name + ".nmea", "teal", Fix.class).stream().collect(Collectors.toMap(Fix::timeMs, fix -> fix));
        List<String[]> expected = table(name);
        assertThat(fixes.size()).isBetween(expected.size(), expected.size() + 2);
        for (String[] row : expected) {
            Fix fix = fixes.get(Instant.parse(row[0]).toEpochMilli());
            double lat = Double.parseDouble(row[1]);
            double degrees = Math.hypot(
                    fix.latE7() / 1e7 - lat, (fix.lonE7() / 1e7 - Double.parseDouble(row[2])) * Compass.cos(lat));
            assertThat(degrees * 111_200).as(row[0]).isLessThanOrEqualTo(toleranceM);
        }
    }

    @Test
    void aisGivesTheReportsThatGpsdFinds() throws IOException {
        Ais ais = new Ais();
        List<Ais.Report> reports = Files.readAllLines(SAMPLES.resolve("ais-class-b.nmea")).stream()
                .filter(line -> line.startsWith("!"))
                .flatMap(line -> ais.read(new Sentence(line)).stream())
                .toList();
        List<String[]> expected = table("ais-class-b");
        assertThat(reports).hasSameSizeAs(expected);
        for (int i = 0; i < reports.size(); i++) {
            Ais.Report report = reports.get(i);
            double[] figures = Arrays.stream(expected.get(i))
                    .skip(1)
                    .mapToDouble(cell -> cell.isEmpty() ? -1 : Double.parseDouble(cell))
                    .toArray();
            assertThat(new double[] {
                        report.mmsi(),
                        TrueWind.known(report.lat(), 91),
                        TrueWind.known(report.lon(), 181),
                        TrueWind.known(report.speedKt(), -1),
                        TrueWind.known(report.courseDeg(), -1),
                        TrueWind.known(report.headingDeg(), -1),
                        report.second()
                    })
                    .containsExactly(figures, within(1e-7));
        }
        assertThat(time(read("ais-class-b.nmea", "ship", Fix.class).get(0))).isEqualTo("2009-08-01T19:49:03Z");
    }

    @Test
    void aMooredBoatHasAWindForEachSecondAndASailingOneWithNoCompassOnlyItsSpeed() throws IOException {
        List<Fix> moored = read("wind-moored.nmea", "teal", Fix.class);
        assertThat(moored).hasSize(142);
        assertThat(time(moored.get(0)) + " " + time(moored.get(141)))
                .isEqualTo("2014-04-16T19:57:19Z 2014-04-16T19:59:40Z");
        assertThat(read("wind-moored.nmea", "mast", WindReading.class).get(0))
                .isEqualTo(new WindReading("mast", moored.get(0).timeMs(), 560, 12_530));
        assertThat(read("wind-sailing.nmea", "teal", Fix.class))
                .hasSize(600)
                .first()
                .extracting(RealLogsTest::time)
                .isEqualTo("2014-08-15T09:55:59Z");
        assertThat(read("wind-sailing.nmea", "mast", WindReading.class))
                .hasSizeBetween(599, 600)
                .allMatch(wind -> wind.directionCentiDeg() == WindReading.NO_DIRECTION)
                .first()
                .extracting(WindReading::speedCentiKt)
                .isEqualTo(810);
    }

    /** With the instruments' own true wind taken out of the log, ours from the apparent wind has to agree with it. */
    @ParameterizedTest
    @CsvSource({"wind-moored, 1, 5", "plotter-sailing, 1.5, 8", "wind-sailing, 0.3, 3"})
    void trueWindAgreesWithTheInstrumentsOwn(String name, double knots, double degrees) throws IOException {
        String log = Files.readString(SAMPLES.resolve(name + ".nmea"), ISO_8859_1);
        double[] theirs = meanWind(log.replaceAll("(?m)^\\$..MWV,[^,]*,R.*", ""));
        double[] ours = meanWind(log.replaceAll("(?m)^\\$..(MWD|VWT|MWV,[^,]*,T).*", ""));
        assertThat(ours[0]).isCloseTo(theirs[0], within(knots));
        assertThat(Compass.angleBetween(ours[1], theirs[1])).isLessThan(degrees);
    }

    private static double[] meanWind(String log) {
        List<Reading> readings = new ArrayList<>();
        NmeaLog.read(log.getBytes(ISO_8859_1), () -> NOW, readings::add);
        List<Reading.Wind> winds = readings.stream()
                .filter(Reading.Wind.class::isInstance)
                .map(Reading.Wind.class::cast)
                .toList();
        return new double[] {
            winds.stream().mapToDouble(Reading.Wind::speedKt).average().orElseThrow(),
            Compass.of(
                    winds.stream()
                            .mapToDouble(wind -> Compass.sin(wind.angleDeg()))
                            .sum(),
                    winds.stream()
                            .mapToDouble(wind -> Compass.cos(wind.angleDeg()))
                            .sum())
        };
    }

    @ParameterizedTest
    @CsvSource({
        "elbe-2023-garmin, 535, 2023-07-01T10:54:31Z, 2023-07-01T11:25:17Z",
        "elbe-2024-strava, 776, 2024-07-24T15:59:05Z, 2024-07-24T17:04:27Z",
        "club-2016-gpsbabel, 1263, 2016-05-25T21:56:07Z, 2016-05-26T00:23:03Z"
    })
    void aGpxFileGivesEveryPoint(String name, int points, String first, String last) throws IOException {
        assertThat(read(name + ".gpx", "teal", Fix.class))
                .hasSize(points)
                .extracting(RealLogsTest::time)
                .startsWith(first)
                .endsWith(last);
    }
}
