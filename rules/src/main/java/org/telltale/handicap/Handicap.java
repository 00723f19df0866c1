package org.telltale.handicap;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.telltale.words.Phrase;
import org.telltale.working.Working;

/** A scoring method, set up for one class over one stretch of water. */
public interface Handicap {
    /** A boat's time, and whether her implied wind may become the scoring wind. */
    record Run(String boat, long elapsedSeconds, boolean setsWind) {}

    /**
     * A boat's corrected time, or her speed ratio.
     *
     * @param allowancePhrase her handicap in this race, as it is printed
     */
    record Corrected(
            @Nullable Phrase allowancePhrase,
            @Nullable Long seconds,
            @Nullable Double impliedWindKt,
            @Nullable BigDecimal speedRatio) {

        public Corrected(
                @Nullable Long seconds,
                @Nullable Double impliedWindKt,
                @Nullable BigDecimal speedRatio,
                @Nullable String allowance) {
            this(allowance == null ? null : Phrase.plain(allowance), seconds, impliedWindKt, speedRatio);
        }

        static Corrected to(long seconds, Phrase allowance) {
            return new Corrected(allowance, seconds, null, null);
        }

        public @Nullable String allowance() {
            return allowancePhrase == null ? null : allowancePhrase.english();
        }

        /** The lowest wins. */
        public long order() {
            return seconds != null
                    ? seconds
                    : -requireNonNull(speedRatio).unscaledValue().longValue();
        }
    }

    /** The outcome for the boats that can be scored. */
    record Corrections(
            Map<String, Corrected> byBoat,
            List<Phrase> warningPhrases,
            @Nullable Double scoringWindKt,
            @Nullable String scratchBoat) {

        public Corrections(
                Map<String, Corrected> byBoat,
                @Nullable Double scoringWindKt,
                @Nullable String scratchBoat,
                List<String> warnings) {
            this(byBoat, Phrase.plain(warnings), scoringWindKt, scratchBoat);
        }

        public List<String> warnings() {
            return Phrase.english(warningPhrases);
        }

        public static Corrections none(List<String> warnings) {
            return new Corrections(Map.of(), null, null, warnings);
        }
    }

    /** Why each boat that cannot be scored cannot be. */
    Map<String, String> problems();

    /** Why one boat cannot be scored, or null if she can. */
    default @Nullable Phrase problem(String boat) {
        String problem = problems().get(boat);
        return problem == null ? null : Phrase.plain(problem);
    }

    Corrections correct(List<Run> runs);

    /** Notes how one of these runs is corrected. */
    void explain(Run hers, List<Run> runs, Working working);
}
