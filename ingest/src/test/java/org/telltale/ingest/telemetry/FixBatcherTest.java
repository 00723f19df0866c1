package org.telltale.ingest.telemetry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.telltale.telemetry.Telemetry;

class FixBatcherTest {
    private final List<String> records = new ArrayList<>();
    private final List<CompletableFuture<Void>> appends = new ArrayList<>();
    private final List<Runnable> timers = new ArrayList<>();
    private final FixBatcher batcher = new FixBatcher(
            (regatta, rows) -> {
                records.add(regatta + rows.stream().map(Telemetry::id).toList());
                appends.add(new CompletableFuture<>());
                return appends.get(appends.size() - 1);
            },
            timers::add);

    private CompletableFuture<Void> add(String regatta, String boat) {
        return batcher.add(regatta, List.of(Telemetry.Fix.of(boat, 0, 60, 25)));
    }

    @Test
    void aFullBagGoesAtOnceAndOnlyOnce() {
        IntStream.range(0, 204)
                .forEach(boat -> assertThat(add("cup", "b" + boat)).isNotDone());
        assertThat(records).hasSize(4).last().asString().startsWith("cup[b3, ").endsWith(", b202]");
        timers.forEach(Runnable::run);
        assertThat(records).hasSize(5).endsWith("cup[b203]");
    }

    @Test
    void aCrowdSharesItsRegattasRecordAndItsOutcome() {
        List<CompletableFuture<Void>> cup =
                Stream.of("a", "b", "c", "d", "e").map(boat -> add("cup", boat)).toList();
        CompletableFuture<Void> bowl = add("bowl", "f");
        timers.forEach(Runnable::run);
        assertThat(records).containsExactly("cup[a]", "cup[b]", "cup[c]", "cup[d, e]", "bowl[f]");
        assertThat(cup).noneMatch(CompletableFuture::isDone);

        appends.get(3).completeExceptionally(new IllegalStateException("no broker"));
        appends.forEach(append -> append.complete(null));
        assertThat(cup.stream().map(CompletableFuture::isCompletedExceptionally))
                .containsExactly(false, false, false, true, true);
        assertThat(bowl).isCompleted();

        assertThat(add("cup", "g")).isNotDone();
        assertThat(records).endsWith("cup[g]");
    }
}
