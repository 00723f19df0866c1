package org.telltale.regatta;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.telltale.words.Phrase;

class BadInputTest {
    private static final Phrase COMPLAINT = Phrase.of("\"{0}\" is not a number", "1\n2");

    @Test
    void itsPlaceStaysApartFromItsComplaint() {
        BadInput fault = new BadInput("line 3", COMPLAINT).in("entries.csv");
        assertThat(fault.place()).isEqualTo("entries.csv, line 3");
        assertThat(fault.complaint()).isEqualTo(COMPLAINT);
        assertThat(fault).hasMessage("entries.csv, line 3: \"1 2\" is not a number");
    }

    @Test
    void oneWithNoPlaceStillNamesItsFile() {
        assertThat(new BadInput(COMPLAINT).in("entries.csv")).hasMessage("entries.csv, \"1 2\" is not a number");
    }
}
