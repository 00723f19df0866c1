package org.telltale.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The option that names an instrument. */
class InstrumentOptionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        tcp://127.0.0.1:10110                          | say whose data it carries
        tcp://127.0.0.1:10110,regatta=cup              | say whose data it carries
        127.0.0.1:10110,regatta=cup,ais                | is not an address
        tcp://127.0.0.1:10110,regatta=cup,boat=teal    | "boat=teal" is not one of
        """)
    void anInstrumentIsOffUntilTheOperatorSaysWhoseItIs(String written, String complaint) {
        Run run = Run.of("serve", "--instrument", written);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(complaint);
    }
}
