package org.telltale.measurement;

import org.telltale.measured.Unit;
import org.telltale.words.Phrase;

/** What all three rules take from an inclining test. */
final class Inclining {
    /** A degree in radians, as the rules round it. */
    static final double DEGREE = 0.0175;

    private Inclining() {}

    static double pl(Worksheet sheet, String clause, Unit unit) {
        return sheet.value(
                "PL",
                clause,
                "Effective length of the manometer",
                unit,
                sheet.get("PLM") / (1 + sheet.get("GSA") / sheet.get("RSA")));
    }

    /** From one weight and its deflection. */
    static double moment(Worksheet sheet, int number, double pl) {
        return DEGREE * sheet.get("W" + number) * sheet.get("WD") * pl / sheet.get("PD" + number);
    }

    static double meanOfFour(Worksheet sheet, String clause, double pl) {
        double sum = 0;
        for (int number = 1; number <= 4; number++) {
            sum += sheet.value(
                    "RM" + number, clause, "Righting moment from one reading", Unit.KG_M, moment(sheet, number, pl));
        }
        return sum / 4;
    }

    /** What lowering her boards adds. */
    static double ofBoards(Worksheet sheet) {
        double further = sheet.hasAny("WCBB", "CBDB") ? sheet.get("WCBB") * sheet.get("CBDB") : 0;
        return DEGREE * (sheet.get("WCBA") * sheet.get("CBDA") + further);
    }

    static void checkDeflection(Worksheet sheet, String clause, double pl) {
        sheet.warnIf(
                Math.abs(sheet.get("PD4") / pl - 0.105) > 0.01 + 1e-9,
                clause,
                Phrase.of("The deflection PD4 should be from 0.095 to 0.115 of PL"));
    }
}
