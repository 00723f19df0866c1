package org.telltale.log;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** This process's place among those that score. Each partition has one owner, so each regatta has one writer. */
public interface ScoringGroup extends AutoCloseable {
    /** The partitions that this process scores just now. */
    Set<Integer> owned();

    @Override
    void close();

    /** For a log that no other process can reach. */
    static ScoringGroup alone() {
        Set<Integer> all = IntStream.range(0, Topic.PARTITIONS).boxed().collect(Collectors.toUnmodifiableSet());
        return new ScoringGroup() {
            @Override
            public Set<Integer> owned() {
                return all;
            }

            @Override
            public void close() {}
        };
    }
}
