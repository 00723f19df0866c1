package org.telltale.committee.action;

import java.util.Set;

/**
 * The race and the classes that an action is for.
 *
 * @param classIds empty for all that sail the race
 */
public record Scope(String raceId, Set<String> classIds) {
    public boolean isForAll() {
        return classIds.isEmpty();
    }
}
