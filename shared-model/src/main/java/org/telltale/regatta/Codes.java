package org.telltale.regatta;

import java.math.BigDecimal;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telltale.regatta.CodeRule.Score;

/** The scoring abbreviations of RRS A10, and those that scoring programs add. */
public final class Codes {
    public static final String DNC = "DNC";
    public static final String DNS = "DNS";
    public static final String DNF = "DNF";
    public static final String RET = "RET";
    public static final String RDG = "RDG";
    public static final String TLE = "TLE";
    public static final String ZFP = "ZFP";

    /** Spellings of older rule books. */
    static final Map<String, String> OLD = Map.of("RAF", RET, "DGM", "DNE");

    private Codes() {}

    /** Whether the code denies that she finished, whatever her track shows. */
    public static boolean deniesFinish(@Nullable String code) {
        return code != null && Set.of(DNC, DNS, DNF, RET).contains(code);
    }

    /** Whether the code says that she did not start, sail the course and finish in time, though she may have crossed the line. */
    static boolean voidsFinish(String code) {
        return Set.of(DNC, DNS, DNF, TLE, "OCS", "UFD", "BFD", "NSC").contains(code);
    }

    /** Appendix A, with the DNF score of A5.2 or of A5.3. */
    public static NavigableMap<String, CodeRule> standard(boolean countBoatsThatCame) {
        NavigableMap<String, CodeRule> codes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        codes.put(
                DNC, new CodeRule(Score.ENTRIES, BigDecimal.ONE, DNF, Penalty.NONE, true, false, false, false, false));
        codes.put(DNF, CodeRule.of(countBoatsThatCame ? Score.CAME : Score.ENTRIES, BigDecimal.ONE, Penalty.NONE));
        Stream.of("NSC", RET, "DSQ", TLE)
                .forEach(code -> codes.put(code, CodeRule.of(Score.LIKE, BigDecimal.ZERO, Penalty.NONE)));
        Stream.of(DNS, "OCS", "UFD", "BFD")
                .forEach(code -> codes.put(
                        code,
                        new CodeRule(Score.LIKE, BigDecimal.ZERO, DNF, Penalty.NONE, true, true, false, false, false)));
        codes.put("DNE", new CodeRule(Score.LIKE, BigDecimal.ZERO, DNF, Penalty.NONE, false, true, true, false, false));
        Penalty usual = new Penalty(BigDecimal.valueOf(20), null, null, null, null, false, false);
        Stream.of(ZFP, "SCP").forEach(code -> codes.put(code, CodeRule.of(Score.PLACE, BigDecimal.ZERO, usual)));
        Stream.of("DPI", "STP")
                .forEach(code -> codes.put(code, CodeRule.of(Score.PLACE, BigDecimal.ZERO, Penalty.NONE)));
        Stream.of(RDG, "RDGa", "AVG")
                .forEach(code -> codes.put(code, CodeRule.of(Score.ALL_RACES, BigDecimal.ZERO, Penalty.NONE)));
        // A boat on duty did not come to the starting area.
        codes.put(
                "OOD",
                new CodeRule(Score.ALL_RACES, BigDecimal.ZERO, DNF, Penalty.NONE, true, false, false, false, true));
        codes.put("RDGb", CodeRule.of(Score.EARLIER_RACES, BigDecimal.ZERO, Penalty.NONE));
        return codes;
    }
}
