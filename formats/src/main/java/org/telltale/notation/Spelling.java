package org.telltale.notation;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.telltale.regatta.BadInput;
import org.telltale.words.Phrase;

/** Finds the name that a typist probably meant. */
public final class Spelling {
    private Spelling() {}

    /** Lower case, with only letters and digits. */
    public static String bare(String name) {
        StringBuilder bare = new StringBuilder(name.length());
        String lower = name.toLowerCase(Locale.ROOT);
        // No regular expression, as this is asked of every field of every boat.
        for (int i = 0; i < lower.length(); i = lower.offsetByCodePoints(i, 1)) {
            int c = lower.codePointAt(i);
            int type = Character.getType(c);
            if (Character.isLetterOrDigit(c) || type == Character.LETTER_NUMBER || type == Character.OTHER_NUMBER) {
                bare.appendCodePoint(c);
            }
        }
        return bare.toString();
    }

    /** A constant as files write it: {@code all-races}. */
    public static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The same but for case and punctuation, or for one slip in a longer word. */
    public static Optional<String> nearest(String written, Collection<String> names) {
        String bare = bare(written);
        return names.stream()
                .filter(name -> bare(name).equals(bare))
                .findFirst()
                .or(() -> names.stream()
                        .filter(name -> name.length() > 4 && oneSlipApart(bare, bare(name)))
                        .findFirst());
    }

    /** {@link #noSuch} in English. */
    public static String unknown(String id, Collection<String> ids, String kind) {
        return noSuch(id, ids, kind).english();
    }

    /** The complaint about an id that names nothing. Other languages decline the kind, so the usual ones have a key each. */
    public static Phrase noSuch(String id, Collection<String> ids, String kind) {
        String shown = BadInput.excerpt(id);
        Phrase complaint = switch (kind) {
            case "boat" -> Phrase.of("there is no boat with the id \"{0}\"", shown);
            case "boat in this class" -> Phrase.of("there is no boat in this class with the id \"{0}\"", shown);
            case "class" -> Phrase.of("there is no class with the id \"{0}\"", shown);
            case "mark" -> Phrase.of("there is no mark with the id \"{0}\"", shown);
            case "boat or mark" -> Phrase.of("there is no boat or mark with the id \"{0}\"", shown);
            case "wind sensor" -> Phrase.of("there is no wind sensor with the id \"{0}\"", shown);
            default -> Phrase.of("there is no {0} with the id \"{1}\"", kind, shown);
        };
        return nearest(id, ids)
                .map(meant -> Phrase.of("{0}. Did you mean \"{1}\"?", complaint, BadInput.excerpt(meant)))
                .orElse(complaint);
    }

    /** A letter added, dropped, changed, or swapped with the next. */
    private static boolean oneSlipApart(String one, String other) {
        int head = 0;
        int shorter = Math.min(one.length(), other.length());
        while (head < shorter && one.charAt(head) == other.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && one.charAt(one.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
            tail++;
        }
        String mine = one.substring(head, one.length() - tail);
        String theirs = other.substring(head, other.length() - tail);
        return (mine.length() <= 1 && theirs.length() <= 1)
                || (mine.length() == 2 && theirs.contentEquals(new StringBuilder(mine).reverse()));
    }
}
