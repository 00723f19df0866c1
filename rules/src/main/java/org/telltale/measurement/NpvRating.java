package org.telltale.measurement;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.measured.Calculation;
import org.telltale.measured.Unit;
import org.telltale.regatta.BadInput;
import org.telltale.words.Phrase;
import org.telltale.working.Working;

/** NPV-2008: the rating of 2.5, its factors, and the sails that she may carry. */
record NpvRating(Worksheet sheet) {
    private static final double BREACH = 0.015;

    /** 2.3.14: a boat that breaks one of these is not measured at all. */
    private static final Set<String> ESSENTIAL = Set.of("2.3.1", "2.3.3", "2.3.13");

    /** Table 3, by the least R of each row: jibs, spinnakers and asymmetrics. */
    private static final NavigableMap<Double, List<Integer>> SAILS = new TreeMap<>(
            Map.of(0.0, List.of(3, 3, 2), 7.00, List.of(3, 4, 3), 10.05, List.of(4, 5, 3), 12.18, List.of(5, 6, 4)));

    Calculation rate(@Nullable Integer year) {
        String rig = sheet.word("rig");
        boolean centreboard = sheet.word("keel").equals("centreboard");
        NpvHull hull = NpvHull.measure(sheet);
        NpvSails sails = new NpvSails(sheet);
        double rootSc = Math.sqrt(sails.ratedArea(rig));
        double rf = sails.rigFactor(rig);
        double dc = hull.draughtCorrection(sheet, centreboard);
        double cbf = hull.centreboardFactor(sheet, centreboard);
        double epf = NpvEngine.factor(sheet, hull);
        NpvStability stability = NpvStability.incline(sheet, hull);
        double cgf = stability.centreOfGravityFactor(centreboard);
        double nrp = sheet.value("NRP", "2.3.14", "Penalty for construction and layout", Unit.FACTOR, penalty());
        double l = hull.l();
        double r = sheet.rounded(
                "R",
                "2.5",
                "Rating",
                Unit.M,
                2,
                (0.25 * l * rootSc / Math.sqrt(0.74 * l * (hull.bwl() + 2 * hull.cmdi()))
                                + 0.22 * rf * rootSc
                                + 0.25 * l
                                + dc)
                        * epf
                        * (1 + nrp)
                        * cgf
                        * cbf);
        factors(r, year);
        stability.screen(r);
        sailLimits(r, rig);
        Stream.of("SBMAX", "SDM", "SPD", "FFDS", "FMDS").filter(sheet::has).forEach(sheet::get);
        return sheet.done("NPV-2008", List.of("R", "TMF", "AF", "SV"), List.of());
    }

    private double penalty() {
        double given = sheet.or("NRP", 0);
        if (Math.abs(given / BREACH - Math.rint(given / BREACH)) > 1e-6) {
            return sheet.fault("NRP", Phrase.of("must be 0.015 for each breach"));
        }
        if (!sheet.has("breaches")) {
            return given;
        }
        Set<String> clauses =
                new TreeSet<>(List.of(sheet.text("breaches").strip().split("[\\s,;]+", -1)));
        for (String clause : clauses) {
            if (ESSENTIAL.contains(clause)) {
                return sheet.fault("breaches", Phrase.of("a boat that breaks {0} is not measured", clause));
            }
            if (!clause.matches("2\\.3\\.([1-9]|1[0-2])")) {
                return sheet.fault(
                        "breaches",
                        Phrase.of("\"{0}\" is not a clause from 2.3.1 to 2.3.13", BadInput.excerpt(clause)));
            }
        }
        double nrp = BREACH * clauses.size();
        return sheet.has("NRP") && Math.abs(given - nrp) > 1e-9
                ? sheet.fault("NRP", Phrase.of("must be 0.015 for each breach"))
                : nrp;
    }

    private void factors(double r, @Nullable Integer year) {
        double built = sheet.get("built");
        double raceYear =
                sheet.has("raceYear") ? sheet.atLeast("raceYear", built, "built") : year == null ? Double.NaN : year;
        if (r > 0 && built > 0) {
            sheet.rounded(
                    "TMF",
                    "appendix 3",
                    "Time factor",
                    Unit.FACTOR,
                    4,
                    NpvFactors.timeFactor(BigDecimal.valueOf(r), Working.OFF).doubleValue());
            NpvFactors.ageFactor(
                            (int) built, Double.isNaN(raceYear) ? null : Integer.valueOf((int) raceYear), Working.OFF)
                    .ifPresent(af -> sheet.rounded("AF", "appendix 4", "Age factor", Unit.FACTOR, 4, af.doubleValue()));
        }
    }

    private void sailLimits(double r, String rig) {
        boolean masthead = sheet.word("masthead", "no").equals("yes");
        if (!(r > 0 && r < 13.7)) {
            return;
        }
        List<Integer> most = requireNonNull(SAILS.floorEntry(r)).getValue();
        double ig = sheet.get("IG");
        sheet.value(
                "jibs",
                masthead ? "9.3" : "9.2",
                "Most jibs with LPG over 1.1 × J",
                Unit.WHOLE,
                most.get(0) + (masthead ? 1.0 : 0));
        sheet.value("spinnakers", "9.2", "Most spinnakers", Unit.WHOLE, most.get(1));
        sheet.value("asymmetrics", "9.2", "Most asymmetric spinnakers", Unit.WHOLE, most.get(2));
        sheet.value("stormJibArea", "9.2", "Largest storm jib", Unit.M2, 0.05 * ig * ig);
        sheet.value("stormJibLuff", "9.2", "Longest luff of a storm jib", Unit.M, 0.65 * ig);
        sheet.value("heavyJibArea", "9.2", "Largest heavy-weather jib", Unit.M2, 0.135 * ig * ig);
        if (rig.equals("yawl") || rig.equals("ketch")) {
            sheet.value("mizzenStaysails", "9.4", "Most mizzen staysails", Unit.WHOLE, 4);
        } else if (rig.startsWith("staysail")) {
            sheet.value("sailsBetweenMasts", "9.4", "Most sails between the masts, beside a foresail", Unit.WHOLE, 3);
        }
    }
}
