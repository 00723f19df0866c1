package org.telltale.handicap;

import org.telltale.working.Working;

/** No handicap: the first boat home wins. */
final class Scratch implements Formula {
    @Override
    public Rated rate(Entry entry, Working unused) {
        return (elapsed, working) -> {
            working.note("RRS A3", "With no handicap, her corrected time is her elapsed time", "{} s", elapsed);
            return new Handicap.Corrected(null, elapsed, null, null);
        };
    }
}
