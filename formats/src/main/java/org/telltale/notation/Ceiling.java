package org.telltale.notation;

import java.util.Locale;
import org.telltale.regatta.BadInput;

/** The limits on users' files, as docs/reference/limits.md states them. Each is far above real use, and is met before the heap's. */
public enum Ceiling {
    FILE_MB(64, "MB", "Split it into several files"),
    LOG_MB(128, "MB", "Split it by day, as in teal.2026-06-13.nmea"),
    UNPACKED_MB(100, "MB once unpacked", "Save the one sheet that is needed, as CSV"),

    DEPTH(64, "levels of nesting", "Is this the right file?"),
    JSON_VALUES(2_000_000, "values", "Send it in parts"),
    JSON_CONTAINERS(500_000, "lists and objects", "Send it in parts"),
    JSON_ITEMS(500_000, "items in one list or object", "Send it in parts"),
    /** Ratings and measurements are kept by their whole paths, so one long name can be copied a million times. */
    JSON_PATHS(100_000_000, "characters in the paths of its values", "Shorten the fields' names"),
    DIGITS(100, "characters in a number", "Round it"),
    /** A little more than a double has, so that whatever a device prints is read. */
    EXPONENT(400, "places before or after a number's point", "Check its exponent"),
    XML_NAMES(10_000, "different names of tags and attributes", "Is this the right file?"),
    XML_RUN(1_000_000, "characters in one tag or text", "Is this the right file?"),

    SHEETS(200, "sheets", "Save the one sheet that is needed, as CSV"),
    ROWS(500_000, "rows", "Split it into several files"),
    COLUMNS(16_384, "columns", "Delete those that are not needed"),
    CELLS(2_000_000, "cells", "Split it into several files"),
    /** Reading a row costs as much as the widest before it. */
    SPAN(200_000_000, "cells, counting the empty ones", "Delete the empty rows and columns"),
    /** A workbook stores a text once, however many cells show it. */
    TABLE_TEXT(64_000_000, "characters in its cells", "Split it into several files"),
    CELL_TEXT(100_000, "characters in a cell", "Is a quotation mark left open?"),
    LINE_TEXT(500_000, "characters in a line", "Is this the right file?"),
    SAILWAVE_LINES(1_000_000, "lines", "Split the series"),
    CERTIFICATES(20_000, "certificates", "Keep those of the countries that are entered"),

    BOATS(5_000, "boats", "Split the event into several regattas"),
    CLASSES(500, "classes", "Split the event into several regattas"),
    RACES(1_000, "races", "Split the event into several regattas"),
    MARKS(2_000, "marks", "Delete those that no course uses"),
    SENSORS(500, "wind sensors", "Delete those that are not used"),
    WAYPOINTS(500, "waypoints or legs in a course", "Leave out those that are not rounded"),
    CODES(200, "scoring codes of its own", "Delete those that are not used"),
    SCORES(250_000, "scores, at one for each boat in each class and race", "Split the event into several regattas");

    public static final int BYTES_PER_MB = 1 << 20;

    private final int most;
    private final String things;
    private final String remedy;

    Ceiling(int most, String things, String remedy) {
        this.most = most;
        this.things = things;
        this.remedy = remedy;
    }

    public int most() {
        return most;
    }

    public void check(String place, long count) {
        if (count > most) {
            throw refusal(place);
        }
    }

    public BadInput refusal(String place) {
        return new BadInput(place, String.format(Locale.ROOT, "over the limit of %,d %s. %s", most, things, remedy));
    }
}
