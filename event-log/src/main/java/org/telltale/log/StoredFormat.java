package org.telltale.log;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.telltale.regatta.BadInput;

/** The version of what is stored. Every record starts with that of its own layout, and an empty topic's name has the whole log's. */
public final class StoredFormat {
    public static final int LOG = 1;
    public static final String MARKER = "telltale-format-" + LOG;

    /** A topic, or the folder of its partition. */
    private static final Pattern ANY_MARKER = Pattern.compile("telltale-format-(\\d{1,9})(-0)?");

    private StoredFormat() {}

    public static void require(int found, int known) {
        if (found != known) {
            throw new IllegalArgumentException("it has format " + found + ", and this Telltale reads format " + known);
        }
    }

    public static void refuseNewer(String place, Stream<String> names) {
        names.map(ANY_MARKER::matcher)
                .filter(Matcher::matches)
                .mapToInt(marker -> Integer.parseInt(marker.group(1)))
                .max()
                .ifPresent(found -> refuseNewer(place, found));
    }

    public static void refuseNewer(String place, int found) {
        if (found > LOG) {
            throw new BadInput(
                    place,
                    "a newer Telltale wrote this in format " + found + ", and this one reads up to format " + LOG
                            + ". Nothing has been changed. Use the newer one");
        }
    }
}
