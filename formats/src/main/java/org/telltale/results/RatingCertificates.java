package org.telltale.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telltale.measured.Calculation;
import org.telltale.notation.Json;
import org.telltale.notation.Numbers;
import org.telltale.notation.PhraseJson;

/** Certificates from measurements, as data and for people. */
public final class RatingCertificates {
    private static final List<String> COURSE_TYPES = List.of("100", "0", "50", "85", "75", "25", "15");

    private RatingCertificates() {}

    public static ObjectNode json(Calculation boat) {
        ObjectNode json = Json.object()
                .put("rule", boat.rule())
                .put("name", boat.name())
                .put("issued", boat.faults().isEmpty() && !boat.refused());
        ObjectNode inputs = json.putObject("inputs");
        boat.inputs().forEach(input -> {
            if (boat.faults().isEmpty() && input.measure().unit().isNumber()) {
                inputs.put(input.symbol(), Numbers.decimal(input.written().strip()));
            } else {
                inputs.put(input.symbol(), input.written());
            }
        });
        ObjectNode values = json.putObject("values");
        ObjectNode clauses = json.putObject("clauses");
        for (Calculation.Value value : boat.values()) {
            values.put(value.symbol(), new BigDecimal(Numbers.plain(value.value())));
            clauses.put(value.symbol(), value.clause());
        }
        if (!boat.speeds().isEmpty()) {
            ObjectNode speeds = json.putObject("speeds");
            boat.speeds().get(0).forEach(speeds.putArray("windKt")::add);
            for (int type = 1; type < boat.speeds().size(); type++) {
                boat.speeds().get(type).stream()
                        .map(kt -> StandingsJson.rounded(kt, 4))
                        .forEach(speeds.putArray(String.valueOf(type))::add);
            }
        }
        PhraseJson.putWarnings(json, boat.warningPhrases());
        ArrayNode faults = json.putArray("faults");
        boat.faults()
                .forEach(fault -> PhraseJson.put(
                        faults.addObject().put("symbol", fault.symbol()).put("clause", fault.clause()),
                        "cause",
                        fault.causePhrase()));
        return json;
    }

    public static String headline(Calculation boat) {
        return boat.headlineValues().stream()
                .map(value -> value.symbol() + " " + value.withUnit())
                .collect(Collectors.joining(", "));
    }

    public static Report certificate(Calculation boat) {
        return new Report(title(boat), notes(boat), sections(boat));
    }

    private static String title(Calculation boat) {
        return (boat.name().isEmpty() ? "" : boat.name() + ": ")
                + boat.rule()
                + (boat.refused() ? ", certificate refused" : "");
    }

    private static List<String> notes(Calculation boat) {
        return Stream.concat(Stream.of(headline(boat)), boat.warnings().stream().map(warning -> "Warning: " + warning))
                .toList();
    }

    private static List<Report.Section> sections(Calculation boat) {
        List<Report.Section> sections = new ArrayList<>();
        if (!boat.speeds().isEmpty()) {
            Grid.Of<Integer> speeds = new Grid.Of<>(
                            IntStream.range(1, boat.speeds().size()).boxed().toList())
                    .words("Course", type -> type + ": " + COURSE_TYPES.get(type - 1) + " % upwind");
            List<Double> winds = boat.speeds().get(0);
            winds.forEach(wind -> speeds.figures(
                    Numbers.plain(wind) + " kt",
                    type -> Names.figure("%.4f", boat.speeds().get(type).get(winds.indexOf(wind)))));
            speeds.figures(
                    "Mean",
                    type -> Names.figure(
                            "%.4f",
                            boat.speeds().get(type).stream()
                                    .mapToDouble(kt -> kt)
                                    .average()
                                    .orElseThrow()));
            sections.add(new Report.Section("Speeds in knots", "", List.of(speeds.grid()), List.of()));
        }
        Grid inputs = new Grid.Of<>(boat.inputs())
                .words("Clause", input -> input.measure().clause())
                .words("Symbol", Calculation.Input::symbol)
                .figures("Value", Calculation.Input::written)
                .words("Unit", input -> input.measure().unit().symbol())
                .words("Meaning", input -> input.measure().words())
                .grid();
        Grid values = new Grid.Of<>(boat.values())
                .words("Clause", Calculation.Value::clause)
                .words("Symbol", Calculation.Value::symbol)
                .figures("Value", Calculation.Value::printed)
                .words("Unit", value -> value.unit().symbol())
                .words("Meaning", Calculation.Value::words)
                .grid();
        sections.add(new Report.Section("Measurements", "", List.of(inputs), List.of()));
        sections.add(new Report.Section("Calculation", "", List.of(values), List.of()));
        return sections;
    }

    /** A line for each boat and then her warnings, or with every certificate in full. */
    public static Report fleet(List<Calculation> boats, boolean inFull) {
        Grid.Of<Calculation> list =
                new Grid.Of<>(boats).words("Boat", Calculation::name).words("Rule", Calculation::rule);
        boats.stream()
                .flatMap(boat -> boat.headline().stream())
                .distinct()
                .forEach(symbol -> list.figures(
                        symbol,
                        boat -> boat.find(symbol)
                                .map(Calculation.Value::printed)
                                .orElse(null)));
        list.words("Certificate", boat -> !boat.faults().isEmpty() ? "not rated" : boat.refused() ? "refused" : null);
        List<String> remarks = boats.stream()
                .flatMap(boat -> boat.warnings().stream().map(warning -> boat.name() + ": " + warning))
                .toList();
        List<Report.Section> sections = new ArrayList<>(
                List.of(new Report.Section("Boats", "", List.of(list.grid()), inFull ? List.of() : remarks)));
        for (Calculation boat : inFull ? boats : List.<Calculation>of()) {
            sections.add(
                    boat.faults().isEmpty()
                            ? new Report.Section(
                                    title(boat),
                                    headline(boat),
                                    sections(boat).stream()
                                            .flatMap(part -> part.grids().stream())
                                            .toList(),
                                    notes(boat).stream().skip(1).toList())
                            : new Report.Section(title(boat), boat.complaint(), List.of(), List.of()));
        }
        return new Report("Ratings", List.of(), sections);
    }
}
