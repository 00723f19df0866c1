package org.telltale.regatta;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.telltale.words.Phrase;

/**
 * A boat's ratings by path, such as {@code tot} or {@code orc.Allowances.Beat}. Nothing is judged until a method asks
 * for it, so that a fault in one rating costs only the races that need it.
 *
 * @param rubbish values that are neither a number nor a row of numbers, as written
 */
public record Ratings(Map<String, BigDecimal> numbers, Map<String, List<Double>> rows, Map<String, String> rubbish) {
    public static final Ratings NONE = new Ratings(Map.of(), Map.of(), Map.of());

    /** What NPV's and RPO's certificates print. Whatever else stands beside them is a measurement. */
    public static final Set<String> PRINTED =
            Set.of("npv.ratingM", "npv.ageFactor", "rpo.gph", "rpo.upwindVmg", "rpo.downwindVmg", "rpo.meanVmg");

    public boolean has(String path) {
        return numbers.containsKey(path) || rows.containsKey(path) || rubbish.containsKey(path);
    }

    public BigDecimal number(String path) {
        BigDecimal number = numbers.get(path);
        if (number == null) {
            throw unusable(path, false);
        }
        return number;
    }

    public Optional<Double> figure(String path) {
        return Optional.ofNullable(numbers.get(path)).map(BigDecimal::doubleValue);
    }

    public Optional<String> text(String path) {
        return Optional.ofNullable(rubbish.get(path));
    }

    /** Tells one certificate's table from another's. Lists, maps and doubles have the same hash in every Java. */
    public String digestOfCertificate() {
        Map<String, List<Double>> table = new HashMap<>(rows);
        table.keySet().removeIf(path -> !path.startsWith("orc.Allowances."));
        return Integer.toHexString(
                new TreeMap<>(table).entrySet().stream().toList().hashCode());
    }

    public List<Double> row(String path) {
        List<Double> row = rows.get(path);
        if (row == null) {
            throw unusable(path, true);
        }
        return row;
    }

    private Unscorable unusable(String path, boolean asRow) {
        if (!has(path)) {
            return new Unscorable(Phrase.of("ratings.{0} is missing", path));
        }
        Phrase reason = Phrase.of(asRow ? "ratings.{0} is not a row of numbers" : "ratings.{0} is not a number", path);
        String written = rubbish.get(path);
        return new Unscorable(written == null ? reason : Phrase.of("{0}: {1}", reason, BadInput.quote(written)));
    }

    public Ratings overriddenBy(Ratings other) {
        if (other.equals(NONE)) {
            return this;
        }
        return new Ratings(
                merged(numbers, other.numbers, other),
                merged(rows, other.rows, other),
                merged(rubbish, other.rubbish, other));
    }

    private static <T> Map<String, T> merged(Map<String, T> mine, Map<String, T> theirs, Ratings other) {
        Map<String, T> merged = new HashMap<>(mine);
        // Figures of two certificates, or of two measurements, never mix.
        List<String> whole = Stream.of("orc.Allowances.WindSpeeds", "npv.LOA", "rpo.DSPL")
                .filter(other::has)
                .map(path -> path.substring(0, 4))
                .toList();
        merged.keySet().removeIf(path -> other.has(path) || whole.stream().anyMatch(path::startsWith));
        merged.putAll(theirs);
        return merged;
    }
}
