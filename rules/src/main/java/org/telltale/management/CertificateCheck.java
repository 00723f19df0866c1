package org.telltale.management;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telltale.regatta.Boat;
import org.telltale.regatta.Ratings;
import org.telltale.regatta.Regatta;
import org.telltale.words.Phrase;
import org.telltale.working.Working;

/** What is wrong with a regatta's ORC certificates, by ORC 301 to 303. */
public final class CertificateCheck {
    /** By category of the Offshore Special Regulations. */
    private static final List<Double> LEAST_STABILITY = List.of(120.0, 115.0, 110.0);

    private CertificateCheck() {}

    public record Warning(String boat, Phrase textPhrase) {
        public Warning(String boat, String text) {
            this(boat, Phrase.plain(text));
        }

        public String text() {
            return textPhrase.english();
        }
    }

    /** A certificate's year is that of its issue. It runs out with that year. */
    public static List<Warning> of(Regatta regatta, Instant now) {
        List<Boat> certified = regatta.boats().stream()
                .filter(boat -> boat.ratings().has("orc.Allowances.WindSpeeds"))
                .toList();
        List<Instant> starts = regatta.starts();
        int sailedIn = (starts.isEmpty() ? now : starts.get(starts.size() - 1))
                .atZone(regatta.timeZone())
                .getYear();
        Optional<Integer> usualYear = commonest(certified.stream().flatMap(boat -> year(boat.ratings()).stream()));
        OptionalInt category = regatta.races().stream()
                .flatMap(race -> Stream.ofNullable(race.conduct().category()))
                .mapToInt(Integer::intValue)
                .min();
        List<Warning> warnings = new ArrayList<>();
        for (Boat boat : certified) {
            Consumer<Phrase> warn = text -> warnings.add(new Warning(boat.id(), text));
            year(boat.ratings()).ifPresent(year -> {
                if (year < sailedIn) {
                    warn.accept(Phrase.of(
                            "Her certificate is from {0}, and has expired unless her authority's season runs on.",
                            year));
                }
                if (!usualYear.equals(Optional.of(year))) {
                    warn.accept(Phrase.of(
                            "Her certificate is from {0} and most are from {1}. All must come from one year's VPP.",
                            year, usualYear.orElseThrow()));
                }
            });
            boat.ratings()
                    .text("orc.ReplacedBy")
                    .ifPresent(newer -> warn.accept(
                            Phrase.of("Her certificate has been replaced by {0}. Only the newest counts.", newer)));
            if (category.orElse(LEAST_STABILITY.size()) < LEAST_STABILITY.size()) {
                double least = LEAST_STABILITY.get(category.getAsInt());
                boat.ratings()
                        .figure("orc.Stability_Index")
                        .filter(index -> index < least)
                        .ifPresent(index -> warn.accept(Phrase.of(
                                "Her stability index is {0}, and category {1} asks for {2}.",
                                Working.shown(index), category.getAsInt(), Working.shown(least))));
            }
        }
        Map<String, Boat> bySail = new HashMap<>();
        for (Boat boat : certified) {
            Boat twin = bySail.put(
                    boat.ratings().text("orc.SailNo").orElse(boat.id())
                            + boat.ratings().text("orc.YachtName").orElse(""),
                    boat);
            if (twin != null) {
                warnings.add(
                        new Warning(
                                boat.id(),
                                Phrase.of(
                                        "She is entered twice. Only her newest certificate counts, and of one kind: standard, double-handed or non-spinnaker.")));
            }
        }
        return warnings;
    }

    static Optional<Integer> year(Ratings ratings) {
        return ratings.text("orc.IssueDate")
                .filter(date -> date.matches("\\d{4}-.*"))
                .map(date -> Integer.valueOf(date.substring(0, 4)));
    }

    /** Of equals, the latest. */
    private static Optional<Integer> commonest(Stream<Integer> years) {
        return years.collect(Collectors.groupingBy(year -> year, Collectors.counting())).entrySet().stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey);
    }
}
