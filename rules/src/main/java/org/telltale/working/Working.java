package org.telltale.working;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.telltale.standings.Explanation;
import org.telltale.words.Phrase;

/** Takes down the steps of a calculation as the rules make it, so that an explanation cannot differ from the result. */
public final class Working {
    /** For scoring that nobody has asked to see. */
    public static final Working OFF = new Working();

    private static final Pattern GAP = Pattern.compile("\\{}");

    private final List<Explanation.Step> steps = new ArrayList<>();

    public boolean isOn() {
        return this != OFF;
    }

    /**
     * Notes a step.
     *
     * @param sum such as {@code "{} × {} = {} s"}. What follows the last equals sign is the value.
     */
    public void note(String rule, Phrase what, String sum, Object... figures) {
        if (isOn()) {
            int equals = sum.lastIndexOf(" = ");
            Iterator<Object> next = Arrays.asList(figures).iterator();
            Phrase calculation = equals < 0 ? null : fill(sum.substring(0, equals), next);
            Phrase value = fill(sum.substring(equals < 0 ? 0 : equals + 3), next);
            boolean idle = calculation == null || value.english().equals(calculation.english());
            steps.add(new Explanation.Step(what, idle ? null : calculation, value, rule));
        }
    }

    /** The same for a step whose words have no arguments, and so are their own key. */
    public void note(String rule, String what, String sum, Object... figures) {
        if (isOn()) {
            note(rule, Phrase.plain(what), sum, figures);
        }
    }

    /** One side of a sum is a key once its gaps are numbered. Bare arithmetic needs none. */
    private static Phrase fill(String side, Iterator<Object> figures) {
        List<Object> arguments = new ArrayList<>();
        String key = GAP.matcher(side).replaceAll(gap -> {
            Object figure = figures.next();
            arguments.add(figure instanceof Phrase ? figure : shown(figure));
            return "{" + (arguments.size() - 1) + "}";
        });
        Phrase phrase = new Phrase(key, arguments);
        String english = phrase.english();
        return english.chars().anyMatch(Character::isLetter) ? phrase : Phrase.plain(english);
    }

    /** Six decimals are enough to repeat any rounding on a calculator. */
    public static String shown(Object figure) {
        if (figure instanceof Collection<?> figures) {
            return figures.stream().map(Working::shown).collect(Collectors.joining(", "));
        }
        Object decimal = figure instanceof Double value ? BigDecimal.valueOf(value) : figure;
        return decimal instanceof BigDecimal value
                ? value.setScale(6, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString()
                : String.valueOf(figure);
    }

    public List<Explanation.Step> steps() {
        return List.copyOf(steps);
    }
}
