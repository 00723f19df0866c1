package org.telltale.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class PhraseTest {
    @Test
    void theEnglishIsTheKeyWithItsGapsFilled() {
        Phrase allowance = Phrase.of("{0} s/NM", new BigDecimal("612.50"));
        assertThat(Phrase.of("{1} sails off {0}", allowance, "Teal").english()).isEqualTo("Teal sails off 612.50 s/NM");
        assertThat(allowance.arguments()).containsExactly("612.50");
    }

    @Test
    void aUsersTextIsNeverReadAsAKey() {
        assertThat(Phrase.of("Tied with {0} in {1}", "{1} $0 \\", "Race 1").english())
                .isEqualTo("Tied with {1} $0 \\ in Race 1");
        assertThat(Phrase.of("Undid: {0}", Phrase.plain("Entered {0}")).english())
                .isEqualTo("Undid: Entered {0}");
    }

    @Test
    void joinedPhrasesStayPhrases() {
        List<Phrase> faults = List.of(Phrase.of("is missing"), Phrase.of("{0} needs points", "DPI"));
        Phrase both = Phrase.joined("; ", faults);
        assertThat(both.key()).isEqualTo("{0}; {1}");
        assertThat(both.arguments()).isEqualTo(faults);
        assertThat(both.english()).isEqualTo("is missing; DPI needs points");
    }
}
