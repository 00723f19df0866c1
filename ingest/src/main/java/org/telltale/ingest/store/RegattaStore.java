package org.telltale.ingest.store;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.ext.web.handler.HttpException;
import java.time.InstantSource;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.telltale.log.EventLog;
import org.telltale.log.LogReader;
import org.telltale.log.LogRecord;
import org.telltale.log.Subscription;
import org.telltale.log.Topic;
import org.telltale.log.committee.Decision;
import org.telltale.log.committee.StoredRegatta;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Regatta;
import org.telltale.words.Phrase;

/** The regattas as the committees' decisions have left them. It follows those decisions in the log, and adds to them. */
public final class RegattaStore implements Subscription.Listener {
    private static final int MOST_ATTEMPTS = 20;
    private static final long READ_BACK_SECONDS = 5;

    private final EventLog log;
    private final InstantSource clock;
    private final Counter decisions;
    private final Subscription subscription;
    private final LogReader history;
    private final UnloadedRegattas unloaded = new UnloadedRegattas();
    private final Map<String, StoredRegatta> loaded = new ConcurrentHashMap<>();
    private final KeyIndex keys = new KeyIndex();

    /** The regatta that a decision is on its way for, and what each record read since has made of it. */
    private volatile @Nullable Pending pending;

    private record Outcome(long offset, @Nullable StoredRegatta stored) {}

    private record Pending(String regattaId, BlockingQueue<Outcome> outcomes) {}

    public RegattaStore(EventLog log, InstantSource clock, MeterRegistry metrics) {
        decisions = Counter.builder("telltale.decisions")
                .description("The committee's decisions stored")
                .register(metrics);
        this.log = log;
        this.clock = clock;
        history = log.reader();
        subscription = new Subscription(log, "ingest", this);
    }

    public Subscription subscription() {
        return subscription;
    }

    /** Completes once it knows the regatta as it stands, with whatever another node has just answered. */
    public CompletionStage<Void> refresh(String regattaId) {
        return catchUpIf(unloaded.want(regattaId) || log.isShared());
    }

    /** The same for the regattas of these keys. One that is not known may have been issued on another node a moment ago. */
    public CompletionStage<Void> refreshHoldersOf(List<String> trackerKeys) {
        boolean anyUnloaded = false;
        boolean known = false;
        for (String key : trackerKeys) {
            String lower = key.toLowerCase(Locale.ROOT);
            anyUnloaded |= unloaded.wantRegattasOf(key);
            anyUnloaded |= !lower.equals(key) && unloaded.wantRegattasOf(lower);
            known |= !holders(key).isEmpty();
        }
        return catchUpIf(anyUnloaded || (!known && log.isShared()));
    }

    /** Completes once those of these regattas that exist are in memory. */
    public CompletionStage<Void> load(List<String> regattaIds) {
        return catchUpIf(!regattaIds.stream().filter(unloaded::want).toList().isEmpty());
    }

    private CompletionStage<Void> catchUpIf(boolean needed) {
        return needed ? subscription.catchUp() : CompletableFuture.completedFuture(null);
    }

    public CompletionStage<Void> stop() {
        return subscription.stop().thenRun(history::close);
    }

    @Override
    public void onStart(LogReader reader) {
        unloaded.start(history, reader);
    }

    @Override
    public void onPause(LogReader reader) {
        unloaded.load(history, this::put);
    }

    @Override
    public void onRecord(LogRecord record) {
        if (unloaded.holdBack(record)) {
            return;
        }
        StoredRegatta after = StoredRegatta.evolve(loaded.get(record.key()), record);
        put(record.key(), after);
        Pending waiting = pending;
        if (waiting != null && waiting.regattaId.equals(record.key())) {
            waiting.outcomes.add(new Outcome(record.offset(), after));
        }
    }

    private void put(String regattaId, @Nullable StoredRegatta after) {
        StoredRegatta before = after == null ? loaded.remove(regattaId) : loaded.put(regattaId, after);
        keys.update(regattaId, before, after);
    }

    public List<KeyHolder> holders(String key) {
        return keys.holders(key);
    }

    public Optional<Regatta> find(String regattaId) {
        return Optional.ofNullable(loaded.get(regattaId)).map(StoredRegatta::regatta);
    }

    /** Throws a 404 if there is no such regatta. */
    public StoredRegatta get(String regattaId) {
        return require(loaded.get(regattaId), regattaId);
    }

    public static StoredRegatta require(@Nullable StoredRegatta stored, String regattaId) {
        if (stored == null) {
            throw new HttpException(
                    404, new BadInput(Phrase.of("there is no regatta \"{0}\"", BadInput.excerpt(regattaId))));
        }
        return stored;
    }

    /**
     * Appends a decision and reads it back. If another node's edit got in first, it is made again from the new state.
     * Blocks, and takes one decision at a time.
     *
     * @param decide checks the request against the regatta as it stands, which may not exist
     */
    public StoredRegatta decide(
            String regattaId, Decision.Label label, Function<@Nullable StoredRegatta, Decision.Act> decide)
            throws InterruptedException, ExecutionException, TimeoutException {
        return decide(
                regattaId,
                stored -> stored != null && stored.decided(label.id()).isPresent()
                        ? null
                        : new Proposal(label, decide.apply(stored)));
    }

    /** A decision that has been checked against the regatta as it stands. */
    public record Proposal(Decision.Label label, Decision.Act act) {}

    /** The same where the label depends on the regatta. With no proposal nothing is stored, and the regatta has to exist. */
    public StoredRegatta decide(String regattaId, Function<@Nullable StoredRegatta, @Nullable Proposal> decide)
            throws InterruptedException, ExecutionException, TimeoutException {
        return requireNonNull(append(regattaId, decide));
    }

    public void delete(String regattaId, Decision.Label label)
            throws InterruptedException, ExecutionException, TimeoutException {
        append(regattaId, stored -> {
            require(stored, regattaId);
            return new Proposal(label, new Decision.Deleted());
        });
    }

    private synchronized @Nullable StoredRegatta append(
            String regattaId, Function<@Nullable StoredRegatta, @Nullable Proposal> decide)
            throws InterruptedException, ExecutionException, TimeoutException {
        Pending waiting = new Pending(regattaId, new LinkedBlockingQueue<>());
        pending = waiting;
        try {
            for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
                StoredRegatta before = loaded.get(regattaId);
                Proposal proposal = decide.apply(before);
                if (proposal == null) {
                    return before;
                }
                Decision decision = new Decision(
                        StoredRegatta.versionOf(before),
                        clock.instant(),
                        proposal.label,
                        proposal.act,
                        before == null ? log.end(Topic.TELEMETRY, regattaId) : 0);
                long offset = log.append(Topic.COMMITTEE, regattaId, regattaId, decision.encode())
                        .get();
                StoredRegatta after = readBack(waiting, offset);
                if (after == null ? decision.act() instanceof Decision.Deleted : after.version() == offset) {
                    decisions.increment();
                    return after;
                }
            }
            throw new HttpException(409, new BadInput(Phrase.of("other edits keep getting in first. Try again")));
        } finally {
            pending = null;
        }
    }

    private static @Nullable StoredRegatta readBack(Pending waiting, long offset)
            throws InterruptedException, TimeoutException {
        while (true) {
            Outcome outcome = waiting.outcomes.poll(READ_BACK_SECONDS, TimeUnit.SECONDS);
            if (outcome == null) {
                throw new TimeoutException("the decision was not read back");
            }
            if (outcome.offset == offset) {
                return outcome.stored;
            }
        }
    }
}
