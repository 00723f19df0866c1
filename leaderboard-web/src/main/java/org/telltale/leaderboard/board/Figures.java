package org.telltale.leaderboard.board;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.telltale.notation.Json;

/**
 * The numbers in one part of a race that change all the time, as a table of boats and columns. It sends only how each has
 * changed, which takes a tenth of what a merge patch does. {@code figures.js} reads it.
 */
public final class Figures {
    /** In place of the decimals: a time's Unix seconds, and its offset in minutes. */
    private static final int TIME = -1;

    private static final int OFFSET = -2;

    private final String part;
    private final List<Column> columns;
    private long[][] sent = new long[0][];

    private record Column(int decimals, List<String> path) {
        static Column of(int decimals, String... path) {
            return new Column(decimals, List.of(path));
        }

        /** Zero stands for none, so the numbers from zero up are one more. */
        long read(JsonNode boat, Map<String, OffsetDateTime> times) {
            JsonNode value = boat;
            for (String name : path) {
                value = value.path(name);
            }
            if (value.isMissingNode()) {
                return 0;
            }
            long number = switch (decimals) {
                case TIME -> timeOf(value.asText(), times).toEpochSecond();
                case OFFSET -> timeOf(value.asText(), times).getOffset().getTotalSeconds() / 60;
                default -> Math.round(value.asDouble() * Math.pow(10, decimals));
            };
            return number < 0 ? number : number + 1;
        }

        /** A fleet shares a few whole seconds, and parsing them is most of the work. */
        private static OffsetDateTime timeOf(String time, Map<String, OffsetDateTime> parsed) {
            int fraction = time.indexOf('.');
            int end = fraction + 1;
            while (fraction > 0 && Character.isDigit(time.charAt(end))) {
                end++;
            }
            return parsed.computeIfAbsent(
                    fraction < 0 ? time : time.substring(0, fraction) + time.substring(end), OffsetDateTime::parse);
        }
    }

    private Figures(String part, Column... columns) {
        this.part = part;
        this.columns = Stream.concat(
                        Arrays.stream(columns),
                        Arrays.stream(columns)
                                .filter(column -> column.decimals == TIME)
                                .map(column -> new Column(OFFSET, column.path)))
                .toList();
    }

    public static Figures positions() {
        return new Figures(
                "positions",
                Column.of(TIME, "time"),
                Column.of(6, "lat"),
                Column.of(6, "lon"),
                Column.of(0, "courseDeg"),
                Column.of(1, "speedKt"));
    }

    /** Those that change most come first, which keeps the mask of changed columns short. */
    public static Figures rows() {
        return new Figures(
                "rows",
                Column.of(3, "toGoNm"),
                Column.of(0, "elapsedSeconds"),
                Column.of(0, "correctedSeconds"),
                Column.of(0, "gapSeconds"),
                Column.of(TIME, "timeToBeat", "lead"),
                Column.of(TIME, "timeToBeat", "nextPlace"),
                Column.of(0, "order"),
                Column.of(0, "place"),
                Column.of(0, "likelyPlaces", "best"),
                Column.of(0, "likelyPlaces", "worst"),
                Column.of(0, "placesGained"),
                Column.of(1, "impliedWindKt"),
                Column.of(4, "speedRatio"),
                Column.of(TIME, "timeToBeat", "finisher", "by"));
    }

    public String part() {
        return part;
    }

    /** For each column, its decimals and then its path. */
    public ArrayNode describe() {
        ArrayNode described = Json.array();
        columns.forEach(column -> column.path.forEach(described.addArray().add(column.decimals)::add));
        return described;
    }

    /** Takes the figures out of a race of the caller's own, and leaves what seldom changes. */
    public void strip(JsonNode race) {
        for (JsonNode boat : race.path(part)) {
            for (Column column : columns) {
                JsonNode parent = boat;
                for (String name : column.path.subList(0, column.path.size() - 1)) {
                    parent = parent.path(name);
                }
                if (parent instanceof ObjectNode object) {
                    object.remove(column.path.get(column.path.size() - 1));
                }
            }
        }
    }

    /** What has changed since the last call. That means nothing if the roster has changed too. */
    public String advance(JsonNode race, List<String> roster) {
        long[][] before = sent.length == roster.size() ? sent : new long[roster.size()][columns.size()];
        Map<String, OffsetDateTime> times = new HashMap<>();
        JsonNode boats = race.path(part);
        sent = new long[roster.size()][columns.size()];
        for (int boat = 0; boat < sent.length; boat++) {
            JsonNode hers = boats.path(roster.get(boat));
            for (int column = 0; column < columns.size(); column++) {
                sent[boat][column] = columns.get(column).read(hers, times);
            }
        }
        return since(before);
    }

    public String whole() {
        return since(new long[sent.length][columns.size()]);
    }

    /** For each boat that changed: how many boats before her did not, a mask of her columns that did, and by how much. */
    private String since(long[][] before) {
        Deltas text = new Deltas();
        int next = 0;
        for (int boat = 0; boat < sent.length; boat++) {
            long mask = 0;
            for (int column = 0; column < columns.size(); column++) {
                mask |= sent[boat][column] == before[boat][column] ? 0 : 1L << column;
            }
            if (mask != 0) {
                text.unsigned((long) boat - next);
                next = boat + 1;
                text.unsigned(mask);
                for (int column = 0; column < columns.size(); column++) {
                    if ((mask >> column & 1) == 1) {
                        text.signed(sent[boat][column] - before[boat][column]);
                    }
                }
            }
        }
        return text.toString();
    }
}
