package org.telltale.notation;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.telltale.regatta.BadInput;
import org.telltale.words.Phrase;

/** A value in a JSON document that knows its own path, so that every complaint names it. Null is the same as absent. */
public record Field(JsonNode node, String path) {
    private static final int LONGEST_ID = 200;

    public static Field root(JsonNode node) {
        return new Field(node, "");
    }

    public boolean isAbsent() {
        return node.isMissingNode() || node.isNull();
    }

    public BadInput fault(String cause) {
        return fault(Phrase.plain(cause));
    }

    public BadInput fault(Phrase cause) {
        return new BadInput(path.isEmpty() ? "top level" : path, cause);
    }

    private BadInput expected(String wanted) {
        return unlike(found -> Phrase.plain("expected " + wanted + ", found " + found));
    }

    private BadInput unlike(Function<String, Phrase> complaint) {
        String found = node.isObject()
                ? "an object"
                : node.isArray() ? "a list" : node.isTextual() ? BadInput.quote(node.asText()) : node.asText();
        return fault(isAbsent() ? Phrase.of("is missing") : complaint.apply(found));
    }

    public Field get(String name) {
        if (!isAbsent() && !node.isObject()) {
            throw expected("an object");
        }
        return new Field(node.path(name), path.isEmpty() ? name : path + "." + name);
    }

    /** An object's members, in order. */
    public Map<String, Field> members() {
        if (!isAbsent() && !node.isObject()) {
            throw expected("an object");
        }
        Map<String, Field> members = new LinkedHashMap<>();
        node.fieldNames().forEachRemaining(name -> members.put(name, get(name)));
        return members;
    }

    /** Other members are kept, unless they look like a slip for one of these, which would be silently lost. */
    public Field object(String... known) {
        if (!node.isObject()) {
            throw expected("an object");
        }
        List<String> names = List.of(known);
        node.fieldNames().forEachRemaining(name -> {
            if (!names.contains(name)) {
                Spelling.nearest(name, names).filter(meant -> !node.has(meant)).ifPresent(meant -> {
                    throw get(name).fault("is not a known field. Did you mean \"" + meant + "\"?");
                });
            }
        });
        return this;
    }

    /** For an object in which any other member would be meant to change the result. */
    public Field only(String... known) {
        object(known);
        members().forEach((name, member) -> {
            if (!List.of(known).contains(name)) {
                throw member.fault("is not known here. The fields are " + String.join(", ", known));
            }
        });
        return this;
    }

    public <T> List<T> list(Function<Field, T> reader) {
        if (!isAbsent() && !node.isArray()) {
            throw expected("a list");
        }
        List<T> items = new ArrayList<>();
        for (int i = 0; i < node.size(); i++) {
            items.add(reader.apply(new Field(node.get(i), path + "[" + i + "]")));
        }
        return List.copyOf(items);
    }

    public <T> @Nullable T orNull(Function<Field, T> reader) {
        return isAbsent() ? null : reader.apply(this);
    }

    public <T> T or(T fallback, Function<Field, T> reader) {
        return isAbsent() ? fallback : reader.apply(this);
    }

    /** A number serves too: sail numbers and ids are often written bare. */
    public String text() {
        if (!node.isTextual() && !node.isNumber()) {
            throw expected("text");
        }
        return node.asText().strip();
    }

    public String id() {
        String id = text();
        if (id.isEmpty() || id.length() > LONGEST_ID || id.chars().anyMatch(Character::isISOControl)) {
            throw fault(Phrase.of("must be one line of 1 to {0} characters", LONGEST_ID));
        }
        return id;
    }

    public boolean flag() {
        if (!isAbsent() && !node.isBoolean()) {
            throw expected("true or false");
        }
        return node.asBoolean();
    }

    public double number(double least, double most) {
        if (!node.isNumber()) {
            throw unlike(found -> Phrase.of("expected a number, found {0}", found));
        }
        return here(() -> Numbers.within(node.doubleValue(), least, most));
    }

    public BigDecimal decimal(double least, double most) {
        return BigDecimal.valueOf(number(least, most));
    }

    public int whole(int least, int most) {
        double number = number(least, most);
        if (number != Math.rint(number)) {
            throw unlike(found -> Phrase.of("expected a whole number, found {0}", found));
        }
        return (int) number;
    }

    public Instant time(ZoneId zone) {
        String text = node.isNumber() ? Numbers.plain(number(0, 1e13)) : text();
        return here(() -> Times.parse(text, zone));
    }

    /** One of a few words, in any letter case. */
    public <T> T choice(Map<String, T> choices) {
        String text = text();
        for (var choice : choices.entrySet()) {
            if (choice.getKey().equalsIgnoreCase(text)) {
                return choice.getValue();
            }
        }
        throw fault(Phrase.of(
                "\"{0}\" is not one of {1}",
                BadInput.excerpt(text), String.join(", ", new TreeSet<>(choices.keySet()))));
    }

    /** A constant, written in lower case with dashes. */
    public <T extends Enum<T>> T choice(Class<T> type) {
        return choice(Arrays.stream(type.getEnumConstants()).collect(Collectors.toMap(Spelling::word, value -> value)));
    }

    private <T> T here(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (BadInput e) {
            throw fault(e.phrase());
        }
    }
}
