package org.telltale.measurement;

import java.util.function.ToDoubleFunction;
import org.telltale.measured.Unit;
import org.telltale.words.Phrase;

/** NPV-2008, section 3. */
final class NpvSails {
    private final Worksheet sheet;

    NpvSails(Worksheet sheet) {
        this.sheet = sheet;
    }

    static double excess(double measured, double limit) {
        return Math.max(0, measured - limit);
    }

    /** SC. */
    double ratedArea(String rig) {
        double rsam = boomed("", "RSAM", "Rated area of the mainsail");
        double rsaf = headsails(rig);
        double between = switch (rig) {
            case "yawl", "ketch" -> mizzenOrStaysail();
            // The protocol has one column, that of the mizzen, for a foresail too.
            case "schooner" ->
                boomed(sheet.has("PY") && !sheet.has("PG") ? "Y" : "G", "RSAG", "Rated area of the foresail");
            case "staysail-schooner", "staysail-ketch", "staysail-yawl" -> betweenTheMasts();
            default -> 0;
        };
        double sc = sheet.value(
                "RSAT", "3.2", "Total rated sail area", Unit.M2, rsaf + rsam + between * between / (rsam + between));
        if (sheet.hasAny("SL", "SMW", "SF")) {
            sc = Math.max(sc, spinnaker());
        }
        if (sheet.hasAny("SLU", "SLE", "LPS")) {
            sc = Math.max(sc, asymmetric());
        }
        return sheet.value("SC", "3.6", "Measured sail area: the largest of RSAT, SPIN and SPAN", Unit.M2, sc);
    }

    /** RF. */
    double rigFactor(String rig) {
        double rf = rig.equals("sloop") || rig.equals("cutter") ? 1 : rig.endsWith("yawl") ? 0.95 : 0.90;
        return sheet.value("RF", "3.7", "Rig factor", Unit.FACTOR, rf);
    }

    /** A mainsail, or with Y after each symbol a mizzen, or with G a foresail. */
    private double boomed(String mast, String symbol, String words) {
        double p = sheet.atMost("P" + mast, 2.5 * sheet.get("LOA"), "2.5 × LOA");
        double e = sheet.atMost("E" + mast, sheet.get("LOA"), "LOA");
        if (sheet.has("RB" + mast)) {
            double topsail =
                    sheet.hasAny("F" + mast, "V" + mast) ? 0.5 * sheet.get("F" + mast) * sheet.get("V" + mast) : 0;
            return sheet.value(symbol, "3.2.6", words, Unit.M2, 0.5 * (p + sheet.get("RB" + mast)) * e + topsail);
        }
        ToDoubleFunction<String> width = name -> sheet.atMost(name + mast, 1.2 * e, "1.2 × E" + mast);
        double hb = width.applyAsDouble("HB");
        double mgt = width.applyAsDouble("MGT");
        double mgu = width.applyAsDouble("MGU");
        double mgm = width.applyAsDouble("MGM");
        double mgl = width.applyAsDouble("MGL");
        double pbd = sheet.value(
                "PBD" + mast, "3.2.5", "Penalty for a deep boom", Unit.M, excess(sheet.get("BD" + mast), 0.05 * e));
        double pbl = sheet.value(
                "PBL" + mast, "3.2.5", "Penalty for a high top batten", Unit.M, 2 * sheet.or("BLP" + mast, 0));
        double phb = sheet.value(
                "PHB" + mast,
                "3.2.5",
                "Penalty for a wide headboard",
                Unit.M,
                excess(hb, Math.max(0.04 * e, 0.152)) * p / e);
        double pc = sheet.value("P" + mast + "C", "3.2.5", "Corrected luff", Unit.M, p + pbd + pbl + phb);
        double ec = sheet.value(
                "E" + mast + "C",
                "3.2.5",
                "Corrected foot, with the excess of each width",
                Unit.M,
                e + excess(mgt, 0.22 * e) + excess(mgu, 0.38 * e) + excess(mgm, 0.65 * e) + excess(mgl, 0.90 * e));
        return sheet.value(
                symbol, "3.2.5", words, Unit.M2, pc / 8 * (ec + 2 * mgl + 2 * mgm + 1.5 * mgu + mgt + 0.5 * hb));
    }

    private double headsails(String rig) {
        double maxJl = sheet.value(
                "MAXJL",
                "3.3",
                "Longest luff of a jib",
                Unit.M,
                Math.hypot(
                        sheet.atMost("IG", 2.5 * sheet.get("LOA"), "2.5 × LOA"),
                        sheet.atMost("J", sheet.get("LOA"), "LOA")));
        if (rig.equals("cutter") || (!rig.equals("sloop") && sheet.hasAny("JL2", "LPG2"))) {
            return sheet.value(
                    "RSAF",
                    "3.3.4",
                    "Rated area of the headsails",
                    Unit.M2,
                    jib("", "RSAF1", maxJl) + jib("2", "RSAF2", maxJl));
        }
        return jib("", "RSAF", maxJl);
    }

    private double jib(String number, String symbol, double maxJl) {
        double jl = sheet.get("JL" + number);
        double lpg = sheet.atMost("LPG" + number, jl, "JL" + number);
        ToDoubleFunction<String> width = name -> sheet.atMost(name + number, lpg, "LPG" + number);
        double jgm = width.applyAsDouble("JGM");
        sheet.warnIf(
                jl > maxJl,
                "3.3",
                Phrase.of("{0} is longer than MAXJL, so the sail is not a jib under this rule", "JL" + number));
        sheet.warnIf(
                jgm > 0.5 * lpg,
                "3.3",
                Phrase.of(
                        "{0} is over half of the perpendicular, so the sail is not a jib under this rule",
                        "JGM" + number));
        double lp =
                sheet.value("LP" + number, "3.3.3", "Rated perpendicular", Unit.M, lpg + sheet.or("FSP" + number, 0));
        double lpc = sheet.value(
                "LPC" + number, "3.3.3", "Corrected perpendicular", Unit.M, lp + 2 * excess(lpg, 1.5 * sheet.get("J")));
        return sheet.value(
                symbol,
                "3.3.3",
                "Rated area of the jib",
                Unit.M2,
                0.1125
                        * jl
                        * (1.445 * lpc
                                + 2 * width.applyAsDouble("JGL")
                                + 2 * jgm
                                + 1.5 * width.applyAsDouble("JGU")
                                + width.applyAsDouble("JGT")));
    }

    /** 3.3.1 and 3.3.2. */
    private double highHalyard() {
        return excess(sheet.get("ISP") - sheet.get("IG"), 0.300);
    }

    private double spinnaker() {
        double sl = sheet.get("SL");
        double smw = sheet.get("SMW");
        double sf = sheet.get("SF");
        double maxSl = sheet.value(
                "MAXSL", "3.3.1", "Longest leech of a spinnaker", Unit.M, Math.hypot(sheet.get("ISP"), sheet.get("J")));
        double slc = sheet.value("SLC", "3.3.1", "Corrected leech", Unit.M, sl + excess(sl, maxSl) + highHalyard());
        double smwc = sheet.value(
                "SMWC", "3.3.1", "Corrected width", Unit.M, smw + 2 * excess(sheet.get("SPL"), sheet.get("J")));
        sheet.warnIf(
                smw < 0.75 * sf,
                "3.3",
                Phrase.of("SMW is under 75 % of the foot, so the sail is not a symmetric spinnaker"));
        return sheet.value(
                "SPIN", "3.3.1", "Rated area of the spinnaker", Unit.M2, 0.63 * (slc * smwc - sl * (smw - sf) / 4));
    }

    private double asymmetric() {
        double slu = sheet.get("SLU");
        double sle = sheet.atMost("SLE", slu, "SLU");
        double sluc = sheet.value("SLUC", "3.3.2", "Corrected luff", Unit.M, slu + highHalyard());
        double lpsc = sheet.value(
                "LPSC",
                "3.3.2",
                "Corrected perpendicular",
                Unit.M,
                sheet.get("LPS") + 2 * excess(sheet.get("SBL"), 1.5 * sheet.get("J")));
        return sheet.value(
                "SPAN", "3.3.2", "Rated area of the asymmetric spinnaker", Unit.M2, 0.65 * lpsc * (sluc + sle) / 2);
    }

    private double mizzenOrStaysail() {
        double ysac = boomed("Y", "RSAY", "Rated area of the mizzen");
        if (sheet.hasAny("YSD", "YSF", "YSMG")) {
            double rsak =
                    sheet.get("YSD") * (sheet.get("YSF") + sheet.get("YSMG")) * 0.10 * sheet.get("EB") / sheet.get("E");
            ysac = Math.max(ysac, sheet.value("RSAK", "3.4.2", "Rated area of the mizzen staysail", Unit.M2, rsak));
        }
        return sheet.value("YSAC", "3.4.2", "The larger of RSAY and RSAK", Unit.M2, ysac);
    }

    private double betweenTheMasts() {
        double ebc = sheet.value(
                "EBC",
                "3.5",
                "Corrected distance between the masts",
                Unit.M,
                sheet.atMost("EB", sheet.get("LOA"), "LOA") + 0.5 * sheet.or("OF", 0));
        return sheet.value(
                "RSAB",
                "3.5",
                "Rated area between the masts",
                Unit.M2,
                0.35 * ebc * (sheet.get("PSF") + sheet.get("IS")));
    }
}
