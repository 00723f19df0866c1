package org.telltale.measurement;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.telltale.measured.Calculation;
import org.telltale.measured.Measure;
import org.telltale.measured.Measurements;
import org.telltale.measured.RatingSystem;
import org.telltale.measured.Unit;
import org.telltale.regatta.BadInput;
import org.telltale.words.Phrase;
import org.telltale.working.Rounding;
import org.telltale.working.Working;

/**
 * The measurer's page. It hands out measurements and takes down each value beside its clause. One that is missing or
 * wrong is noted and reads as NaN, which fails every comparison, so the work goes on and all faults are found at once.
 */
final class Worksheet {
    private static final int KEPT_DECIMALS = 6;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d{1,12}\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");
    private static final Pattern INDEX = Pattern.compile("\\[\\d+]");
    private static final Map<RatingSystem, Map<String, Measure>> FORMS = Arrays.stream(RatingSystem.values())
            .collect(Collectors.toMap(
                    system -> system,
                    system -> system.measures().collect(Collectors.toMap(Measure::symbol, measure -> measure))));

    private final Measurements boat;
    private final Map<String, Measure> form;
    private final Map<String, Double> numbers = new HashMap<>();
    private final Map<String, Calculation.Input> used = new LinkedHashMap<>();
    private final List<Calculation.Value> values = new ArrayList<>();
    private final List<Phrase> warnings = new ArrayList<>();
    private final Map<String, Calculation.Fault> faults = new LinkedHashMap<>();
    private final List<Calculation.Fault> incalculable = new ArrayList<>();
    private boolean refused;

    Worksheet(Measurements boat) {
        this.boat = boat;
        form = requireNonNull(FORMS.get(boat.system()));
        boat.written().forEach(this::judge);
    }

    private @Nullable Measure find(String symbol) {
        return form.get(symbol.indexOf('[') < 0 ? symbol : INDEX.matcher(symbol).replaceAll("[]"));
    }

    private void judge(String symbol, String written) {
        Measure measure = find(symbol);
        if (measure == null) {
            fault(
                    symbol,
                    "",
                    form.keySet().stream()
                            .filter(symbol::equalsIgnoreCase)
                            .findFirst()
                            .map(meant -> Phrase.of("is not a measurement of this rule. Did you mean {0}?", meant))
                            .orElse(Phrase.of("is not a measurement of this rule")));
        } else if (measure.unit() == Unit.CHOICE && !measure.choices().contains(asWord(written))) {
            fault(
                    symbol,
                    Phrase.of(
                            "\"{0}\" is not one of {1}",
                            BadInput.excerpt(written), String.join(", ", measure.choices())));
        } else if (measure.unit().isNumber()) {
            String plain = written.strip().replace(',', '.').replace('−', '-');
            double number = NUMBER.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
            if (Double.isNaN(number)) {
                fault(symbol, Phrase.of("\"{0}\" is not a number", BadInput.excerpt(written)));
            } else if (number < measure.least() || number > measure.most()) {
                fault(symbol, outOfBounds(measure, number));
            } else if (measure.unit() == Unit.WHOLE && number != Math.rint(number)) {
                fault(symbol, Phrase.of("must be a whole number"));
            } else {
                numbers.put(symbol, number);
            }
        }
    }

    private static String asWord(String written) {
        String word = written.strip().toLowerCase(Locale.ROOT).replace(' ', '-');
        return Map.of("true", "yes", "false", "no", "centerboard", "centreboard")
                .getOrDefault(word, word);
    }

    private static Phrase outOfBounds(Measure measure, double number) {
        DoublePredicate fits =
                factor -> number * factor >= measure.least() && number * factor <= measure.most() && number > 0;
        String symbol = measure.unit().symbol();
        Phrase figures = Phrase.of(
                "{0} is not between {1} and {2}",
                Working.shown(number), Working.shown(measure.least()), Working.shown(measure.most()));
        Phrase bounds = symbol.isEmpty() ? figures : Phrase.of("{0} {1}", figures, Phrase.plain(symbol));
        return switch (measure.unit()) {
            case M ->
                fits.test(0.01) || fits.test(0.001)
                        ? Phrase.of("{0}. Is it in centimetres or millimetres?", bounds)
                        : bounds;
            case MM -> fits.test(1000) ? Phrase.of("{0}. Is it in metres?", bounds) : bounds;
            case KG -> fits.test(1000) ? Phrase.of("{0}. Is it in tonnes?", bounds) : bounds;
            default -> bounds;
        };
    }

    boolean has(String symbol) {
        return boat.written().containsKey(symbol);
    }

    boolean hasAny(String... symbols) {
        return Arrays.stream(symbols).anyMatch(this::has);
    }

    boolean hasPart(String prefix) {
        return boat.written().keySet().stream().anyMatch(symbol -> symbol.startsWith(prefix));
    }

    /** The prefix of each sail in a list, such as {@code headsails[0].}. */
    List<String> each(String list) {
        return boat.written().keySet().stream()
                .filter(symbol -> symbol.startsWith(list + "["))
                .map(symbol -> symbol.substring(0, symbol.indexOf(']') + 1) + ".")
                .distinct()
                .toList();
    }

    /** Empty if it is missing. */
    String text(String symbol) {
        String written = boat.written().get(symbol);
        if (written == null) {
            fault(symbol, Phrase.plain(Calculation.Fault.MISSING));
            return "";
        }
        used.putIfAbsent(symbol, new Calculation.Input(symbol, requireNonNull(find(symbol)), written));
        return written;
    }

    double get(String symbol) {
        text(symbol);
        return numbers.getOrDefault(symbol, Double.NaN);
    }

    double or(String symbol, double otherwise) {
        return has(symbol) ? get(symbol) : otherwise;
    }

    /** Empty if it is missing or wrong. */
    String word(String symbol) {
        String word = asWord(text(symbol));
        return faults.containsKey(symbol) ? "" : word;
    }

    String word(String symbol, String otherwise) {
        return has(symbol) ? word(symbol) : otherwise;
    }

    /** A measurement that cannot be over a limit, which is named for the complaint. */
    double atMost(String symbol, double limit, String name) {
        double number = get(symbol);
        return number > limit
                ? fault(
                        symbol,
                        Phrase.of("{0} is more than {1}, {2}", Working.shown(number), name, Working.shown(limit)))
                : number;
    }

    double atLeast(String symbol, double limit, String name) {
        double number = get(symbol);
        return number < limit
                ? fault(
                        symbol,
                        Phrase.of("{0} is less than {1}, {2}", Working.shown(number), name, Working.shown(limit)))
                : number;
    }

    double value(String symbol, String clause, String words, Unit unit, double value) {
        if (Double.isFinite(value)) {
            values.add(new Calculation.Value(
                    symbol,
                    clause,
                    words,
                    unit,
                    BigDecimal.valueOf(value).setScale(KEPT_DECIMALS, RoundingMode.HALF_UP)));
        } else {
            incalculable.add(
                    new Calculation.Fault(symbol, clause, Phrase.of("cannot be worked out from these measurements")));
        }
        return value;
    }

    /** A value that the rule itself rounds. */
    double rounded(String symbol, String clause, String words, Unit unit, int decimals, double value) {
        if (!Double.isFinite(value)) {
            return value(symbol, clause, words, unit, value);
        }
        BigDecimal rounded = Rounding.to(decimals, value);
        values.add(new Calculation.Value(symbol, clause, words, unit, rounded));
        return rounded.doubleValue();
    }

    /** A value that only wrong measurements can bring under a limit. */
    double above(double limit, String symbol, String clause, String words, Unit unit, double value, String suspects) {
        return value <= limit
                ? fault(
                        symbol,
                        clause,
                        Phrase.of("comes to {0}, which cannot be right. Check {1}", Rounding.to(3, value), suspects))
                : value(symbol, clause, words, unit, value);
    }

    Optional<Calculation.Value> valueOrInput(String symbol) {
        return values.stream()
                .filter(value -> value.symbol().equals(symbol))
                .findFirst()
                .or(() -> Optional.ofNullable(find(symbol))
                        .filter(measure -> numbers.containsKey(symbol))
                        .map(measure -> new Calculation.Value(
                                symbol,
                                measure.clause(),
                                measure.words(),
                                measure.unit(),
                                BigDecimal.valueOf(get(symbol)))));
    }

    double fault(String symbol, Phrase cause) {
        return fault(symbol, requireNonNull(find(symbol)).clause(), cause);
    }

    private double fault(String symbol, String clause, Phrase cause) {
        faults.putIfAbsent(symbol, new Calculation.Fault(symbol, clause, cause));
        numbers.remove(symbol);
        return Double.NaN;
    }

    void warnIf(boolean so, String clause, Phrase warning) {
        if (so) {
            warnings.add(Phrase.of("{0} ({1}).", warning, clause));
        }
    }

    /** For ORC's limits, which only the command line shows. */
    void warnIf(boolean so, String clause, String warning) {
        warnIf(so, clause, Phrase.plain(warning));
    }

    void refuse() {
        refused = true;
    }

    Calculation done(String rule, List<String> headline, List<List<Double>> speeds) {
        List<Calculation.Fault> all =
                List.copyOf(faults.isEmpty() ? incalculable.stream().limit(1).toList() : faults.values());
        List<String> unused = boat.written().keySet().stream()
                .filter(symbol -> !used.containsKey(symbol))
                .toList();
        if (all.isEmpty() && !unused.isEmpty()) {
            warnings.add(Phrase.of("Given, but not used for this boat: {0}.", String.join(", ", unused)));
        }
        List<String> order = boat.system().measures().map(Measure::symbol).toList();
        List<Calculation.Input> inputs = used.values().stream()
                .sorted(Comparator.comparingInt(
                        input -> input.symbol().contains("[") ? order.size() : order.indexOf(input.symbol())))
                .toList();
        return all.isEmpty()
                ? new Calculation(rule, boat.name(), inputs, values, headline, speeds, all, refused, warnings)
                : new Calculation(rule, boat.name(), inputs, List.of(), headline, List.of(), all, false, List.of());
    }
}
