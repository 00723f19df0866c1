package org.telltale.handicap;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.telltale.handicap.Handicap.Corrected;
import org.telltale.words.Phrase;
import org.telltale.working.Working;

/** A method under which a boat's result depends on her own rating and time alone. */
interface Formula {
    /** A figure of one boat's, read or derived. A boat that has none is {@link Unscorable}. */
    interface Figure {
        BigDecimal of(Entry entry, Working working);
    }

    /** The formula with one boat's rating in it. */
    interface Rated {
        Corrected correct(long elapsedSeconds, Working working);
    }

    Rated rate(Entry entry, Working working);

    /** What the committee should know of this race, given each rated boat's elapsed time. */
    default List<Phrase> warnings(Map<Entry, Long> elapsedSeconds) {
        return List.of();
    }
}
