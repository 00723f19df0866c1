package org.telltale.recording;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telltale.notation.Csv;
import org.telltale.notation.Field;
import org.telltale.notation.Json;
import org.telltale.notation.Numbers;
import org.telltale.notation.Spelling;
import org.telltale.notation.Table;
import org.telltale.notation.Table.Cells;
import org.telltale.notation.Table.Column;
import org.telltale.notation.Times;
import org.telltale.regatta.BadInput;
import org.telltale.regatta.Regatta;
import org.telltale.telemetry.Telemetry;
import org.telltale.telemetry.Telemetry.Fix;
import org.telltale.telemetry.Telemetry.WindReading;

/** The two tables of a recording, as CSV or as a JSON list of rows. */
public enum TelemetryTable {
    FIXES("fixes.csv", "boat or mark", new Column("lat", "latitude"), new Column("lon", "long", "lng", "longitude")),
    WIND(
            "wind.csv",
            "wind sensor",
            new Column("speedKt", "speed", "speedkn", "speedkts", "speedknots", "windspeed", "windspeedkt", "tws"),
            new Column("directionDeg", "direction", "dir", "winddirection", "winddirectiondeg", "twd"));

    private static final Column DATE = new Column("date");
    private static final Column DEVICE = new Column("device");
    private static final int LONGEST_DEVICE = 200;

    private final String fileName;
    private final String owner;

    @SuppressWarnings("ImmutableEnumChecker") // The list and its columns cannot be changed.
    private final List<Column> columns;

    TelemetryTable(String fileName, String owner, Column first, Column second) {
        this.fileName = fileName;
        this.owner = owner;
        columns = List.of(
                new Column("id", "boat", "boatid", "sensor", "sensorid"),
                new Column("time", "timestamp", "datetime"),
                first,
                second);
    }

    public String fileName() {
        return fileName;
    }

    Set<String> idsIn(Regatta regatta) {
        return this == FIXES ? regatta.trackedIds() : regatta.sensorIds();
    }

    void readCsv(InputStream input, Regatta regatta, Consumer<Telemetry> rows) throws IOException {
        new Table(columns, List.of(DATE, DEVICE)).stream(input, reader(regatta, rows));
    }

    /** Reads CSV or JSON, whichever it is: senders often label one as the other. */
    public List<Telemetry> read(byte[] bytes, Regatta regatta) throws IOException {
        List<Telemetry> rows = new ArrayList<>();
        String head = new String(bytes, 0, Math.min(bytes.length, 100), UTF_8);
        if (head.matches("(?s)[\\s\\uFEFF]*[\\[{].*")) {
            readJson(bytes, regatta, rows::add);
        } else if (Table.isWorkbook(bytes)) {
            new Table(columns, List.of(DATE, DEVICE)).read(bytes).rows().forEach(reader(regatta, rows::add));
        } else {
            readCsv(new ByteArrayInputStream(bytes), regatta, rows::add);
        }
        return rows;
    }

    private void readJson(byte[] bytes, Regatta regatta, Consumer<Telemetry> rows) {
        JsonNode tree = Json.parse(bytes);
        Consumer<Cells> reader = reader(regatta, rows);
        for (Field row : tree.isArray() ? Field.root(tree).list(item -> item) : List.of(Field.root(tree))) {
            reader.accept(cells(row));
        }
    }

    private static Cells cells(Field row) {
        return new Cells() {
            private Field field(Column column) {
                return row.get(column.name()).isAbsent()
                        ? row.get(row.members().keySet().stream()
                                .filter(column::isCalled)
                                .findFirst()
                                .orElse(column.name()))
                        : row.get(column.name());
            }

            @Override
            public String text(Column column) {
                boolean optional = column.equals(DEVICE) || column.name().equals("directionDeg");
                return column.equals(DATE) || (optional && field(column).isAbsent())
                        ? ""
                        : field(column).text();
            }

            @Override
            public String place() {
                return row.path();
            }

            @Override
            public String place(Column column) {
                return field(column).path();
            }
        };
    }

    private Consumer<Cells> reader(Regatta regatta, Consumer<Telemetry> rows) {
        Set<String> known = idsIn(regatta);
        Map<String, String> ids = new HashMap<>();
        // Any letter case will do, where that leaves no doubt.
        known.stream()
                .collect(Collectors.groupingBy(id -> id.toLowerCase(Locale.ROOT)))
                .forEach((lower, alike) -> {
                    if (alike.size() == 1) {
                        ids.put(lower, alike.get(0));
                    }
                });
        known.forEach(id -> ids.put(id, id));
        return row -> {
            String id = row.read(
                    columns.get(0),
                    text -> Optional.ofNullable(ids.get(text))
                            .or(() -> Optional.ofNullable(ids.get(text.toLowerCase(Locale.ROOT))))
                            .orElseThrow(() -> new BadInput(Spelling.noSuch(text, new TreeSet<>(known), owner))));
            long timeMs = row.read(
                            columns.get(1),
                            text -> Times.parse(
                                    row.text(DATE).isEmpty() || text.length() > 15 ? text : row.text(DATE) + " " + text,
                                    regatta.timeZone()))
                    .toEpochMilli();
            if (this == FIXES) {
                String device = row.text(DEVICE);
                rows.accept(Fix.of(id, timeMs, number(row, 2, -90, 90), number(row, 3, -180, 180))
                        .from(device.substring(0, Math.min(device.length(), LONGEST_DEVICE))));
            } else {
                rows.accept(WindReading.of(
                        id,
                        timeMs,
                        number(row, 2, 0, 200),
                        row.text(columns.get(3)).isEmpty() ? null : Double.valueOf(number(row, 3, 0, 360))));
            }
        };
    }

    private double number(Cells row, int column, double least, double most) {
        return row.read(columns.get(column), text -> Numbers.within(Numbers.parse(text), least, most));
    }

    public boolean holds(Telemetry row) {
        return (row instanceof Fix) == (this == FIXES);
    }

    public static boolean namesDevice(Telemetry row) {
        return row instanceof Fix fix && !fix.device().isEmpty();
    }

    /** Writes the rows that belong in this table, and leaves the stream open. Without devices, two may have sent one fix. */
    public void writeCsv(Stream<? extends Telemetry> rows, boolean withDevices, OutputStream output)
            throws IOException {
        Writer text = new OutputStreamWriter(output, UTF_8);
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text);
        int width = withDevices && this == FIXES ? 5 : 4;
        csv.writeRecord(Stream.concat(columns.stream(), Stream.of(DEVICE))
                .limit(width)
                .map(Column::name)
                .toList());
        List<String> before = new ArrayList<>();
        rows.filter(this::holds).map(row -> cells(row).subList(0, width)).forEachOrdered(cells -> {
            if (!cells.equals(before)) {
                csv.writeRecord(cells);
                before.clear();
                before.addAll(cells);
            }
        });
        csv.flush();
    }

    private static List<String> cells(Telemetry row) {
        String id = Csv.asText(row.id());
        String time = Instant.ofEpochMilli(row.timeMs()).toString();
        if (row instanceof Fix fix) {
            return List.of(id, time, decimal(fix.latE7(), 7), decimal(fix.lonE7(), 7), Csv.asText(fix.device()));
        }
        WindReading wind = (WindReading) row;
        return List.of(
                id,
                time,
                decimal(wind.speedCentiKt(), 2),
                wind.directionCentiDeg() == WindReading.NO_DIRECTION ? "" : decimal(wind.directionCentiDeg(), 2));
    }

    private static String decimal(int steps, int decimals) {
        return Numbers.plain(BigDecimal.valueOf(steps, decimals));
    }
}
