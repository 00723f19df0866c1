package org.telltale.measurement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.telltale.measured.RatingSystem.NPV;
import static org.telltale.measured.RatingSystem.ORC;
import static org.telltale.measured.RatingSystem.RPO;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.telltale.measured.Calculation;
import org.telltale.measured.RatingSystem;

class RatingRulesTest {
    static List<Arguments> cases() throws IOException {
        List<Arguments> cases = new ArrayList<>();
        for (RatingSystem system : RatingSystem.values()) {
            for (String line : SampleBoats.lines(system.word() + "-cases.txt")) {
                String[] parts = line.split(" \\| ", -1);
                cases.add(Arguments.of(system, parts[0], parts[1], parts[2]));
            }
        }
        return cases;
    }

    /** To the last digit that is written. NPV's figures are all to four decimals, less their trailing zeros. */
    private static void assertValues(Calculation boat, String expected, int leastDecimals) {
        assertThat(boat.complaint()).isEmpty();
        SampleBoats.pairs(expected).forEach((symbol, text) -> {
            BigDecimal value = new BigDecimal(text);
            assertThat(boat.number(symbol))
                    .as(symbol)
                    .isCloseTo(
                            value,
                            within(new BigDecimal("0.51").movePointLeft(Math.max(leastDecimals, value.scale()))));
        });
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("cases")
    void eachRigSailAndPenalty(RatingSystem system, String what, String changes, String expected) {
        assertValues(SampleBoats.rate(system, changes), expected, system == NPV ? 4 : 0);
    }

    /** Table 1 of appendix 4, from 1972 to 2009, for a race in 2010. */
    @Test
    void everyAgeFactorOfNpvsTable() {
        String table =
                "0.9737 0.9746 0.9755 0.9763 0.9772 0.9781 0.9791 0.9800 0.9811 0.9821 0.9832 0.9843 0.9854 0.9866"
                        + " 0.9878 0.9890 0.9903 0.9916 0.9929 0.9943 0.9956 0.9971 0.9985 1.0000"
                        + " 1.0014 1.0028 1.0042 1.0057 1.0071 1.0086 1.0101 1.0116 1.0131 1.0146 1.0162 1.0177 1.0193 1.0209";
        assertThat(IntStream.rangeClosed(1972, 2009)
                        .mapToObj(built -> SampleBoats.rate(NPV, "raceYear=2010 built=" + built)
                                .number("AF")
                                .toString()))
                .containsExactly(table.split(" ", -1));
    }

    /** Figure 25 of the rule. Its class is that of table 1, which the figure does not follow. */
    @Test
    void rposSampleCertificate() {
        Calculation real = SampleBoats.rate(RPO, """
            LOA=7.65 FGO=0.625 AGO=0.75 BMAX=2.76 TWLport=0.37 TWLstarboard=0.38 DSPL=1544 engine=outboard sailsYear=2015
            P=9.46 E=3.76 HB=0.15 MGU=1.45 MGM=2.44 JL=8.99 LPG=3.73 SL=8.5 SMG=4.54 SF=3.55 RM= WD=7.61 PLM=1.945
            GSA=0.49 RSA=81 W1=5.2 W2=10.4 W3=15.4 W4=20.4 PD1=0.051 PD2=0.106 PD3=0.161 PD4=0.206""");
        assertValues(real, """
            LWL=6.28 BWL=2.01 wettedArea=11.35 mainArea=21.15 jibArea=16.77 spinnakerArea=30.76 upwindArea=37.92
            downwindArea=51.91 upwindVmg=5.7532 downwindVmg=8.1377 GPH=736.8 meanVmg=5.3510 PL=1.933 RM1=26.252 RM2=25.261
            RM3=24.627 RM4=25.497 RM=25.409 class=26 division=2""", 0);
        assertThat(real.speeds().stream()
                        .skip(1)
                        .map(row -> row.stream()
                                .map(kt -> String.format(Locale.ROOT, "%.4f", kt))
                                .collect(Collectors.joining(" "))))
                .containsExactly(
                        "3.1512 3.6386 4.0681 4.4564 4.8135 5.1458 5.7532",
                        "4.4572 5.1468 5.7543 6.3035 6.8085 7.2786 8.1377",
                        "3.8042 4.3927 4.9112 5.3799 5.8110 6.2122 6.9455",
                        "3.3471 3.8649 4.3210 4.7335 5.1127 5.4657 6.1109",
                        "3.4777 4.0157 4.4897 4.9182 5.3122 5.6790 6.3493",
                        "4.1307 4.7697 5.3327 5.8417 6.3098 6.7454 7.5416",
                        "4.2613 4.9205 5.5013 6.0264 6.5093 6.9587 7.7801");
    }

    /** R is 6.92, or 7.53 with the stiffer hull. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            W4=45              | jibs=3 spinnakers=3 asymmetrics=2 stormJibArea=7.2 stormJibLuff=7.8 heavyJibArea=19.44
            W4=70 masthead=yes | jibs=4 spinnakers=4 asymmetrics=3
            """)
    void npvsSailLimits(String changes, String expected) {
        assertValues(SampleBoats.rate(NPV, changes), expected, 4);
    }

    /** SV is −0.11 with a weight of 30 kg, and 0.39 with 25. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            W4=30                  | false | she may not sail races of categories 0 to 4 (7.3)
            W4=25                  | true  | she gets no certificate
            W4=25 stability=tested | false | She has passed the practical test
            """)
    void aTenderBoatIsWarnedOrRefused(String changes, boolean refused, String warning) {
        Calculation boat = SampleBoats.rate(NPV, changes);
        assertThat(boat.refused()).isEqualTo(refused);
        assertThat(boat.warnings()).anyMatch(text -> text.contains(warning));
        assertThat(SampleBoats.rate(NPV, "").warnings()).isEmpty();
    }

    @Test
    void everyFaultIsNamedAtOnceWithItsClause() {
        assertThat(SampleBoats.rate(NPV, "P=1120 JL= lpg=5 BWL=3.4 keel=bilge FD=deep breaches=2.3.3").faults().stream()
                        .map(Calculation.Fault::text))
                .containsExactlyInAnyOrder(
                        "P (3.2.5): 1120 is not between 1 and 50 m. Is it in centimetres or millimetres?",
                        "JL (3.3.3): is missing",
                        "lpg: is not a measurement of this rule. Did you mean LPG?",
                        "BWL (4.4): 3.4 is more than BMAX, 3.1",
                        "keel (6.6): \"bilge\" is not one of fixed, centreboard",
                        "FD (4.7): \"deep\" is not a number",
                        "breaches (2.3.14): a boat that breaks 2.3.3 is not measured");
        assertThat(SampleBoats.rate(RPO, "LWL=9.7 DSPL=3.4").faults().stream().map(Calculation.Fault::text))
                .containsExactlyInAnyOrder(
                        "LWL (2.6.4): 9.7 is more than LOA, 9.6",
                        "DSPL (2.2): 3.4 is not between 100 and 200000 kg. Is it in tonnes?");
    }

    @Test
    void printedValuesThatDisagreeAreNamed() {
        assertThat(SampleBoats.rate(
                                ORC,
                                "printed.mainArea=63.76 printed.mainRatedArea=66.06 printed.stabilityIndex=121.0 printed.APH=491.6")
                        .warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("velocity prediction program is not public"),
                        second -> assertThat(second)
                                .isEqualTo("The printed mainRatedArea of 66.06 disagrees with 65.06 (109.1)."),
                        third -> assertThat(third).contains("APH", "cannot be checked"));
    }
}
