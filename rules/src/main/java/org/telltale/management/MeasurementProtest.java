package org.telltale.management;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.telltale.regatta.Ratings;
import org.telltale.regatta.Unscorable;
import org.telltale.words.Phrase;

/**
 * ORC 305.2: a protest is judged by how far the new measurement moves her single number.
 *
 * @param before2022 it goes by GPH and the older table
 */
public record MeasurementProtest(boolean before2022, BigDecimal was, BigDecimal is) {
    public enum Verdict {
        DISMISSED,
        RESCORED,
        PENALISED,
        DISQUALIFIED
    }

    /** Under the rule of her old certificate's year. */
    public static MeasurementProtest of(Ratings old, Ratings measured) {
        boolean before2022 = CertificateCheck.year(old).map(year -> year < 2022).orElse(!old.has("orc.APHD"));
        String path = before2022 ? "orc.GPH" : "orc.APHD";
        MeasurementProtest protest = new MeasurementProtest(before2022, old.number(path), measured.number(path));
        if (protest.was.signum() <= 0) {
            throw new Unscorable(Phrase.of("ratings.{0} is not above zero", path));
        }
        return protest;
    }

    public BigDecimal changePercent() {
        return is.subtract(was).abs().movePointRight(2).divide(was, MathContext.DECIMAL64);
    }

    private int against(String percent) {
        return changePercent().compareTo(new BigDecimal(percent));
    }

    public Verdict verdict() {
        if (against("0.1") <= 0) {
            return Verdict.DISMISSED;
        }
        if (before2022) {
            return against("0.25") < 0 ? Verdict.RESCORED : Verdict.PENALISED;
        }
        return against("0.25") <= 0 ? Verdict.RESCORED : against("0.40") < 0 ? Verdict.PENALISED : Verdict.DISQUALIFIED;
    }

    public String finding() {
        return findingPhrase().english();
    }

    public Phrase findingPhrase() {
        List<Phrase> sentences = new ArrayList<>();
        sentences.add(Phrase.of(
                "{0} goes from {1} to {2}, a change of {3} %.",
                before2022 ? "GPH" : "APH", was, is, changePercent().setScale(3, RoundingMode.HALF_UP)));
        sentences.add(
                switch (verdict()) {
                    case DISMISSED -> Phrase.of("The protest is dismissed, and her certificate stands.");
                    case RESCORED -> Phrase.of("She gets the new certificate, and every race is rescored.");
                    case PENALISED ->
                        Phrase.of(
                                before2022
                                        ? "She gets the new certificate, and every race is rescored with a penalty of half the places in each that she sailed on the old one."
                                        : "She gets the new certificate, and every race is rescored with a penalty of half the DNF score in each that she sailed on the old one.");
                    case DISQUALIFIED ->
                        Phrase.of("She is disqualified from each race that she sailed on the old certificate.");
                });
        if (against(before2022 ? "0.25" : "0.40") >= 0) {
            sentences.add(Phrase.of("She may not race again until she is back within 0.1 %."));
        }
        return Phrase.joined(" ", sentences);
    }
}
