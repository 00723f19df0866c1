package org.telltale.leaderboard.i18n;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.telltale.notation.Json;

/** The languages' files against the sources that use them. */
class WordsTest {
    private static final Path ROOT = Path.of("..");
    private static final Path PAGES = ROOT.resolve("leaderboard-web/src/main/resources/org/telltale/pages");
    private static final Map<String, Set<String>> PLURAL_FORMS = Map.of(
            "en", Set.of("one", "other"),
            "ru", Set.of("one", "few", "many", "other"),
            "uk", Set.of("one", "few", "many", "other"));

    private static final Pattern GAP = Pattern.compile("\\{(\\d+)(?::(?:number|word|name|said))?}");
    private static final Pattern VALUE = Pattern.compile("\\$\\{[^{}]*}");
    private static final Pattern COMMENT = Pattern.compile("(?m)^\\s*(\\*|/\\*\\*(?!.*\\*/.)|//).*$");
    private static final Pattern LITERAL_OR_CONSTANT =
            Pattern.compile("'\\\\?.'|\"((?:[^\"\\\\\n]++|\\\\.)*+)\"|\\b([A-Z_]{3,})\\b");

    /** Every language but English. */
    static Stream<String> translations() {
        return PLURAL_FORMS.keySet().stream()
                .filter(language -> !language.equals("en"))
                .sorted();
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> sources(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .map(file -> COMMENT.matcher(read(file)).replaceAll(""))
                    .toList();
        }
    }

    private static Map<String, JsonNode> words(String language) throws IOException {
        Map<String, JsonNode> words = new TreeMap<>();
        Json.parse(Files.readAllBytes(PAGES.resolve("i18n/words-" + language + ".json")))
                .forEachEntry(words::put);
        return words;
    }

    /** The pages' templates with this tag, as keys. */
    private static Set<String> phrases(String tag) throws IOException {
        Pattern tagged = Pattern.compile("(?<![\\w.$])" + tag + "`([^`]*)`");
        Set<String> phrases = sources(PAGES, ".js").stream()
                .flatMap(source -> tagged.matcher(source).results())
                .map(template -> {
                    AtomicInteger index = new AtomicInteger();
                    return VALUE.matcher(template.group(1))
                            .replaceAll(value -> "{" + index.getAndIncrement() + "}")
                            .replace("\\u00a0", "\u00a0");
                })
                .collect(Collectors.toCollection(TreeSet::new));
        assertThat(phrases)
                .as("a value in a phrase holds no braces and no template")
                .isNotEmpty()
                .noneMatch(phrase -> phrase.contains("${"));
        return phrases;
    }

    private static boolean hasTypedGaps(String key) {
        return !key.equals(untyped(key));
    }

    private static String untyped(String key) {
        return GAP.matcher(key).replaceAll("{$1}");
    }

    private static Set<String> gaps(String text) {
        return Pattern.compile("\\{[^}]*}")
                .matcher(text)
                .results()
                .map(gap -> gap.group())
                .collect(Collectors.toSet());
    }

    private static void assertNone(String fault, Stream<String> phrases) {
        assertThat(phrases.collect(Collectors.joining("\n"))).as(fault).isEmpty();
    }

    @Test
    void everyLanguageOnOfferIsTestedHere() {
        String offered = read(PAGES.resolve("i18n/words.js")).replaceAll("(?s).*LANGUAGES = \\{(.*?)}.*", "$1");
        assertThat(Pattern.compile("(\\w+):").matcher(offered).results().map(code -> code.group(1)))
                .containsExactlyInAnyOrderElementsOf(PLURAL_FORMS.keySet());
    }

    @ParameterizedTest
    @MethodSource("translations")
    void everyPhraseOfThePagesIsTranslated(String language) throws IOException {
        Set<String> keys = words(language).keySet();
        assertNone("missing", phrases("t").stream().filter(phrase -> !keys.contains(phrase)));
        Set<String> sayable = keys.stream()
                .filter(key -> hasTypedGaps(key) || gaps(key).isEmpty())
                .map(WordsTest::untyped)
                .collect(Collectors.toSet());
        assertNone(
                "missing, with gaps such as {0:name}",
                phrases("english").stream().filter(phrase -> !sayable.contains(phrase)));
    }

    @ParameterizedTest
    @MethodSource("translations")
    void itHasTheKeysOfEveryOtherLanguage(String language) throws IOException {
        Set<String> keys = words(language).keySet();
        for (String other : PLURAL_FORMS.keySet()) {
            assertNone("only in " + other, words(other).keySet().stream().filter(key -> !keys.contains(key)));
        }
    }

    @Test
    void everyFormHasTheGapsOfItsKeyAndEveryCountHasAllItsForms() throws IOException {
        List<String> faults = new ArrayList<>();
        for (var language : PLURAL_FORMS.entrySet()) {
            words(language.getKey()).forEach((key, phrase) -> {
                Set<String> forms =
                        phrase.propertyStream().map(Map.Entry::getKey).collect(Collectors.toSet());
                if (!phrase.isTextual() && !forms.equals(language.getValue())) {
                    faults.add(language.getKey() + " has the forms " + forms + " for " + key);
                }
                (phrase.isTextual() ? Stream.of(phrase) : phrase.valueStream())
                        .map(JsonNode::asText)
                        .filter(form -> form.isBlank() || !gaps(form).equals(gaps(untyped(key))))
                        .forEach(form -> faults.add(language.getKey() + " has \"" + form + "\" for " + key));
            });
        }
        assertNone("unlike their keys", faults.stream());
    }

    /** So a sentence that the server comes to word differently fails here, and does not quietly turn English. */
    @Test
    void everyKeyCanStillBeProduced() throws IOException {
        Set<String> shown = phrases("t");
        Set<String> stored = phrases("english");
        Set<String> pieces = piecesOfTheServersText();
        assertNone(
                "no source writes these",
                words("ru").keySet().stream()
                        .filter(key -> !shown.contains(key) && !stored.contains(untyped(key)))
                        .filter(key -> !(hasTypedGaps(key) || gaps(key).isEmpty())
                                || !Arrays.stream(GAP.split(key)).allMatch(part -> isMadeOf(pieces, bare(part)))));
    }

    /** Java's string literals between their own gaps, and its constants as files spell them. */
    private static Set<String> piecesOfTheServersText() throws IOException {
        List<String> sources = new ArrayList<>();
        try (Stream<Path> modules = Files.list(ROOT)) {
            for (Path java : modules.map(module -> module.resolve("src/main/java"))
                    .filter(Files::isDirectory)
                    .toList()) {
                sources.addAll(sources(java, ".java"));
            }
        }
        return sources.stream()
                .flatMap(source -> LITERAL_OR_CONSTANT.matcher(source).results())
                .flatMap(found -> found.group(1) != null
                        ? Arrays.stream(found.group(1).split("\\{}|%[.\\d]*[dfs]"))
                        : Stream.ofNullable(found.group(2)).map(name -> name.toLowerCase(Locale.ROOT)))
                // A key may leave out the place that begins a complaint, or the number of a rule.
                .flatMap(piece -> Stream.concat(Stream.of(piece), Arrays.stream(piece.split(": | (?=\\d)"))))
                .map(WordsTest::bare)
                .collect(Collectors.toSet());
    }

    /** Only the letters count, as figures and punctuation often come from elsewhere. */
    private static String bare(String text) {
        return text.replaceAll("\\P{L}", "");
    }

    private static boolean isMadeOf(Set<String> pieces, String text) {
        boolean[] reached = new boolean[text.length() + 1];
        reached[0] = true;
        for (int end = 1; end <= text.length(); end++) {
            for (int start = 0; start < end && !reached[end]; start++) {
                // Single letters would spell anything.
                reached[end] = reached[start]
                        && (end - start > 1 || text.length() == 1)
                        && pieces.contains(text.substring(start, end));
            }
        }
        return reached[text.length()];
    }
}
