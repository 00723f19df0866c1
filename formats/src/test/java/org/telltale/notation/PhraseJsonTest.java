package org.telltale.notation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.telltale.regatta.BadInput;
import org.telltale.words.Phrase;

class PhraseJsonTest {
    private static JsonNode json(String text) {
        return Json.parse(text.replace('\'', '"').getBytes(UTF_8));
    }

    @Test
    void aPhraseStandsBesideItsEnglishAndIsReadBack() {
        Phrase phrase = Phrase.of("{0} cannot be scored: {1}", " Teal", Phrase.of("ratings.{0} is missing", "py"));
        JsonNode written = PhraseJson.put(Json.object(), "problem", phrase);
        assertThat(written).isEqualTo(json("""
                {'problem': ' Teal cannot be scored: ratings.py is missing',
                 'problemPhrase': ['{0} cannot be scored: {1}', ' Teal', ['ratings.{0} is missing', 'py']]}"""));
        assertThat(PhraseJson.get(Field.root(written), "problem")).isEqualTo(phrase);
    }

    @Test
    void withNoArgumentsTheEnglishIsEnough() {
        JsonNode written = PhraseJson.put(Json.object(), "problem", Phrase.of("is missing"));
        assertThat(written).isEqualTo(json("{'problem': 'is missing'}"));
        assertThat(PhraseJson.get(Field.root(written), "problem")).isEqualTo(Phrase.of("is missing"));
        assertThat(PhraseJson.get(Field.root(written), "summary")).isNull();
    }

    @Test
    void warningsHaveAPhraseEachOrNone() {
        Phrase bare = Phrase.of("Too short.");
        assertThat(PhraseJson.putWarnings(Json.object(), List.of(bare)))
                .isEqualTo(json("{'warnings': ['Too short.']}"));
        assertThat(PhraseJson.putWarnings(Json.object(), List.of(bare, Phrase.of("{0} kt", 5))))
                .isEqualTo(json(
                        "{'warnings': ['Too short.', '5 kt'], 'warningPhrases': [['Too short.'], ['{0} kt', '5']]}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[]",
                "'Entered'",
                "[['a']]",
                "['{0}', {}]",
                "['{0}{0}', 'a']",
                "['{0}{0}', 'a', 'b']",
                "['{1}', 'a']"
            })
    void aMalformedOneIsRefused(String text) {
        assertThatThrownBy(() -> PhraseJson.read(Field.root(json(text)))).isInstanceOf(BadInput.class);
    }
}
