package org.telltale.regatta;

import java.math.BigDecimal;
import java.util.EnumSet;

/**
 * How a code is scored.
 *
 * @param plus points added to what {@code score} counts
 * @param like the code that {@link Score#LIKE} follows
 * @param came she counts among the boats that came to the starting area, and so on for starters and finishers
 * @param keepsPlace A6: boats behind her do not move up
 * @param neverFinished she is not counted among the finishers even if she did finish
 */
public record CodeRule(
        Score score,
        BigDecimal plus,
        String like,
        Penalty penalty,
        boolean discardable,
        boolean came,
        boolean started,
        boolean finished,
        boolean keepsPlace,
        boolean neverFinished) {
    /** For a boat with no code. */
    public static final CodeRule NONE = of(Score.PLACE, BigDecimal.ZERO, Penalty.NONE);

    /** One under which a boat that did finish is counted among the finishers. */
    public CodeRule(
            Score score,
            BigDecimal plus,
            String like,
            Penalty penalty,
            boolean discardable,
            boolean came,
            boolean started,
            boolean finished,
            boolean keepsPlace) {
        this(score, plus, like, penalty, discardable, came, started, finished, keepsPlace, false);
    }

    public enum Score {
        ENTRIES,
        CAME,
        STARTERS,
        FINISHERS,
        LAST_FINISHER,
        FIXED,
        LIKE,
        PLACE,
        ALL_RACES,
        EARLIER_RACES,
        BY_HAND
    }

    /** A penalty or redress leaves her in the finishing order, and every other score takes her out. */
    public static CodeRule of(Score score, BigDecimal plus, Penalty penalty) {
        boolean keepsPlace = EnumSet.of(Score.PLACE, Score.ALL_RACES, Score.EARLIER_RACES, Score.BY_HAND)
                .contains(score);
        return new CodeRule(score, plus, "DNF", penalty, true, true, true, false, keepsPlace);
    }
}
