package org.telltale.words;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A message to a user. The languages' files translate its key, and {@link #english} fills the key itself in.
 *
 * @param key the message in English, with {@code {0}} where the first argument goes
 * @param arguments each is a phrase, or else text that no language changes, such as a name or a figure as it is printed
 */
public record Phrase(String key, List<Object> arguments) {
    private static final Pattern GAP = Pattern.compile("\\{(\\d{1,9})}");

    public Phrase {
        Object[] kept = arguments.toArray();
        for (int i = 0; i < kept.length; i++) {
            kept[i] = kept[i] instanceof Phrase ? kept[i] : kept[i].toString();
        }
        arguments = List.of(kept);
    }

    /** The key is written out in full where this is called, so that a test can find it. */
    public static Phrase of(String key, Object... arguments) {
        return new Phrase(key, List.of(arguments));
    }

    /** A message that has no key of its own. It has no arguments, so nothing in it is read as a gap. */
    public static Phrase plain(String text) {
        return new Phrase(text, List.of());
    }

    public static List<Phrase> plain(List<String> texts) {
        return texts.stream().map(Phrase::plain).toList();
    }

    /** Phrases in a row, with the same punctuation between them in every language. */
    public static Phrase joined(String punctuation, List<Phrase> phrases) {
        return phrases.size() == 1
                ? phrases.get(0)
                : new Phrase(
                        IntStream.range(0, phrases.size())
                                .mapToObj(index -> "{" + index + "}")
                                .collect(Collectors.joining(punctuation)),
                        List.copyOf(phrases));
    }

    public static List<String> english(List<Phrase> phrases) {
        return phrases.stream().map(phrase -> phrase.english()).toList();
    }

    public String english() {
        if (arguments.isEmpty()) {
            return key;
        }
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (Matcher gap = GAP.matcher(key); gap.find(); done = gap.end()) {
            int index = Integer.parseInt(gap.group(1));
            text.append(key, done, gap.start()).append(index < arguments.size() ? arguments.get(index) : gap.group());
        }
        return text.append(key, done, key.length()).toString();
    }

    @Override
    public String toString() {
        return english();
    }
}
