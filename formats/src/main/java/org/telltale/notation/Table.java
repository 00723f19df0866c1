package org.telltale.notation;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.regatta.BadInput;

/** A table as spreadsheets save it, in CSV or xlsx. Columns are found by name, never by position. */
public final class Table {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern FOOTER = Pattern.compile(
            "(?iu)```.*|(grand )?(totals?|summe|gesamt|итого|всего|всього)( ?:.*| entries.*| boats.*)?");
    private static final Pattern RULED = Pattern.compile("[-–—─=_:+ ]*");
    static final int MOST_TITLE_LINES = 20;

    private final List<Column> required;
    private final List<Column> known;

    /** A column, with its other usual names as {@link Spelling#bare} writes them. */
    public record Column(String name, List<String> aliases) {
        public Column(String name, String... aliases) {
            this(name, List.of(aliases));
        }

        public boolean isCalled(String heading) {
            String bare = Spelling.bare(heading);
            return bare.equals(Spelling.bare(name)) || aliases.contains(bare);
        }
    }

    /** One row, from a table or from anything else that has the same columns. */
    public interface Cells {
        /** Empty for an empty cell, and for a column that the table does not have. */
        String text(Column column);

        /** Names the row, for a complaint. */
        String place();

        default String place(Column column) {
            return place() + ", column " + column.name();
        }

        default <T> Optional<T> find(Column column, Function<String, T> reader) {
            String text = text(column);
            try {
                return text.isEmpty() ? Optional.empty() : Optional.of(reader.apply(text));
            } catch (BadInput e) {
                throw new BadInput(place(column), e.phrase());
            }
        }

        default <T> T read(Column column, Function<String, T> reader) {
            return find(column, reader).orElseThrow(() -> new BadInput(place(column), "is empty"));
        }
    }

    /** A whole table: the columns that it has, and what could not be used. */
    public record Contents(Set<Column> columns, List<Cells> rows, List<String> warnings) {}

    private record Header(
            char separator,
            int line,
            List<String> headings,
            Map<Column, Integer> positions,
            @Nullable String doubt) {
        boolean isRepeatedBy(List<String> filled) {
            return filled.size() <= headings.size()
                    && filled.equals(headings.subList(0, filled.size()))
                    && headings.stream().skip(filled.size()).allMatch(String::isEmpty);
        }
    }

    public Table(List<Column> required, List<Column> optional) {
        this.required = required;
        known = Stream.concat(required.stream(), optional.stream()).toList();
    }

    /** For a long file of figures. */
    public void stream(InputStream input, Consumer<Cells> rows) throws IOException {
        delimited(Text.reader(input), (row, cells) -> rows.accept(row));
    }

    public static boolean isWorkbook(byte[] bytes) {
        return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
    }

    public Contents read(byte[] bytes) {
        List<Cells> rows = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Tally tally = new Tally();
        BiConsumer<Cells, List<String>> keep = (row, cells) -> {
            tally.add(row.place(), cells);
            rows.add(row);
        };
        Header header;
        try {
            header = isWorkbook(bytes)
                    ? workbook(bytes, keep, warnings)
                    : delimited(new BufferedReader(new StringReader(Text.strict(bytes))), keep);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        rows.removeIf(row -> isFooter(row, header, warnings));
        List<String> unknown = IntStream.range(0, header.headings.size())
                .filter(i -> !header.positions.containsValue(i))
                .mapToObj(header.headings::get)
                .filter(heading -> !heading.isBlank())
                .map(BadInput::quote)
                .toList();
        if (!unknown.isEmpty()) {
            warnings.add("line " + header.line + ": not understood, and left out: " + String.join(", ", unknown));
        }
        return new Contents(header.positions.keySet(), rows, warnings);
    }

    /** A row of totals, or the fence of a table that was pasted from a chat. */
    private static boolean isFooter(Cells row, Header header, List<String> warnings) {
        String first = header.positions.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(column -> row.text(column.getKey()))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        boolean footer = FOOTER.matcher(first).matches();
        if (footer) {
            warnings.add(row.place() + ": " + BadInput.quote(first) + " is left out");
        }
        return footer;
    }

    private Header delimited(BufferedReader text, BiConsumer<Cells, List<String>> rows) throws IOException {
        List<Header> candidates = new ArrayList<>();
        int number = 0;
        for (String line : firstLines(text)) {
            int linesBefore = number++;
            for (char separator : SEPARATORS) {
                try {
                    Csv.read(
                            new StringReader(line),
                            separator,
                            linesBefore,
                            cells -> candidates.add(header(cells, separator)));
                } catch (BadInput notHeadings) {
                    // Read with the wrong separator, a quotation mark in a name looks like one left open.
                }
            }
            if (candidates.stream()
                    .anyMatch(header -> header.positions.keySet().containsAll(known)
                            || (!required.isEmpty() && header.positions.keySet().containsAll(required)))) {
                break;
            }
        }
        Header header = best(candidates);

        for (int skipped = 0; skipped < header.line; skipped++) {
            text.readLine();
        }
        Csv.read(text, header.separator, header.line, line -> row(header, line, rows));
        return header;
    }

    /** Leaves the reader where it was. A line with no end must not be read whole. */
    private static List<String> firstLines(BufferedReader text) throws IOException {
        int most = Ceiling.LINE_TEXT.most();
        text.mark(most + 2);
        StringBuilder head = new StringBuilder();
        int lineEnds = 0;
        int whole = 0;
        // A line may end in two characters.
        while (lineEnds < 2 * MOST_TITLE_LINES && head.length() <= most) {
            int c = text.read();
            if (c < 0) {
                whole = head.length();
                break;
            }
            head.append((char) c);
            if (c == '\n' || c == '\r') {
                lineEnds++;
                whole = head.length();
            }
        }
        text.reset();
        if (whole == 0) {
            Ceiling.LINE_TEXT.check("line 1", head.length());
        }
        return head.substring(0, whole).lines().limit(MOST_TITLE_LINES).toList();
    }

    private Header workbook(byte[] bytes, BiConsumer<Cells, List<String>> rows, List<String> warnings) {
        Map<Header, String> candidates = new LinkedHashMap<>();
        Map<String, List<Csv.Line>> sheets = Workbook.sheets(bytes);
        sheets.forEach((name, lines) -> lines.stream()
                .limit(MOST_TITLE_LINES)
                .forEach(line -> candidates.putIfAbsent(header(line, ','), name)));
        Header header = best(List.copyOf(candidates.keySet()));
        sheets.forEach((name, lines) -> {
            if (name.equals(candidates.get(header))) {
                lines.stream().filter(line -> line.number() > header.line).forEach(line -> row(header, line, rows));
            } else if (!lines.isEmpty()) {
                warnings.add("the sheet " + BadInput.quote(name) + " is left out: only one is read");
            }
        });
        return header;
    }

    /** The first line with the most known headings. */
    private Header best(List<Header> candidates) {
        Header best = candidates.stream()
                .reduce(
                        new Header(',', 1, List.of(), Map.of(), null),
                        (one, other) -> other.positions.size() > one.positions.size() ? other : one);
        String missing = required.stream()
                .filter(column -> !best.positions.containsKey(column))
                .map(Column::name)
                .collect(Collectors.joining(" or "));
        if (best.doubt != null) {
            throw new BadInput("line " + best.line, best.doubt);
        }
        if (!missing.isEmpty()) {
            throw new BadInput(
                    "line " + best.line,
                    "no column named " + missing + ". The headings should be " + names(required.stream()));
        }
        if (best.positions.isEmpty()) {
            throw new BadInput(
                    "line 1",
                    "no line has a heading that is understood, such as "
                            + names(known.stream().limit(6)));
        }
        return best;
    }

    private static String names(Stream<Column> columns) {
        return columns.map(Column::name).collect(Collectors.joining(","));
    }

    private Header header(Csv.Line line, char separator) {
        List<String> headings = line.cells();
        Map<String, List<Integer>> byName = IntStream.range(0, headings.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> Spelling.bare(headings.get(i))));
        Map<Column, Integer> positions = new LinkedHashMap<>();
        String doubt = null;
        for (Column column : known) {
            List<Integer> fitting = Optional.ofNullable(byName.get(Spelling.bare(column.name)))
                    .orElseGet(() -> column.aliases.stream()
                            .flatMap(alias -> byName.getOrDefault(alias, List.of()).stream())
                            .toList());
            if (fitting.size() > 1) {
                doubt = "more than one column could be " + column.name + ": "
                        + fitting.stream().map(headings::get).collect(Collectors.joining(", "));
            }
            fitting.stream().findFirst().ifPresent(position -> positions.put(column, position));
        }
        return new Header(separator, (int) line.number(), headings, positions, doubt);
    }

    private static void row(Header header, Csv.Line line, BiConsumer<Cells, List<String>> rows) {
        List<String> cells = line.filled();
        long number = line.number();
        if (header.isRepeatedBy(cells) || cells.stream().allMatch(Table::isBlankOrRuled)) {
            return;
        }
        if (cells.stream()
                .skip(header.headings.size())
                .anyMatch(cell -> !strip(cell).isEmpty())) {
            throw new BadInput(
                    "line " + line.number(),
                    line.cells().size() + " cells under " + header.headings.size()
                            + " headings. Does a value hold an unquoted "
                            + BadInput.quote(String.valueOf(header.separator)) + "?");
        }
        rows.accept(
                new Cells() {
                    @Override
                    public String text(Column column) {
                        int position = header.positions.getOrDefault(column, cells.size());
                        return position < cells.size() ? Csv.unguarded(strip(cells.get(position))) : "";
                    }

                    @Override
                    public String place() {
                        return "line " + number;
                    }
                },
                cells);
    }

    /** People and chat programs draw a line under the headings, or between classes. */
    private static boolean isBlankOrRuled(String cell) {
        return RULED.matcher(strip(cell)).matches();
    }

    /** Also takes off no-break spaces, and the end-of-file mark that old DOS tools leave. */
    private static String strip(String cell) {
        return cell.replace('\u00A0', ' ').replace('\u001A', ' ').strip();
    }
}
