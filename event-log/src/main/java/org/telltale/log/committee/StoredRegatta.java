package org.telltale.log.committee;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.edits.Change;
import org.telltale.log.LogRecord;
import org.telltale.notation.Field;
import org.telltale.notation.Json;
import org.telltale.regatta.Regatta;
import org.telltale.regattafile.ByClass;
import org.telltale.regattafile.RegattaFile;

/**
 * A regatta as the committee's decisions have left it.
 *
 * @param version the offset of the last decision that counted
 * @param origin where its records begin. One that is deleted and made again has another
 * @param recent the last decisions, the newest first
 * @param posted for each result that came on its own, what the uploaded file had in its place
 */
public record StoredRegatta(
        RegattaFile file,
        long version,
        Origin origin,
        Map<Posted, List<JsonNode>> posted,
        List<RecentDecision> recent) {
    private static final int DECISIONS_KEPT = 2000;

    public record Origin(long decision, long telemetry) {}

    public record Posted(String raceId, String boat) {
        public List<JsonNode> in(RegattaFile file) {
            return file.resultsOf(raceId, boat);
        }

        /** A new rating list adds her old ratings to a result, which is still the one that was posted. */
        private List<ObjectNode> unrated(RegattaFile file) {
            return in(file).stream()
                    .map(result -> Json.object()
                            .<ObjectNode>setAll((ObjectNode) result)
                            .<ObjectNode>without("ratings"))
                    .toList();
        }
    }

    public static long versionOf(@Nullable StoredRegatta stored) {
        return stored == null ? Decision.NO_VERSION : stored.version;
    }

    /** Every reader folds the topic with this, so they all agree on which of two rival edits won. */
    public static @Nullable StoredRegatta evolve(@Nullable StoredRegatta before, LogRecord record) {
        Decision decision = Decision.decode(record.value());
        // A later version than this reader knows is that of a record which it could not read. The rest still counts.
        if (before == null ? decision.basedOn() != Decision.NO_VERSION : decision.basedOn() < before.version) {
            return before;
        }
        if (decision.act() instanceof Decision.Deleted) {
            return null;
        }
        Origin origin = before == null ? new Origin(record.offset(), decision.telemetryFrom()) : before.origin;
        Map<Posted, List<JsonNode>> posted = new LinkedHashMap<>(before == null ? Map.of() : before.posted);
        Function<RegattaFile, StoredRegatta> after = file -> new StoredRegatta(
                file,
                record.offset(),
                origin,
                posted,
                Stream.concat(
                                Stream.of(RecentDecision.of(
                                        record.offset(),
                                        decision.label(),
                                        before == null ? List.of() : ByClass.changes(before.file, file))),
                                before == null ? Stream.empty() : before.recent.stream())
                        .limit(DECISIONS_KEPT)
                        .toList());
        if (decision.act() instanceof Decision.Edited edited) {
            RegattaFile file = requireNonNull(before).file;
            RegattaFile changed = file.edited(edited.changes());
            for (Change change : edited.changes()) {
                change.resultOf()
                        .ifPresent(boat -> posted.computeIfAbsent(
                                new Posted(change.path().get(1), boat), result -> result.in(file)));
            }
            return after.apply(changed);
        }
        if (decision.act() instanceof Decision.Stored whole) {
            RegattaFile file = RegattaFile.stored(whole.document());
            posted.keySet()
                    .removeIf(result -> !whole.fromSheet()
                                    .getOrDefault(result.raceId, Set.of())
                                    .contains(result.boat)
                            && !result.unrated(file).equals(result.unrated(requireNonNull(before).file)));
            whole.fromSheet()
                    .forEach((race, boats) -> boats.forEach(boat -> posted.computeIfAbsent(
                            new Posted(race, boat), result -> before == null ? List.of() : result.in(before.file))));
            return after.apply(file);
        }
        Decision.Results entered = (Decision.Results) decision.act();
        RegattaFile file = requireNonNull(before).file;
        for (String boat :
                Field.root(entered.results()).list(result -> result.get("boat").id())) {
            posted.computeIfAbsent(new Posted(entered.raceId(), boat), result -> result.in(file));
        }
        return after.apply(file.withResults(entered.raceId(), entered.results()));
    }

    /** The decision that its author gave this id, if it is among the last ones. */
    public Optional<RecentDecision> decided(@Nullable String id) {
        return recent.stream()
                .filter(each -> id != null && id.equals(each.label().id()))
                .findFirst();
    }

    /** Whether every decision after this version is among the last ones. A deleted regatta's version is older than any. */
    public boolean remembersSince(long seen) {
        return recent.get(recent.size() - 1).version() <= seen;
    }

    public Regatta regatta() {
        return file.regatta();
    }

    /** The version as HTTP gives it. */
    public String entityTag() {
        return "\"" + version + "\"";
    }
}
