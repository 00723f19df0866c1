package org.telltale.measured;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.telltale.words.Phrase;

/**
 * A boat worked through a rule: her certificate, unless there are faults or the rule refuses her one.
 *
 * @param headline the symbols of the values that she races under
 * @param speeds RPO's table: a row of winds, and then one of speeds for each course type
 */
public record Calculation(
        String rule,
        String name,
        List<Input> inputs,
        List<Value> values,
        List<String> headline,
        List<List<Double>> speeds,
        List<Fault> faults,
        boolean refused,
        List<Phrase> warningPhrases) {

    public Calculation(
            String rule,
            String name,
            List<Input> inputs,
            List<Value> values,
            List<String> headline,
            List<List<Double>> speeds,
            List<String> warnings,
            List<Fault> faults,
            boolean refused) {
        this(rule, name, inputs, values, headline, speeds, faults, refused, Phrase.plain(warnings));
    }

    public List<String> warnings() {
        return Phrase.english(warningPhrases);
    }

    public record Input(String symbol, Measure measure, String written) {}

    public record Value(String symbol, String clause, String words, Unit unit, BigDecimal value) {
        /** As the certificate has it. One that the rule itself rounds keeps its own decimals. */
        public String printed() {
            return value.setScale(Math.min(value.scale(), unit.decimals()), RoundingMode.HALF_UP)
                    .toPlainString();
        }

        public String withUnit() {
            return (printed() + " " + unit.symbol()).strip();
        }
    }

    /** The clause is empty for a name that the rule does not have. */
    public record Fault(String symbol, String clause, Phrase causePhrase) {
        public static final String MISSING = "is missing";

        public Fault(String symbol, String clause, String cause) {
            this(symbol, clause, Phrase.plain(cause));
        }

        public String cause() {
            return causePhrase.english();
        }

        /** With its symbol and its clause. */
        public Phrase phrase() {
            return Phrase.of("{0}: {1}", symbol + (clause.isEmpty() ? "" : " (" + clause + ")"), causePhrase);
        }

        public String text() {
            return phrase().english();
        }
    }

    public Optional<Value> find(String symbol) {
        return values.stream().filter(value -> value.symbol.equals(symbol)).findFirst();
    }

    public BigDecimal number(String symbol) {
        return find(symbol).orElseThrow().value;
    }

    public List<Value> headlineValues() {
        return headline.stream().flatMap(symbol -> find(symbol).stream()).toList();
    }

    /** Every fault, on one line. */
    public String complaint() {
        return complaintPhrase().english();
    }

    public Phrase complaintPhrase() {
        return Phrase.joined("; ", faults.stream().map(Fault::phrase).toList());
    }
}
