package org.telltale.imports;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.telltale.notation.Table.Cells;
import org.telltale.notation.Times;
import org.telltale.regatta.BadInput;

/** The starts, finishes and elapsed times of one race on a finish sheet. */
final class SheetTimes {
    /** Nobody is this much slower than the middle of her fleet. */
    private static final int SUSPECT_RATIO = 5;

    private final SheetDays days;
    private final ZoneId zone;

    /** The row that gives the only start, which is often written once. */
    private final Optional<Cells> commonStart;

    /** Seconds are never written with a leading zero, so 005412 shows that the column is hours, minutes and seconds. */
    private final boolean clockLike;

    SheetTimes(List<Cells> rows, SheetDays days, ZoneId zone) {

        this.days = days;
        this.zone = zone;
        List<Cells> started =
                rows.stream().filter(row -> !row.text(Headings.START).isEmpty()).toList();
        commonStart =
                started.stream().map(row -> row.text(Headings.START)).distinct().count() == 1
                        ? Optional.of(started.get(0))
                        : Optional.empty();
        clockLike = rows.stream().anyMatch(row -> row.text(Headings.ELAPSED).matches("0\\d{5}"));
    }

    /** The gun, if the sheet gives one for all and its date. */
    Optional<Instant> gun() {
        return commonStart
                .filter(row -> row.read(Headings.START, Times::timeOfDay).isEmpty()
                        || days.of(row).isPresent())
                .map(row -> start(row, days.of(row)));
    }

    private Instant start(Cells row, Optional<LocalDate> day) {
        return row.read(
                Headings.START,
                text -> Times.timeOfDay(text)
                        .flatMap(clock -> day.map(date -> Times.inZone(date.atTime(clock), zone)))
                        .orElseGet(() -> Times.parse(text, zone)));
    }

    private Optional<Cells> startRow(Cells row, Optional<Instant> gun) {
        return !row.text(Headings.START).isEmpty()
                ? Optional.of(row)
                : gun.isPresent() ? Optional.empty() : commonStart;
    }

    boolean hasStart(Cells row, Optional<Instant> gun) {
        return gun.isPresent() || startRow(row, gun).isPresent();
    }

    /** Whether her finish is timed from a start that the sheet gives for all, and that is not her class's gun. */
    boolean isTimedApart(Cells row, ObjectNode result) {
        return commonStart.isPresent()
                && result.has("elapsedSeconds")
                && row.text(Headings.FINISH).matches(".*\\d.*");
    }

    long elapsedSeconds(Cells row) {
        return row.read(Headings.ELAPSED, text -> Times.seconds(clockLike ? Times.withColons(text) : text));
    }

    /** As a finish if she started with the gun, and otherwise as her elapsed time. */
    void putFinish(Cells row, Optional<Instant> gun, ObjectNode result) {
        Optional<LocalDate> day = days.of(row);
        Optional<Cells> startRow = startRow(row, gun);
        Optional<LocalTime> startClock = startRow.flatMap(cells -> cells.read(Headings.START, Times::timeOfDay));
        Optional<LocalTime> finishClock = row.read(Headings.FINISH, Times::timeOfDay);
        Optional<LocalDate> startDay = day.or(() -> gun.map(time -> LocalDate.ofInstant(time, zone)));
        if (startClock.isPresent() && finishClock.isPresent() && startDay.isEmpty()) {
            result.put("elapsedSeconds", Times.secondsUntil(startClock.get(), finishClock.get()));
            return;
        }
        if (finishClock.isEmpty()) {
            // A finish that is no time at all must not be blamed on a start with no date.
            row.read(Headings.FINISH, text -> Times.parse(text, zone));
        }
        Instant start = startRow.map(cells -> start(cells, startDay))
                .or(() -> gun)
                .orElseThrow(() -> new BadInput(
                        row.place(), "the race has no start to time this finish from. Give hers in a Start column"));
        Instant finish = row.read(
                Headings.FINISH,
                text -> finishClock
                        .map(clock -> firstAfter(start, startRow.isPresent() ? Optional.empty() : day, clock))
                        .orElseGet(() -> Times.parse(text, zone)));
        if (gun.equals(Optional.of(start))) {
            result.put("finish", Times.format(finish, zone));
        } else {
            result.put(
                    "elapsedSeconds", Math.round(Duration.between(start, finish).toMillis() / 1000.0));
        }
    }

    /** A time of day earlier than the start's is on the next day. */
    private Instant firstAfter(Instant start, Optional<LocalDate> day, LocalTime clock) {
        LocalDateTime began = LocalDateTime.ofInstant(start, zone);
        LocalDateTime finish = day.orElse(began.toLocalDate()).atTime(clock);
        boolean nextDay = finish.toLocalDate().equals(began.toLocalDate()) && !finish.isAfter(began);
        return Times.inZone(nextDay ? finish.plusDays(1) : finish, zone);
    }

    /** A twelve-hour clock, a slip of an hour, or 54:12 that a spreadsheet took for hours, gives a time that is far too long. */
    static void warnOfSlips(Map<Cells, Long> elapsedSeconds, Draft draft) {
        List<Long> sorted = elapsedSeconds.values().stream().sorted().toList();
        boolean wholeMinutes = sorted.stream().allMatch(seconds -> seconds < 86_400 || seconds % 60 == 0);
        elapsedSeconds.forEach((row, seconds) -> {
            boolean rewritten = wholeMinutes
                    && seconds >= 86_400
                    && row.text(Headings.ELAPSED).matches("\\d\\d:\\d\\d:00");
            if (rewritten || seconds > SUSPECT_RATIO * sorted.get((sorted.size() - 1) / 2)) {
                draft.warn(
                        row.place() + ": her elapsed time is read as " + Times.duration(seconds) + ". Is that right?");
            }
        });
    }
}
