package org.telltale.measurement;

import org.telltale.measured.Unit;
import org.telltale.words.Phrase;

/** NPV-2008, 5.3 and section 7. */
record NpvStability(Worksheet sheet, NpvHull hull, double rm) {
    private static final double K = 1025.8;
    private static final double K2 = 2.205;
    private static final double K3 = 3.281;

    static NpvStability incline(Worksheet sheet, NpvHull hull) {
        double pl = Inclining.pl(sheet, "5.3.1", Unit.MM);
        Inclining.checkDeflection(sheet, "5.3.1", pl);
        sheet.warnIf(
                sheet.get("RSA") <= 100 * sheet.get("GSA"),
                "5.3.1",
                Phrase.of("The reservoir should be over ten times as wide as the gauge"));
        sheet.warnIf(
                sheet.get("WD") < sheet.get("BMAX") + 2 * sheet.get("J") - 1e-9,
                "5.3.1",
                Phrase.of("WD should be at least BMAX + 2 × J"));
        return new NpvStability(
                sheet,
                hull,
                sheet.value(
                        "RM", "5.3.2", "Righting moment for one degree", Unit.KG_M, Inclining.moment(sheet, 4, pl)));
    }

    /** CGF. */
    double centreOfGravityFactor(boolean centreboard) {
        double l = hull.l();
        double rmc = sheet.value(
                "RMC",
                "5.3.2",
                "Corrected righting moment",
                Unit.KG_M,
                centreboard ? rm + Inclining.ofBoards(sheet) : rm);
        double tr = sheet.value(
                "TR",
                "5.3.2",
                "Tenderness ratio",
                Unit.FACTOR,
                Math.max(5.15, 15.53746 * l * Math.pow(hull.bwl(), 3) / rmc));
        boolean old = sheet.get("built") < 1995 && tr < 35;
        double cgfb = tr >= 35 ? 0.0064 * tr + 0.7440 : 2.2 / (tr - 5.1) + 0.00075 * l + 0.8693;
        cgfb = sheet.value(
                "CGFB",
                "5.3.2",
                "Basic centre of gravity factor",
                Unit.FACTOR,
                old ? Math.max(cgfb, 1.1 / (tr - 5.1) + 0.000377 * l + 0.91865) : cgfb);
        double cgfm = sheet.value(
                "CGFM", "5.3.2", "Least centre of gravity factor", Unit.FACTOR, old ? 0.000377 * l + 0.9588 : 0.9680);
        sheet.warnIf(cgfb > 1.3, "5.3.2", Phrase.of("CGF is very high: check BWL and the inclining"));
        return sheet.value("CGF", "5.3.2", "Centre of gravity factor", Unit.FACTOR, Math.max(cgfb, cgfm));
    }

    void screen(double r) {
        double sv = sheet.value(
                "SV",
                "7.2",
                "Stability value",
                Unit.FACTOR,
                K3
                                * ((0.03 * hull.l() * Math.pow(hull.bwl(), 3) * K - 54 * rm) / hull.dspl()
                                        + 0.6 * hull.cmdi()
                                        - 0.54 * sheet.get("CMD"))
                        + 0.25);
        double p = sheet.get("P");
        double d = hull.d();
        sheet.value(
                "W",
                "7.4",
                "Weight for the practical test",
                Unit.KG,
                1.6
                        * (K3 * K3 * hull.l() * Math.pow(sheet.get("BMAX"), 2)
                                + (p - 0.5 * d) * (5 * K3 * p - 110)
                                + 35 * r)
                        / (K2 * (sheet.or("ISP", sheet.get("IG")) + 0.67 * d)));
        String proof = sheet.word("stability", "");
        if (proof.equals("calculated") && hull.dspl() <= 7938) {
            sheet.fault(
                    "stability",
                    Phrase.of("a calculation is accepted only over 7938 kg. She needs the practical test"));
        }
        sheet.warnIf(proof.equals("tested"), "7.4", Phrase.of("She has passed the practical test of stability"));
        sheet.warnIf(
                proof.isEmpty() && sv > -0.25,
                "7.3",
                Phrase.of("SV is above −0.25: she may not sail races of categories 0 to 4"));
        if (proof.isEmpty() && sv > 0) {
            sheet.warnIf(
                    true,
                    "7.3",
                    Phrase.of(
                            "SV is above 0: she gets no certificate until she passes the practical test with the weight W"));
            sheet.refuse();
        }
    }
}
