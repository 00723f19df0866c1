package org.telltale.ingest.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random race days, held to a model that uses none of the product's classes. Each day has the next seed. */
class RaceDaySimulationTest {
    private static final int DAYS = Integer.getInteger("simulation.days", 4);
    private static final long FIRST_SEED = Long.getLong("simulation.seed", 1);

    @Test
    void everyDayIsScoredAsTheModelScoresIt() {
        Map<String, Integer> tally = new TreeMap<>();
        for (long seed = FIRST_SEED; seed < FIRST_SEED + DAYS; seed++) {
            try (SimulatedServer server = new SimulatedServer()) {
                SimulatedDay day = new SimulatedDay(server, seed, tally);
                try {
                    day.run();
                } catch (AssertionError | RuntimeException failure) {
                    throw new AssertionError(
                            "%s%n%nThe day with -Dsimulation.seed=%d went so:%n%s%nIt left %s"
                                    .formatted(failure.getMessage(), seed, day.diary(), server.file()),
                            failure);
                }
            }
        }
        System.out.println(DAYS + " race days: " + tally);
        for (String kind : Stream.concat(RandomOfficer.KINDS.stream(), Stream.of("move-mark", "undo"))
                .toList()) {
            assertOften(tally, kind + " taken");
            assertOften(tally, kind + " refused");
        }
        List.of(
                        "take-time taken",
                        "reopen taken",
                        "enter-boat taken",
                        "change-boat taken",
                        "clash",
                        "repeat",
                        "restart")
                .forEach(what -> assertOften(tally, what));
    }

    private static void assertOften(Map<String, Integer> tally, String what) {
        assertThat(tally.getOrDefault(what, 0)).as(what).isGreaterThanOrEqualTo(DAYS / 4);
    }
}
