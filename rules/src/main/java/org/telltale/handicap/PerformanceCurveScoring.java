package org.telltale.handicap;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.telltale.pcs.Certificate;
import org.telltale.pcs.PerformanceCurve;
import org.telltale.pcs.PerformanceCurve.ImpliedWind;
import org.telltale.regatta.Leg;
import org.telltale.regatta.Scoring;
import org.telltale.regatta.ScoringWind;
import org.telltale.regatta.Unscorable;
import org.telltale.words.Phrase;
import org.telltale.working.Rounding;
import org.telltale.working.Working;

/** ORC rule 402. */
final class PerformanceCurveScoring implements Handicap {
    private final Scoring.Pcs rule;
    private final Stretch stretch;
    private final double distanceNm;
    private final Map<String, Rated> fleet = new LinkedHashMap<>();
    private final Map<String, Phrase> problems = new HashMap<>();
    private final Map<Double, Rated> fastestByWind = new HashMap<>();

    /** @param allowance seconds per mile at a scoring wind */
    private record Rated(Entry entry, PerformanceCurve curve, DoubleUnaryOperator allowance) {
        double allowance(double windKt) {
            return allowance.applyAsDouble(windKt);
        }
    }

    PerformanceCurveScoring(Scoring.Pcs rule, List<Entry> entries, Stretch stretch) {
        this.rule = rule;
        this.stretch = stretch;
        distanceNm = stretch.distanceNm();
        requireCourse(stretch);
        for (Entry entry : entries) {
            try {
                fleet.put(entry.id(), rate(entry, stretch));
            } catch (Unscorable e) {
                problems.put(entry.id(), e.phrase());
            }
        }
    }

    private void requireCourse(Stretch stretch) {
        if (distanceNm <= 0 || (stretch.type() == null && stretch.legs().isEmpty())) {
            throw new Unscorable(Phrase.of("PCS needs a course: its waypoints, its legs, or its type and distanceNm"));
        }
        boolean recorded = rule.wind() instanceof ScoringWind.Recorded;
        if (recorded && stretch.type() != null) {
            throw new Unscorable(Phrase.of("the recorded wind needs a constructed course with the wind of each leg"));
        }
        for (int i = 0; i < stretch.legs().size() && stretch.type() == null; i++) {
            Leg leg = stretch.legs().get(i);
            if (leg.windDirectionDeg() == null) {
                throw new Unscorable(Phrase.of("leg {0} has no windDirectionDeg", i + 1));
            }
            if (recorded && leg.windSpeedKt() == null) {
                throw new Unscorable(Phrase.of("leg {0} has no windSpeedKt, which the recorded wind needs", i + 1));
            }
        }
    }

    private Rated rate(Entry entry, Stretch stretch) {
        PerformanceCurve curve = stretch.curve(entry.certificate());
        if (!(rule.wind() instanceof ScoringWind.Recorded)) {
            return new Rated(entry, curve, curve::allowance);
        }
        // ORC Scorer weights these by the distances as entered, and not to 0.01 NM.
        double enteredNm = stretch.legs().stream().mapToDouble(Leg::distanceNm).sum();
        double seconds = stretch.legs().stream()
                .filter(leg -> leg.distanceNm() > 0)
                .mapToDouble(leg -> leg.distanceNm() * recorded(entry.certificate(), leg))
                .sum();
        return new Rated(entry, curve, anyWind -> seconds / enteredNm);
    }

    @Override
    public Map<String, String> problems() {
        return problems.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, problem -> problem.getValue().english()));
    }

    @Override
    public @Nullable Phrase problem(String boat) {
        return problems.get(boat);
    }

    private Map<Run, ImpliedWind> impliedWinds(List<Run> runs) {
        Map<Run, ImpliedWind> winds = new LinkedHashMap<>();
        for (Run run : runs) {
            Rated boat = fleet.get(run.boat());
            if (boat != null) {
                winds.put(run, boat.curve.impliedWind(distanceNm * 3600 / run.elapsedSeconds()));
            }
        }
        return winds;
    }

    private double scoringWindKt(Map<Run, ImpliedWind> winds) {
        return rule.wind() instanceof ScoringWind.Fixed fixed ? fixed.speedKt() : highest(winds);
    }

    @Override
    public Corrections correct(List<Run> runs) {
        Map<Run, ImpliedWind> winds = impliedWinds(runs);
        if (winds.isEmpty()) {
            return Corrections.none(List.of());
        }
        double windKt = scoringWindKt(winds);
        Rated scratch = scratchBoat(windKt);
        Map<String, Corrected> corrected = new HashMap<>();
        winds.forEach((run, wind) -> corrected.put(run.boat(), correct(run, wind, windKt, scratch, Working.OFF)));
        Double oneWind = rule.wind() instanceof ScoringWind.BestBoat || rule.wind() instanceof ScoringWind.Fixed
                ? Double.valueOf(windKt)
                : null;
        return new Corrections(
                corrected, warnings(winds, oneWind), oneWind, rule.asTimeOnTime() ? null : scratch.entry.id());
    }

    @Override
    public void explain(Run hers, List<Run> runs, Working working) {
        Map<Run, ImpliedWind> winds = impliedWinds(runs);
        ImpliedWind wind = requireNonNull(winds.get(hers));
        double windKt = scoringWindKt(winds);
        Certificate certificate = requireNonNull(fleet.get(hers.boat())).entry.certificate();
        PcsWorking.curve(certificate, stretch, working);
        working.note(
                "ORC 402.8",
                "Her mean pace",
                "{} / {} NM = {} s/NM",
                hers.elapsedSeconds(),
                distanceNm,
                hers.elapsedSeconds() / distanceNm);
        working.note(
                "ORC 402.8",
                wind.clamped()
                        ? "Her implied wind: the end of her table, as her pace lies beyond it"
                        : "Her implied wind, where her curve gives that pace",
                "{} kt",
                wind.speedKt());
        if (rule.wind() instanceof ScoringWind.Fixed fixed) {
            working.note(
                    fixed.held() ? "ORC 402.11" : "ORC 402.12",
                    fixed.held()
                            ? "The scoring wind, as it stood when the result became final"
                            : "The scoring wind, set by the committee",
                    "{} kt",
                    windKt);
        } else if (rule.wind() instanceof ScoringWind.BestBoat) {
            String best = winds.keySet().stream()
                    .filter(run -> requireNonNull(winds.get(run)).speedKt() == windKt)
                    .max(Comparator.comparing(Run::setsWind))
                    .map(run -> requireNonNull(fleet.get(run.boat())).entry.label())
                    .orElseThrow();
            working.note(
                    "ORC 402.9",
                    Phrase.of("The scoring wind: the highest implied wind, that of {0}", best),
                    "{} kt",
                    windKt);
        } else if (rule.wind() instanceof ScoringWind.Recorded) {
            stretch.legs().stream()
                    .filter(leg -> leg.distanceNm() > 0)
                    .forEach(leg -> working.note(
                            "ORC 402.12",
                            Phrase.of(
                                    "Her allowance for {0} NM in the {1} kt recorded on that leg",
                                    Working.shown(leg.distanceNm()), Working.shown(requireNonNull(leg.windSpeedKt()))),
                            "{} s/NM",
                            recorded(certificate, leg)));
        }
        correct(hers, wind, windKt, scratchBoat(windKt), working);
    }

    private static double recorded(Certificate certificate, Leg leg) {
        return certificate.curve(List.of(leg)).allowance(requireNonNull(leg.windSpeedKt()));
    }

    /** 402.9. Where no boat may set the wind, it falls to those who sailed. */
    private static double highest(Map<Run, ImpliedWind> winds) {
        double ofSetters = 0;
        double ofAll = 0;
        for (var boat : winds.entrySet()) {
            ofAll = Math.max(ofAll, boat.getValue().speedKt());
            if (boat.getKey().setsWind()) {
                ofSetters = Math.max(ofSetters, boat.getValue().speedKt());
            }
        }
        return ofSetters > 0 ? ofSetters : ofAll;
    }

    private Rated scratchBoat(double windKt) {
        Rated named = fleet.get(rule.scratchBoat());
        return named != null
                ? named
                : fastestByWind.computeIfAbsent(
                        windKt,
                        wind -> Collections.min(
                                fleet.values(), Comparator.comparingDouble(boat -> boat.allowance(wind))));
    }

    private Corrected correct(Run run, ImpliedWind hers, double scoringWindKt, Rated scratch, Working working) {
        boolean own = rule.wind() instanceof ScoringWind.Own;
        String number = own ? "ORC 402.10" : rule.wind() instanceof ScoringWind.BestBoat ? "ORC 402.9" : "ORC 402.12";
        double windKt = own ? hers.speedKt() : scoringWindKt;
        double allowance = requireNonNull(fleet.get(run.boat())).allowance(windKt);
        long elapsed = run.elapsedSeconds();
        working.note(
                number,
                own ? "Her allowance in her own implied wind" : "Her allowance in the scoring wind",
                "{} s/NM",
                allowance);
        if (rule.asTimeOnTime()) {
            BigDecimal factor = Rounding.to(4, 600 / allowance);
            working.note("ORC 403", "Her factor, to four decimals", "600 / {} = {}", allowance, factor);
            long seconds = Rounding.correctedSeconds(
                    factor.multiply(BigDecimal.valueOf(elapsed)), "ORC 403", working, "{} × {}", elapsed, factor);
            return new Corrected(Phrase.plain("× " + factor), seconds, hers.speedKt(), null);
        }
        double herSeconds = allowance * distanceNm;
        double scratchSeconds = scratch.allowance(windKt) * distanceNm;
        working.note(number, "For the course", "{} × {} = {} s", allowance, distanceNm, herSeconds);
        if (working.isOn()) {
            working.note(
                    number,
                    Phrase.of("The same for the scratch boat, {0}", scratch.entry.label()),
                    "{} × {} = {} s",
                    scratch.allowance(windKt),
                    distanceNm,
                    scratchSeconds);
        }
        long seconds;
        if (own && !hers.clamped()) {
            seconds = Rounding.halfUp(scratchSeconds);
            working.note(number, "Corrected time: the scratch boat's, to the nearest second", "{} s", seconds);
        } else if (rule.roundOnce()) {
            seconds = Rounding.halfUp(elapsed - herSeconds + scratchSeconds);
            working.note(
                    number,
                    "Corrected time, rounded once",
                    "{} − {} + {} = {} s",
                    elapsed,
                    herSeconds,
                    scratchSeconds,
                    seconds);
        } else {
            seconds = elapsed - Rounding.halfUp(herSeconds) + Rounding.halfUp(scratchSeconds);
            working.note(
                    number,
                    "Corrected time, with each to the nearest second",
                    "{} − {} + {} = {} s",
                    elapsed,
                    Rounding.halfUp(herSeconds),
                    Rounding.halfUp(scratchSeconds),
                    seconds);
        }
        return new Corrected(Phrase.of("{0} s/NM", Rounding.to(2, allowance)), seconds, hers.speedKt(), null);
    }

    private List<Phrase> warnings(Map<Run, ImpliedWind> winds, @Nullable Double scoringWindKt) {
        List<Phrase> warnings = new ArrayList<>();
        if (rule.scratchBoat() != null && !fleet.containsKey(rule.scratchBoat())) {
            warnings.add(Phrase.of("The scratch boat has no usable certificate, so the fastest boat takes her part."));
        }
        List<String> outsideTable = new ArrayList<>();
        winds.forEach((run, wind) -> {
            Rated boat = requireNonNull(fleet.get(run.boat()));
            if (wind.ambiguous()) {
                warnings.add(Phrase.of(
                        "The curve of {0} gives her speed at more than one wind. The lowest is used.",
                        boat.entry.label()));
            }
            if (scoringWindKt != null && !boat.curve.covers(scoringWindKt)) {
                outsideTable.add(boat.entry.label());
            }
        });
        if (!outsideTable.isEmpty()) {
            warnings.add(Phrase.of(
                    "The scoring wind lies outside the certificate of {0}. The nearest column is used.",
                    String.join(", ", outsideTable)));
        }
        return warnings;
    }
}
