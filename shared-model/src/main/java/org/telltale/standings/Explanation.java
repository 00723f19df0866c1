package org.telltale.standings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.telltale.words.Phrase;

/**
 * How one boat's result came about, so that it can be checked with a calculator.
 *
 * @param raceId null for the series
 */
public record Explanation(
        String boat, String classId, @Nullable String raceId, List<Step> steps) {
    /** An input has no calculation. */
    public record Step(Phrase whatPhrase, @Nullable Phrase calculationPhrase, Phrase valuePhrase, String rule) {

        public Step(String what, @Nullable String calculation, String value, String rule) {
            this(Phrase.plain(what), calculation == null ? null : Phrase.plain(calculation), Phrase.plain(value), rule);
        }

        public String what() {
            return whatPhrase.english();
        }

        public @Nullable String calculation() {
            return calculationPhrase == null ? null : calculationPhrase.english();
        }

        public String value() {
            return valuePhrase.english();
        }
    }
}
