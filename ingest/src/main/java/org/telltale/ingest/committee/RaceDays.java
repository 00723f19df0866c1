package org.telltale.ingest.committee;

import static java.util.Objects.requireNonNull;

import java.lang.ref.SoftReference;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.telltale.committee.Finality;
import org.telltale.committee.Undo;
import org.telltale.committee.action.RaceDay;
import org.telltale.committee.action.Refusal;
import org.telltale.committee.action.Tracks;
import org.telltale.edits.Change;
import org.telltale.engine.RegattaState;
import org.telltale.http.Refused;
import org.telltale.log.EventLog;
import org.telltale.log.LogReader;
import org.telltale.log.committee.StoredRegatta;
import org.telltale.notation.Json;
import org.telltale.regatta.BadInput;
import org.telltale.regattafile.RegattaFile;
import org.telltale.words.Phrase;

/** Gives the committee's functions a regatta to work on, and turns their refusals into answers. Only the decisions' thread uses it. */
public final class RaceDays {
    private final EventLog log;
    private final InstantSource clock;

    /** The tracks of the regatta that last needed them. Its next action reads only what has come since. */
    private SoftReference<@Nullable Loaded> last = new SoftReference<>(null);

    private record Loaded(String regattaId, RegattaState state) {}

    public RaceDays(EventLog log, InstantSource clock) {
        this.log = log;
        this.clock = clock;
    }

    RaceDay of(StoredRegatta stored, String author, boolean confirmed) {
        AtomicReference<@Nullable Tracks> read = new AtomicReference<>();
        return new RaceDay(stored.file(), clock.instant(), author, confirmed, () -> {
            if (read.get() == null) {
                read.set(tracks(stored));
            }
            return requireNonNull(read.get());
        });
    }

    /** With every fix that has been answered. */
    private Tracks tracks(StoredRegatta stored) {
        String id = stored.regatta().id();
        Loaded loaded = last.get();
        if (loaded == null || !loaded.regattaId.equals(id)) {
            loaded = new Loaded(id, new RegattaState(id, stored.origin().decision()));
            last = new SoftReference<>(loaded);
        }
        try (LogReader reader = log.reader()) {
            loaded.state.readDecisions(reader);
            loaded.state.readTelemetry(reader);
        }
        return new Tracks(
                loaded.state.scorer(),
                Instant.ofEpochMilli(loaded.state.now(clock.instant()).timeMs()));
    }

    /** Refuses a change that would alter a final result, as {@link Finality#require} does. */
    void requireFinality(StoredRegatta before, RegattaFile after, boolean mayReopen, boolean confirmed) {
        answering(() -> {
            Finality.require(of(before, "", confirmed), after.regatta(), mayReopen);
            return after;
        });
    }

    List<Change> undo(Undo undo, StoredRegatta now) {
        return answering(() -> undo.changes(of(now, "", true)));
    }

    /** For the routes that may change a final result, because programs rely on that. */
    List<Phrase> finalityWarnings(StoredRegatta before, RegattaFile after) {
        return Finality.altered(of(before, "", false), after.regatta(), true).stream()
                .map(race -> Phrase.of("{0} was final, and this has changed its result.", race.title()))
                .toList();
    }

    /** Runs a function of the committee's. Its refusal is a 409. */
    static <T> T answering(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw new Refused(
                    409,
                    new BadInput(refusal.reason()),
                    refusal.isQuestion() ? Json.object().put("question", true) : Json.object());
        }
    }
}
