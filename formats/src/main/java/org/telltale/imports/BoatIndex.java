package org.telltale.imports;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.notation.Spelling;
import org.telltale.regatta.Boat;

/** Finds the boats that a sail number and a name may mean. Neither is unique, and either may be missing. */
final class BoatIndex {
    private final List<Boat> boats;
    private final Map<String, List<Boat>> byId;
    private final Map<String, List<Boat>> bySail;
    private final Map<String, List<Boat>> byDigits;
    private final Map<String, List<Boat>> byName;

    BoatIndex(List<Boat> boats) {
        this.boats = boats;
        byId = index(Boat::id);
        bySail = index(boat -> key(boat.sailNumber()));
        byDigits = index(boat -> digits(key(boat.sailNumber())));
        byName = index(boat -> key(boat.name()));
    }

    private Map<String, List<Boat>> index(Function<Boat, String> key) {
        return boats.stream().filter(boat -> !key.apply(boat).isEmpty()).collect(Collectors.groupingBy(key));
    }

    /** {@code ISR 40}, {@code isr-40} and {@code ISR40} are one. */
    static String key(@Nullable String text) {
        return text == null ? "" : Spelling.bare(text);
    }

    /** Whether both are given, and differ by more than added words, such as a sponsor's name. */
    static boolean areOtherNames(@Nullable String one, @Nullable String other) {
        String first = key(one);
        String second = key(other);
        return !first.isEmpty()
                && !second.isEmpty()
                && !first.equals(second)
                && !isPartOf(one, other)
                && !isPartOf(other, one);
    }

    private static boolean isPartOf(@Nullable String part, @Nullable String whole) {
        return words(whole).containsAll(words(part));
    }

    private static List<String> words(@Nullable String name) {
        return name == null
                ? List.of()
                : Stream.of(name.split("[^\\p{L}\\p{M}\\p{N}]+", -1))
                        .map(BoatIndex::key)
                        .filter(word -> !word.isEmpty())
                        .toList();
    }

    /** Whether a certificate names another boat than her, by her entry and by the certificate that she has. */
    static boolean isOfAnother(JsonNode certificate, Boat boat) {
        String name = certificate.path("YachtName").asText("");
        List<String> hers = Stream.concat(Stream.ofNullable(boat.name()), boat.ratings().text("orc.YachtName").stream())
                .filter(each -> !key(each).isEmpty())
                .toList();
        return !hers.isEmpty() && hers.stream().allMatch(each -> areOtherNames(each, name));
    }

    private static String digits(String sail) {
        return sail.replaceAll("\\D", "");
    }

    Optional<Boat> withId(String id) {
        return byId.getOrDefault(id, List.of()).stream().findFirst();
    }

    List<Boat> matching(String sailNumber, String name) {
        String sail = key(sailNumber);
        List<Boat> named = byName.getOrDefault(key(name), List.of());
        List<Boat> numbered = bySail.getOrDefault(sail, List.of());
        if (numbered.isEmpty()) {
            // One side often leaves out the country's letters.
            numbered = byDigits.getOrDefault(digits(sail), List.of()).stream()
                    .filter(boat ->
                            sail.equals(digits(sail)) || key(boat.sailNumber()).equals(digits(sail)))
                    .toList();
        }
        List<Boat> both = numbered.stream().filter(named::contains).toList();
        if (!both.isEmpty() || !numbered.isEmpty()) {
            return both.isEmpty() ? numbered : both;
        }
        return named.stream()
                .filter(boat -> sail.isEmpty() || boat.sailNumber() == null)
                .toList();
    }

    static String describe(List<Boat> boats) {
        return boats.stream()
                .map(boat -> boat.label() + " (id " + boat.id() + ")")
                .collect(Collectors.joining(" and "));
    }
}
