package org.telltale.measurement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.telltale.measured.Calculation;
import org.telltale.measured.Unit;
import org.telltale.words.Phrase;

/** RPO-2017, parts 2 and 3. A number in brackets is that of the rule's formula. Nothing is rounded until it is printed. */
record RpoRating(Worksheet sheet) {
    /** Table 4, for a folding propeller. A fixed one has 0.005 less. */
    private static final Map<String, Double> EPF =
            Map.of("strut", 0.99, "long-shaft", 0.98, "short-shaft", 0.97, "aperture", 0.96);

    /** Table 1: a class's feet, its least GPH, and the least and the most GPH of its second division. */
    private static final int[][] CLASSES = {
        {16, 957, 978, 999},
        {18, 902, 920, 938},
        {20, 850, 867, 884},
        {22, 802, 818, 833},
        {24, 760, 774, 787},
        {26, 720, 733, 746},
        {28, 677, 691, 705},
        {30, 640, 652, 664},
        {32, 605, 616, 628},
        {34, 569, 581, 592},
        {36, 538, 548, 558},
        {38, 505, 516, 526},
        {40, 472, 483, 493},
        {42, 448, 456, 463},
        {45, 422, 430, 439},
        {50, 400, 407, 414},
        {60, 380, 386, 393},
        {70, 360, 366, 373}
    };

    private static final int SLOWEST_GPH = 1020;

    Calculation rate() {
        double lwl = waterline("LWL", "2.3 (1)", "Waterline length", "LOA", "FGO", "AGO");
        double bwl = waterline("BWL", "2.3 (2)", "Waterline beam", "BMAX", "TWLport", "TWLstarboard");
        if (bwl > lwl) {
            sheet.fault(sheet.has("BWL") ? "BWL" : "BMAX", Phrase.of("makes her wider than she is long"));
        }
        double wetted = sheet.value("wettedArea", "2.3 (3)", "Wetted area", Unit.M2, 0.9 * lwl * bwl);
        double main = sheet.has("upwindArea") && sheet.has("downwindArea") ? 0 : mainsail();
        double upwindArea = sheet.value(
                "upwindArea",
                "2.5.3 (6)",
                "Sail area upwind",
                Unit.M2,
                sheet.has("upwindArea") ? sheet.get("upwindArea") : main + jib());
        double downwindArea = sheet.value(
                "downwindArea",
                "2.5.5 (9)",
                "Sail area downwind",
                Unit.M2,
                sheet.has("downwindArea") ? sheet.get("downwindArea") : main + largerSpinnaker());
        double epf = sheet.value("EPF", "3.1", "Engine and propeller factor", Unit.FACTOR, engineFactor());
        double year = sheet.get("sailsYear");
        double rig = sheet.value(
                "rigFactor",
                "3.1",
                "Factor for the age of the sails",
                Unit.FACTOR,
                year <= 2008 ? 0.990 : year <= 2012 ? 0.995 : 1);
        double keel = sheet.value(
                "keelFactor",
                "3.2",
                "Keel factor",
                Unit.FACTOR,
                sheet.word("keel").equals("centreboard") ? 1.005 : 1);
        double dspl = sheet.get("DSPL");
        double upwind = sheet.value(
                "upwindVmg",
                "3.1 (10)",
                "Speed upwind in 20 kt",
                Unit.KT,
                Math.pow(upwindArea, 1 / 4.0) / Math.pow(0.001 * dspl, 1 / 6.0) * Math.sqrt(lwl) * epf * rig);
        double downwind = sheet.value(
                "downwindVmg",
                "3.2 (11)",
                "Speed downwind in 20 kt",
                Unit.KT,
                Math.sqrt(downwindArea / (0.429 * wetted)) * Math.sqrt(lwl) * epf * rig * keel);
        double even = RpoSpeeds.in20Kt(3, upwind, downwind);
        classify(sheet.value("GPH", "4.1.2", "General purpose handicap", Unit.S_NM, 3600 / (even * RpoSpeeds.AT_GPH)));
        sheet.value("meanVmg", "4.1.3", "Mean speed", Unit.KT, even * RpoSpeeds.AT_MEAN);
        incline(dspl);
        List<List<Double>> speeds = new ArrayList<>(List.of(RpoSpeeds.WINDS_KT));
        for (int type = 1; type <= RpoSpeeds.UPWIND.size(); type++) {
            double in20Kt = RpoSpeeds.in20Kt(type, upwind, downwind);
            speeds.add(RpoSpeeds.WINDS_KT.stream()
                    .map(windKt -> in20Kt * RpoSpeeds.share(windKt))
                    .toList());
        }
        return sheet.done("RPO-2017", List.of("GPH", "class", "division", "meanVmg"), speeds);
    }

    /** As given, or the whole less its two overhangs. */
    private double waterline(String symbol, String clause, String words, String whole, String one, String other) {
        if (sheet.has(symbol)) {
            return sheet.value(symbol, clause, words, Unit.M, sheet.atMost(symbol, sheet.or(whole, Double.NaN), whole));
        }
        double size = sheet.get(whole);
        return sheet.above(
                size / 3,
                symbol,
                clause,
                words,
                Unit.M,
                size - sheet.get(one) - sheet.get(other),
                String.join(", ", whole, one, other));
    }

    private double mainsail() {
        double e = sheet.atMost("E", sheet.or("LOA", Double.NaN), "LOA");
        ToDoubleFunction<String> width = name -> sheet.atMost(name, 1.2 * e, "1.2 × E");
        return sheet.value(
                "mainArea",
                "2.5.2 (4)",
                "Area of the mainsail",
                Unit.M2,
                0.125
                        * sheet.get("P")
                        * (width.applyAsDouble("HB")
                                + 2 * width.applyAsDouble("MGU")
                                + 3 * width.applyAsDouble("MGM")
                                + 2 * e));
    }

    private double jib() {
        double jl = sheet.get("JL");
        return sheet.value(
                "jibArea", "2.5.3 (5)", "Area of the jib", Unit.M2, 0.5 * jl * sheet.atMost("LPG", jl, "JL"));
    }

    private double largerSpinnaker() {
        double spinnaker = sheet.hasAny("SL", "SMG", "SF")
                ? Spinnaker.area(sheet.get("SL"), sheet.get("SF"), sheet.get("SMG"))
                : 0;
        double gennaker = sheet.hasAny("SLU", "SLE", "AMG", "ASF")
                ? Spinnaker.area(0.5 * (sheet.get("SLU") + sheet.get("SLE")), sheet.get("ASF"), sheet.get("AMG"))
                : 0;
        sheet.warnIf(
                spinnaker + gennaker == 0,
                "2.5.5",
                Phrase.of("She has no spinnaker, so the rule rates her downwind on her mainsail alone"));
        return Math.max(
                sheet.value("spinnakerArea", "2.5.4 (7)", "Area of the spinnaker", Unit.M2, spinnaker),
                sheet.value("gennakerArea", "2.5.5 (8)", "Area of the gennaker", Unit.M2, gennaker));
    }

    private double engineFactor() {
        return switch (sheet.word("engine")) {
            case "inboard" ->
                EPF.getOrDefault(sheet.word("installation"), Double.NaN)
                        - (sheet.word("propeller").equals("fixed") ? 0.005 : 0);
            case "outboard" -> 0.995;
            default -> 1;
        };
    }

    private void classify(double gph) {
        Optional<int[]> row = Arrays.stream(CLASSES)
                .filter(each -> gph >= each[1] && gph < SLOWEST_GPH + 1)
                .findFirst();
        sheet.warnIf(
                row.isEmpty(),
                "1.5",
                Phrase.of("Her GPH lies outside table 1, so she has no class: check her measurements"));
        row.ifPresent(hers -> {
            sheet.value("class", "1.5", "Class", Unit.FT, hers[0]);
            sheet.value("division", "1.5", "Division", Unit.WHOLE, gph < hers[2] ? 1 : gph <= hers[3] ? 2 : 3);
        });
    }

    private void incline(double dspl) {
        if (sheet.has("RM")) {
            sheet.value("RM", "2.4", "Righting moment for one degree", Unit.KG_M, sheet.get("RM"));
        } else if (sheet.hasAny("W1", "W2", "W3", "W4", "PD1", "PD2", "PD3", "PD4", "WD", "PLM")) {
            double pl = Inclining.pl(sheet, "2.4", Unit.M);
            Inclining.checkDeflection(sheet, "2.4", pl);
            sheet.value(
                    "RM", "2.4", "Righting moment for one degree", Unit.KG_M, Inclining.meanOfFour(sheet, "2.4", pl));
        } else {
            sheet.warnIf(
                    dspl <= 5000, "2.4", Phrase.of("She has not been inclined, as a boat of up to 5000 kg should be"));
        }
        sheet.warnIf(
                sheet.or("SV", -1) > -0.25,
                "2.4",
                Phrase.of("SV is above −0.25: she is not fit for races of categories 0 to 3"));
    }
}
