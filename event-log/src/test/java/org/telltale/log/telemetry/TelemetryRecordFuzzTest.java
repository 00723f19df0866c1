package org.telltale.log.telemetry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telltale.telemetry.Telemetry.Fix;
import org.telltale.telemetry.Telemetry.WindReading;

/** A damaged record is logged and skipped, so its codec may throw. It must not hang or fill the heap. */
class TelemetryRecordFuzzTest {
    private static final long RUNS = Long.getLong("fuzz.runs", 50_000);

    /** What Jazzer calls. */
    public static final class Target {
        private Target() {}

        public static void fuzzerTestOneInput(byte[] record) {
            TelemetryRecord read;
            try {
                read = TelemetryRecord.decode(ByteBuffer.wrap(record));
            } catch (RuntimeException skipped) {
                return;
            }
            if (read instanceof TelemetryRecord.Rows rows && rows.rows().size() > record.length) {
                throw new AssertionError("more rows than bytes");
            }
        }
    }

    /** Jazzer reads every class on its path before it starts, and Kafka has tens of thousands. */
    private static String classPath() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .filter(entry ->
                        !entry.endsWith(".jar") || new File(entry).getName().matches("(jazzer|shared-model).*"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    @Test
    @Tag("long")
    void noRecordHangsItsReaderOrFillsTheHeap(@TempDir Path corpus) throws IOException, InterruptedException {
        for (TelemetryRecord seed : List.of(
                new TelemetryRecord.Rows(
                        List.of(new Fix("teal", 1, 2, 3, "watch"), new WindReading("mast", 1, 1050, 22_000))),
                new TelemetryRecord.ClockSet(Instant.EPOCH),
                new TelemetryRecord.Withdrawal("watch"))) {
            Files.write(corpus.resolve(seed.getClass().getSimpleName()), seed.encode());
        }
        Path findings = Files.createDirectories(Path.of("target/fuzz"));
        Path log = findings.resolve("jazzer.log");
        Process jazzer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classPath(),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + Target.class.getName(),
                        "--instrumentation_includes=org.telltale.**",
                        "--custom_hook_includes=org.telltale.**",
                        "--reproducer_path=" + findings,
                        "-artifact_prefix=" + findings + "/",
                        "-seed=" + Long.getLong("fuzz.seed", 1),
                        "-runs=" + RUNS,
                        "-reload=0",
                        "-timeout=120",
                        corpus.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            int status = jazzer.waitFor();
            String output = new String(Files.readAllBytes(log), UTF_8);
            assertThat(status).as(output).isZero();
            assertThat(output).contains("Done " + RUNS + " runs");
        } finally {
            jazzer.destroyForcibly();
        }
    }
}
