package org.telltale.standings;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.telltale.words.Phrase;

/** One class's race under every method that its ratings allow. The official one is first. */
public record Comparison(String raceId, String classId, List<Trial> trials) {
    /**
     * The race under one method.
     *
     * @param closeness the mean of its results over their standard error; RPO takes higher to be fairer
     */
    public record Trial(
            Phrase namePhrase,
            String method,
            boolean official,
            @Nullable Double closeness,
            List<Placing> placings) {

        public Trial(String name, String method, boolean official, @Nullable Double closeness, List<Placing> placings) {
            this(Phrase.plain(name), method, official, closeness, placings);
        }

        public String name() {
            return namePhrase.english();
        }
    }

    /** The change is in places gained on the official order of the same boats. */
    public record Placing(String boat, Split split, int change) {
        private static final int MOST_USUAL_CHANGE = 3;

        public boolean movesFar() {
            return Math.abs(change) > MOST_USUAL_CHANGE;
        }
    }
}
