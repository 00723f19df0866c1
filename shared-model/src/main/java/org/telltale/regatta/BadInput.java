package org.telltale.regatta;

import java.util.regex.Pattern;
import org.telltale.words.Phrase;

/** Input that cannot be used. The message is one line that names the place and the cause. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 60;
    private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}+");

    private final String place;
    private final transient Phrase complaint;

    public BadInput(String message) {
        this("", message);
    }

    public BadInput(String place, String cause) {
        this(place, Phrase.plain(oneLine(cause)));
    }

    public BadInput(Phrase cause) {
        this("", cause);
    }

    public BadInput(String place, Phrase cause) {
        super(oneLine(place.isEmpty() ? cause.english() : place + ": " + cause.english()), null, false, false);
        this.place = oneLine(place);
        complaint = cause;
    }

    private static String oneLine(String text) {
        return CONTROLS.matcher(text).replaceAll(" ");
    }

    /** The same fault, told of the file that holds it. */
    public BadInput in(String file) {
        return place.isEmpty()
                ? new BadInput(Phrase.of("{0}, {1}", file, complaint))
                : new BadInput(file + ", " + place, complaint);
    }

    /** Where the fault is, such as {@code races[0].start}. It may be empty. */
    public String place() {
        return place;
    }

    /** What is wrong there. */
    public Phrase complaint() {
        return complaint;
    }

    /** The whole message. */
    public Phrase phrase() {
        return place.isEmpty() ? complaint : Phrase.of("{0}: {1}", place, complaint);
    }

    /** A user's value as it stands in a message. */
    public static String quote(String value) {
        return '"' + excerpt(value) + '"';
    }

    /** The same for a phrase, whose key has the quotation marks, as they differ between languages. */
    public static String excerpt(String value) {
        return value.length() > LONGEST_QUOTE ? value.substring(0, LONGEST_QUOTE) + "…" : value;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
