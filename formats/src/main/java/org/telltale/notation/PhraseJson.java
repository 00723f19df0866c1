package org.telltale.notation;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.telltale.words.Phrase;

/**
 * A message in a document. Its field holds the English. If it has arguments, a field whose name ends in {@code Phrase}
 * holds a list of its key and its arguments. Otherwise the English is the key.
 */
public final class PhraseJson {
    private static final Pattern GAP = Pattern.compile("\\{\\d+}");

    private PhraseJson() {}

    public static ArrayNode write(Phrase phrase) {
        ArrayNode json = Json.array().add(phrase.key());
        for (Object argument : phrase.arguments()) {
            json.add(argument instanceof Phrase inner ? write(inner) : json.textNode(argument.toString()));
        }
        return json;
    }

    /** Writes a field such as {@code problem}, and {@code problemPhrase} beside it. */
    public static ObjectNode put(ObjectNode owner, String name, @Nullable Phrase phrase) {
        owner.put(name, phrase == null ? null : phrase.english());
        Phrase needed = ifNeeded(phrase);
        return needed == null ? owner : owner.set(name + "Phrase", write(needed));
    }

    /** Null if the English says it all. */
    public static @Nullable Phrase ifNeeded(@Nullable Phrase phrase) {
        return phrase == null || phrase.arguments().isEmpty() ? null : phrase;
    }

    public static @Nullable List<Phrase> ifAnyNeeded(List<Phrase> phrases) {
        return phrases.stream().allMatch(phrase -> phrase.arguments().isEmpty()) ? null : phrases;
    }

    /** Writes {@code warnings}, and {@code warningPhrases} in the same order. */
    public static ObjectNode putWarnings(ObjectNode owner, List<Phrase> warnings) {
        Phrase.english(warnings).forEach(owner.putArray("warnings")::add);
        if (ifAnyNeeded(warnings) != null) {
            warnings.stream().map(PhraseJson::write).forEach(owner.putArray("warningPhrases")::add);
        }
        return owner;
    }

    /** Reads what {@link #put} writes, or the English alone. */
    public static @Nullable Phrase get(Field owner, String name) {
        Field phrase = owner.get(name + "Phrase");
        return phrase.isAbsent() ? owner.get(name).orNull(text -> Phrase.plain(text.text())) : read(phrase);
    }

    public static Phrase read(Field json) {
        List<Object> parts = json.list(part -> part.node().isArray() ? read(part) : untrimmed(part));
        if (parts.isEmpty() || !(parts.get(0) instanceof String key)) {
            throw json.fault("must begin with its key");
        }
        List<Object> arguments = parts.subList(1, parts.size());
        List<String> gaps = GAP.matcher(key).results().map(MatchResult::group).toList();
        // A repeated gap would double the text at each level of nesting.
        if (!arguments.isEmpty()
                && (gaps.size() != arguments.size()
                        || !new HashSet<>(gaps)
                                .containsAll(IntStream.range(0, gaps.size())
                                        .mapToObj(index -> "{" + index + "}")
                                        .toList()))) {
            throw json.fault("needs one gap in its key for each argument, from {0} on");
        }
        return new Phrase(key, arguments);
    }

    private static String untrimmed(Field part) {
        return part.node().isTextual() ? part.node().asText() : part.text();
    }
}
