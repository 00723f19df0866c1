package org.telltale.leaderboard.i18n;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.telltale.measured.Measure;
import org.telltale.measured.RatingSystem;
import org.telltale.measurement.Measurer;
import org.telltale.measurements.MeasurementFile;
import org.telltale.notation.Json;

/** The languages' files against the sources that use them. */
class WordsTest {
    private static final Path ROOT = Path.of("..");
    private static final Path PAGES = Path.of("src/main/resources/org/telltale/pages");
    private static final Map<String, Set<String>> PLURAL_FORMS = Map.of(
            "en", Set.of("one", "other"),
            "ru", Set.of("one", "few", "many", "other"),
            "uk", Set.of("one", "few", "many", "other"));

    private static final Pattern VALUE = Pattern.compile("\\$\\{[^{}]*}");
    private static final Pattern COMMENT = Pattern.compile("(?m)^\\s*(\\*|/\\*\\*(?!.*\\*/.)|//).*$");

    /** Punctuation, arithmetic and these names are the same in every language. */
    private static final Pattern UNIVERSAL = Pattern.compile("(ORC|IOR|RPO|PLD|\\P{L})*+");

    private static JavaKeys java;

    @BeforeAll
    static void readTheServersSources() throws IOException {
        List<Path> sources = new ArrayList<>();
        try (Stream<Path> modules = Files.list(ROOT)) {
            for (Path folder : modules.map(module -> module.resolve("src/main/java"))
                    .filter(Files::isDirectory)
                    .toList()) {
                sources.addAll(files(folder, ".java"));
            }
        }
        java = new JavaKeys(sources);
    }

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

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    private static Map<String, JsonNode> words(String language) throws IOException {
        Map<String, JsonNode> words = new TreeMap<>();
        Json.parse(Files.readAllBytes(PAGES.resolve("i18n/words-" + language + ".json")))
                .forEachEntry(words::put);
        return words;
    }

    /** The pages' templates with this tag, as keys. */
    private static Set<String> templates(String tag) throws IOException {
        Pattern tagged = Pattern.compile("(?<![\\w.$])" + tag + "`([^`]*)`");
        Set<String> keys = files(PAGES, ".js").stream()
                .flatMap(file -> tagged.matcher(COMMENT.matcher(read(file)).replaceAll(""))
                        .results())
                .map(template -> {
                    AtomicInteger index = new AtomicInteger();
                    return VALUE.matcher(template.group(1))
                            .replaceAll(value -> "{" + index.getAndIncrement() + "}")
                            .replace("\\u00a0", "\u00a0");
                })
                .collect(Collectors.toCollection(TreeSet::new));
        assertThat(keys)
                .as("a value in a phrase holds no braces and no template")
                .isNotEmpty()
                .noneMatch(key -> key.contains("${"));
        return keys;
    }

    private static Set<String> keysOfThePages() throws IOException {
        Set<String> keys = templates("t");
        keys.addAll(templates("phrase"));
        return keys;
    }

    /** With the words of the console's forms for measurements, and of the ratings that it shows under them. */
    private static Set<String> keysOfTheServer() throws IOException {
        Set<String> keys = new TreeSet<>(java.keys());
        for (RatingSystem system : List.of(RatingSystem.NPV, RatingSystem.RPO)) {
            system.form().stream().map(Measure.Section::title).forEach(keys::add);
            system.measures()
                    .forEach(measure -> keys.addAll(List.of(
                            measure.words(), measure.clause(), measure.unit().symbol())));
            byte[] example = Files.readAllBytes(ROOT.resolve("examples/measurements/" + system.word() + ".json"));
            Measurer.rate(MeasurementFile.read(Json.parse(example), system), 2026)
                    .headlineValues()
                    .forEach(value ->
                            keys.addAll(List.of(value.words(), value.unit().symbol())));
        }
        return keys;
    }

    private static List<String> gaps(String text) {
        return Pattern.compile("\\{[^}]*}")
                .matcher(text)
                .results()
                .map(gap -> gap.group())
                .sorted()
                .toList();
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
        Set<String> known = words(language).keySet();
        assertNone("missing", keysOfThePages().stream().filter(key -> !known.contains(key)));
    }

    @ParameterizedTest
    @MethodSource("translations")
    void everyPhraseOfTheServerIsTranslated(String language) throws IOException {
        Set<String> known = words(language).keySet();
        assertNone(
                "missing",
                keysOfTheServer().stream()
                        .filter(key ->
                                !known.contains(key) && !UNIVERSAL.matcher(key).matches()));
    }

    @Test
    void theServerWritesEachKeyOutInFull() {
        assertNone("put together from parts", java.computed().stream());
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
                        .filter(form -> form.isBlank() || !gaps(form).equals(gaps(key)))
                        .forEach(form -> faults.add(language.getKey() + " has \"" + form + "\" for " + key));
            });
        }
        assertNone("unlike their keys", faults.stream());
    }

    @Test
    void everyKeyCanStillBeProduced() throws IOException {
        Set<String> written = keysOfThePages();
        written.addAll(keysOfTheServer());
        assertNone("no source writes these", words("ru").keySet().stream().filter(key -> !written.contains(key)));
    }
}
