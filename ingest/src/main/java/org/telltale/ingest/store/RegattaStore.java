package org.telltale.ingest.store;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.HttpException;
import java.time.InstantSource;
import java.util.HashMap;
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
import java.util.stream.Stream;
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
import org.telltale.regatta.Tracker;

/** Follows the committee's decisions, and adds to them. */
public final class RegattaStore implements Subscription.Listener {
    private static final int MOST_ATTEMPTS = 20;
    private static final long READ_BACK_SECONDS = 5;

    private final EventLog log;
    private final InstantSource clock;
    private final Counter decisions;
    private final Subscription subscription;
    private final LogReader archive;
    private final UnloadedRegattas sleepers = new UnloadedRegattas();
    private final Map<String, StoredRegatta> notices = new ConcurrentHashMap<>();
    private final Map<String, List<Holder>> holders = new ConcurrentHashMap<>();

    /** The regatta that a decision is on its way for, and what each record read since has made of it. */
    private volatile @Nullable Pending pending;

    /** A tracker's key in one regatta. */
    public record Holder(String regattaId, String device, List<Tracker> spells, boolean isRevoked) {}

    private record Outcome(long offset, @Nullable StoredRegatta notice) {}

    private record Pending(String regattaId, BlockingQueue<Outcome> outcomes) {}

    public RegattaStore(EventLog log, InstantSource clock, MeterRegistry metrics) {
        decisions = Counter.builder("telltale.decisions")
                .description("The committee's decisions stored")
                .register(metrics);
        this.log = log;
        this.clock = clock;
        archive = log.reader();
        subscription = new Subscription(log, "ingest", List.of(), this);
    }

    public Subscription subscription() {
        return subscription;
    }

    /** Completes once it knows the regatta as it stands, with whatever another node has just answered. */
    public Future<?> open(RoutingContext http, String regattaId) {
        return sleepers.want(regattaId) || log.isShared() ? catchUp(http) : Future.succeededFuture();
    }

    /** The same for the regattas of these keys. One that is not known may have been issued on another node a moment ago. */
    public Future<?> openFor(RoutingContext http, List<String> keys) {
        boolean asleep = false;
        boolean known = false;
        for (String key : keys) {
            String lower = key.toLowerCase(Locale.ROOT);
            asleep |= sleepers.wantHoldersOf(key);
            asleep |= !lower.equals(key) && sleepers.wantHoldersOf(lower);
            known |= !holders(key).isEmpty();
        }
        return asleep || (!known && log.isShared()) ? catchUp(http) : Future.succeededFuture();
    }

    private Future<?> catchUp(RoutingContext http) {
        return Future.fromCompletionStage(subscription.catchUp(), http.vertx().getOrCreateContext());
    }

    /** For one that an instrument feeds. */
    public CompletableFuture<Void> wake(List<String> regattaIds) {
        return regattaIds.stream().filter(sleepers::want).toList().isEmpty()
                ? CompletableFuture.completedFuture(null)
                : subscription.catchUp();
    }

    public CompletionStage<Void> stop() {
        return subscription.stop().thenRun(archive::close);
    }

    @Override
    public void onStart(LogReader reader) {
        sleepers.start(archive, reader);
    }

    @Override
    public void onPause(LogReader reader) {
        sleepers.wake(archive, this::post);
    }

    private void post(String regattaId, @Nullable StoredRegatta after) {
        StoredRegatta before = after == null ? notices.remove(regattaId) : notices.put(regattaId, after);
        if (before == null
                || after == null
                || !before.regatta().tracking().equals(after.regatta().tracking())) {
            index(regattaId, before, after);
        }
    }

    @Override
    public void onRecord(LogRecord record) {
        if (sleepers.holdBack(record)) {
            return;
        }
        StoredRegatta after = StoredRegatta.evolve(notices.get(record.key()), record);
        post(record.key(), after);
        Pending waiting = pending;
        if (waiting != null && waiting.regattaId.equals(record.key())) {
            waiting.outcomes.add(new Outcome(record.offset(), after));
        }
    }

    /** A key that stays is never missing, even for a moment. */
    private void index(String regattaId, @Nullable StoredRegatta before, @Nullable StoredRegatta after) {
        Map<String, Holder> held = new HashMap<>();
        if (after != null) {
            after.regatta()
                    .tracking()
                    .byDevice()
                    .forEach((device, spells) -> held.put(
                            spells.get(0).key(),
                            new Holder(
                                    regattaId, device, spells, spells.stream().anyMatch(Tracker::revoked))));
        }
        Stream.concat(Stream.ofNullable(before), Stream.ofNullable(after))
                .flatMap(notice -> notice.regatta().tracking().trackers().stream())
                .forEach(tracker -> holders.compute(tracker.key(), (key, old) -> {
                    List<Holder> all = Stream.concat(
                                    Stream.ofNullable(old)
                                            .flatMap(List::stream)
                                            .filter(holder -> !holder.regattaId.equals(regattaId)),
                                    Stream.ofNullable(held.get(key)))
                            .toList();
                    return all.isEmpty() ? null : all;
                }));
    }

    /** A boat may keep one key from regatta to regatta. */
    public List<Holder> holders(String key) {
        // A phone's keyboard makes the first letter a capital.
        List<Holder> exact = holders.get(key);
        return exact != null ? exact : holders.getOrDefault(key.toLowerCase(Locale.ROOT), List.of());
    }

    public Optional<Regatta> find(String regattaId) {
        return Optional.ofNullable(notices.get(regattaId)).map(StoredRegatta::regatta);
    }

    public StoredRegatta notice(String regattaId) {
        return require(notices.get(regattaId), regattaId);
    }

    public static StoredRegatta require(@Nullable StoredRegatta notice, String regattaId) {
        if (notice == null) {
            throw new HttpException(404, "there is no regatta " + BadInput.quote(regattaId));
        }
        return notice;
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
        return requireNonNull(append(regattaId, label, decide));
    }

    public void delete(String regattaId, Decision.Label label)
            throws InterruptedException, ExecutionException, TimeoutException {
        append(regattaId, label, stored -> {
            require(stored, regattaId);
            return new Decision.Deleted();
        });
    }

    private synchronized @Nullable StoredRegatta append(
            String regattaId, Decision.Label label, Function<@Nullable StoredRegatta, Decision.Act> decide)
            throws InterruptedException, ExecutionException, TimeoutException {
        Pending waiting = new Pending(regattaId, new LinkedBlockingQueue<>());
        pending = waiting;
        try {
            for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
                StoredRegatta before = notices.get(regattaId);
                if (before != null && label.id() != null && before.recentIds().contains(label.id())) {
                    return before;
                }
                Decision decision = new Decision(
                        StoredRegatta.versionOf(before),
                        clock.instant(),
                        label,
                        decide.apply(before),
                        before == null ? log.end(Topic.TELEMETRY, regattaId) : 0);
                long offset = log.append(Topic.COMMITTEE, regattaId, regattaId, decision.encode())
                        .get();
                StoredRegatta after = readBack(waiting, offset);
                if (after == null ? decision.act() instanceof Decision.Deleted : after.version() == offset) {
                    decisions.increment();
                    return after;
                }
            }
            throw new HttpException(409, "other edits keep getting in first. Try again");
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
                return outcome.notice;
            }
        }
    }
}
