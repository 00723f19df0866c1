package org.telltale.log.committee;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.telltale.edits.Change;

/**
 * What is kept of a decision to tell that it is sent again, or that it clashes with a later one.
 *
 * @param paths the places in the file that it changed
 */
public record RecentDecision(long version, Decision.Label label, Set<List<String>> paths) {
    /** With more than this many, only the races, boats and classes that it changed are kept. */
    private static final int MOST_PATHS = 500;

    static RecentDecision of(long version, Decision.Label label, List<Change> changes) {
        int depth = changes.size() > MOST_PATHS ? 2 : Integer.MAX_VALUE;
        return new RecentDecision(
                version,
                label,
                changes.stream()
                        .map(change -> pathOf(change).stream().limit(depth).toList())
                        .collect(Collectors.toSet()));
    }

    /** A result's name varies with its classes and its time, so the boat stands for all of hers. */
    private static List<String> pathOf(Change change) {
        List<String> path = new ArrayList<>(change.path());
        change.resultOf().ifPresent(boat -> path.set(3, boat));
        return path;
    }

    /** Whether it changed one of these values, a part of one, or something that holds one. */
    public boolean overlaps(List<Change> changes) {
        return changes.stream()
                .map(RecentDecision::pathOf)
                .anyMatch(other -> paths.stream().anyMatch(path -> {
                    int shorter = Math.min(path.size(), other.size());
                    return path.subList(0, shorter).equals(other.subList(0, shorter));
                }));
    }
}
