package org.telltale.handicap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.telltale.regatta.CourseType;
import org.telltale.regatta.Scoring;
import org.telltale.regatta.ScoringWind;
import org.telltale.regatta.Unscorable;
import org.telltale.words.Phrase;

/** The list of scoring methods. */
public final class Methods {
    private Methods() {}

    /** A method that needs more than is known of the race is {@link Unscorable}. */
    public static Handicap of(Scoring scoring, List<Entry> entries, Stretch stretch) {
        if (scoring instanceof Scoring.Pcs pcs) {
            return new PerformanceCurveScoring(pcs, entries, stretch);
        }
        return new ByFormula(formula(scoring, entries, stretch), entries);
    }

    private static Formula formula(Scoring scoring, List<Entry> entries, Stretch stretch) {
        if (scoring instanceof Scoring.Scratch) {
            return new Scratch();
        } else if (scoring instanceof Scoring.TimeOnTime rule) {
            return new TimeOnTime(new SingleNumber(rule.rating(), stretch).factors(entries));
        } else if (scoring instanceof Scoring.TimeOnDistance rule) {
            return new TimeOnDistance(
                    new SingleNumber(rule.rating(), stretch)::allowance, rule.base(), entries, stretch);
        } else if (scoring instanceof Scoring.Portsmouth rule) {
            return new Portsmouth(rule);
        } else if (scoring instanceof Scoring.PhrfTimeOnTime rule) {
            return new Phrf(rule);
        } else if (scoring instanceof Scoring.PerformanceLine rule) {
            return new PerformanceLine(rule, stretch);
        } else if (scoring instanceof Scoring.TripleNumber rule) {
            return new TripleNumber(rule, stretch);
        } else if (scoring instanceof Scoring.IorTimeOnTime rule) {
            return new TimeOnTime(Ior.factors(rule.rating()));
        } else if (scoring instanceof Scoring.IorTimeOnDistance rule) {
            return new TimeOnDistance(Ior.allowances(rule.rating()), rule.base(), entries, stretch);
        } else if (scoring instanceof Scoring.IorTimeAndDistance) {
            return new Ior(stretch);
        } else if (scoring instanceof Scoring.Npv rule) {
            return new Npv(rule);
        } else if (scoring instanceof Scoring.Rpo rule) {
            return new Rpo(rule, stretch);
        }
        throw new Unscorable(((Scoring.None) scoring).reason());
    }

    /** What a race can be compared under, by name. Whether its ratings and its course allow each is for the trial to show. */
    public static Map<String, Scoring> forComparison(Stretch course, @Nullable Integer year) {
        Map<String, Scoring> methods = new LinkedHashMap<>();
        trials(course, year).forEach((name, scoring) -> methods.put(name.english(), scoring));
        return methods;
    }

    /** The same, with each name as a phrase. */
    public static Map<Phrase, Scoring> trials(Stretch course, @Nullable Integer year) {
        Map<Phrase, Scoring> methods = new LinkedHashMap<>();
        Consumer<Scoring> add = scoring -> methods.put(Phrase.plain(scoring.method()), scoring);
        add.accept(new Scoring.Scratch());
        add.accept(new Scoring.Pcs(new ScoringWind.BestBoat(), false, false, null));
        add.accept(new Scoring.TimeOnTime(Scoring.Rating.at("tot")));
        add.accept(new Scoring.TimeOnDistance(Scoring.Rating.at("tod"), null));
        for (SingleNumber.Pair pair : SingleNumber.Pair.values()) {
            methods.put(Phrase.of("tot {0}", pair.factor), new Scoring.TimeOnTime(Scoring.Rating.at(pair.factor)));
            methods.put(
                    Phrase.of("tod {0}", pair.allowance),
                    new Scoring.TimeOnDistance(Scoring.Rating.at(pair.allowance), null));
        }
        add.accept(new Scoring.PerformanceLine(false));
        boolean inshore =
                course.type() == null ? !course.legs().isEmpty() : course.type() == CourseType.WINDWARD_LEEWARD;
        for (var band :
                TripleNumber.suggested(course).map(List::of).orElse(List.of(Scoring.TripleNumber.Band.values()))) {
            methods.put(
                    Phrase.of("triple-number {0}", TripleNumber.word(band)), new Scoring.TripleNumber(band, inshore));
        }
        add.accept(new Scoring.Portsmouth("py"));
        add.accept(Scoring.PhrfTimeOnTime.USUAL);
        methods.put(Phrase.of("tod phrf"), new Scoring.TimeOnDistance(Scoring.Rating.at("phrf"), null));
        add.accept(new Scoring.IorTimeOnTime("ior.ratingFt"));
        add.accept(new Scoring.IorTimeOnDistance("ior.ratingFt", null));
        add.accept(new Scoring.IorTimeAndDistance());
        add.accept(new Scoring.Npv(true, year));
        add.accept(new Scoring.Rpo(null, null, 3));
        return methods;
    }
}
