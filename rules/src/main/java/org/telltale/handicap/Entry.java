package org.telltale.handicap;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.measured.Calculation;
import org.telltale.measured.Measurements;
import org.telltale.measured.RatingSystem;
import org.telltale.measurement.Measurer;
import org.telltale.pcs.Certificate;
import org.telltale.pcs.PerformanceCurve;
import org.telltale.regatta.Boat;
import org.telltale.regatta.CourseType;
import org.telltale.regatta.Race;
import org.telltale.regatta.Ratings;
import org.telltale.regatta.Unscorable;
import org.telltale.words.Phrase;
import org.telltale.working.Working;

/** A boat with the ratings that she carries in one race. */
public final class Entry {
    private final Boat boat;
    private final Ratings ratings;
    private final Map<RatingSystem, Optional<Calculation>> calculations = new EnumMap<>(RatingSystem.class);
    private @Nullable Certificate certificate;

    private Entry(Boat boat, Ratings ratings) {
        this.boat = boat;
        this.ratings = ratings;
    }

    public Entry(Boat boat) {
        this(boat, boat.ratings());
    }

    /** These boats in a race. Ratings hold at every moment, whenever the result that carries them counts. */
    public static List<Entry> inRace(List<Entry> entries, Race race) {
        Map<String, Ratings> own = new HashMap<>();
        race.results().stream()
                .filter(result -> !result.ratings().equals(Ratings.NONE))
                .forEach(result -> own.merge(result.boat(), result.ratings(), Ratings::overriddenBy));
        return entries.stream()
                .map(entry -> own.containsKey(entry.id())
                        ? new Entry(entry.boat, entry.ratings.overriddenBy(own.get(entry.id())))
                        : entry)
                .toList();
    }

    /** The figure of each boat that has one. */
    static Stream<BigDecimal> figures(List<Entry> entries, Formula.Figure figure) {
        return entries.stream().flatMap(entry -> ifUsable(() -> figure.of(entry, Working.OFF)).stream());
    }

    private static <T> Optional<T> ifUsable(Supplier<T> rating) {
        try {
            return Optional.of(rating.get());
        } catch (Unscorable e) {
            return Optional.empty();
        }
    }

    public Boat boat() {
        return boat;
    }

    public String id() {
        return boat.id();
    }

    public String label() {
        return boat.label();
    }

    public Ratings ratings() {
        return ratings;
    }

    /** One of her ratings. The bounds catch one of another kind, or in other units. */
    BigDecimal number(String path, double least, double most, Working working) {
        BigDecimal number = ratings.number(path);
        if (number.doubleValue() < least || number.doubleValue() > most) {
            throw new Unscorable(Phrase.of(
                    "ratings.{0} is {1}, not between {2} and {3}",
                    path, number, Working.shown(least), Working.shown(most)));
        }
        BigDecimal usable = number.abs().doubleValue() < 1e-9 ? BigDecimal.ZERO : number;
        if (working.isOn()) {
            working.note("Rating", Phrase.of("Her {0}", path), "{}", usable);
        }
        return usable;
    }

    /** Her measurements worked through a rule, if she has any. */
    public Optional<Calculation> calculation(RatingSystem system) {
        return calculations.computeIfAbsent(
                system,
                first -> Measurements.among(ratings, system, label()).map(measured -> Measurer.rate(measured, null)));
    }

    /** A value from her measurements. With faults in them, or no certificate, she is {@link Unscorable}. */
    Optional<BigDecimal> measured(RatingSystem system, String symbol, Working working) {
        return calculation(system).map(hers -> {
            if (!hers.faults().isEmpty()) {
                throw new Unscorable(Phrase.of("her measurements need correcting: {0}", hers.complaintPhrase()));
            }
            if (hers.refused()) {
                throw new Unscorable(Phrase.of("the rule refuses her a certificate, for want of stability"));
            }
            working.note(hers.rule(), Phrase.of("Her {0}, from her measurements", symbol), "{}", hers.number(symbol));
            return hers.number(symbol);
        });
    }

    boolean hasCertificate() {
        return ifUsable(this::certificate).isPresent();
    }

    boolean hasRow(CourseType type) {
        return ifUsable(() -> certificate().curve(type)).isPresent();
    }

    /** Her seconds per mile over a course in a wind, if her certificate tells. */
    public Optional<Double> allowance(Stretch course, double windKt) {
        return curve(course).map(curve -> curve.allowance(windKt));
    }

    public Optional<PerformanceCurve> curve(Stretch course) {
        return course.type() == null && !Stretch.hasWind(course.legs())
                ? Optional.empty()
                : ifUsable(() -> course.curve(certificate()));
    }

    /** The least wind of her certificate's table. */
    public Optional<Double> lowestWindKt() {
        return ifUsable(() -> certificate().windsKt().get(0));
    }

    /** Her certificate, if it gives her speed at every angle. */
    public Optional<Certificate> polars() {
        return ifUsable(() -> certificate().withPolars());
    }

    /** A boat that has none is {@link Unscorable}. */
    Certificate certificate() {
        if (certificate == null) {
            certificate = new Certificate(ratings);
        }
        return certificate;
    }
}
