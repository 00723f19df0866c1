package org.telltale.board;

import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.regatta.Regatta;
import org.telltale.standings.RaceStandings;

/**
 * A regatta's line in the list of regattas.
 *
 * @param start that of its first race
 */
public record RegattaSummary(
        String id,
        String name,
        RaceStandings.Status status,
        @Nullable OffsetDateTime start,
        boolean unlisted,
        int boats,
        int races) {

    /** The races are those that the public sees. */
    public static RegattaSummary of(Regatta regatta, Collection<RaceStandings> races) {
        Set<RaceStandings.Status> states =
                races.stream().map(RaceStandings::status).collect(Collectors.toSet());
        return new RegattaSummary(
                regatta.id(),
                regatta.name(),
                states.contains(RaceStandings.Status.RACING)
                        ? RaceStandings.Status.RACING
                        : states.equals(Set.of(RaceStandings.Status.FINISHED))
                                ? RaceStandings.Status.FINISHED
                                : RaceStandings.Status.SCHEDULED,
                races.stream()
                        .flatMap(race -> Stream.ofNullable(race.start()))
                        .min(Comparator.naturalOrder())
                        .map(start -> Shown.time(start, regatta.timeZone()))
                        .orElse(null),
                regatta.privacy().unlisted(),
                regatta.boats().size(),
                regatta.races().size());
    }
}
