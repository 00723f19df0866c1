package org.telltale.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RateCommandTest {
    @TempDir
    Path folder;

    private static Path example(String file) {
        return Run.EXAMPLES.resolve("measurements").resolve(file);
    }

    private Path changed(String file, String... pairs) throws IOException {
        String text = Files.readString(example(file));
        for (int i = 0; i < pairs.length; i += 2) {
            text = text.replace(pairs[i], pairs[i + 1]);
        }
        return Files.writeString(folder.resolve(file), text);
    }

    @Test
    void aCertificateComesAsATableAsJsonAndAsAPage() throws IOException {
        Path file = changed("npv.json", "Curlew", "<b>Curlew");
        assertThat(Run.of("rate", file).out())
                .contains("R 6.92 m, TMF 0.9106")
                .containsPattern("4\\.2 +LOA +9\\.6 +m +Length overall")
                .containsPattern("3\\.2\\.5 +RSAM +25\\.16 ");
        JsonNode json = Run.of("rate", file, "--format", "json").json();
        assertThat(List.of(json.at("/inputs/LOA"), json.at("/values/R"), json.at("/clauses/R"), json.at("/issued")))
                .map(JsonNode::asText)
                .containsExactly("9.6", "6.92", "2.5", "true");
        assertThat(Run.of("rate", file, "--format", "html").out())
                .contains("&lt;b&gt;Curlew", "RSAM")
                .doesNotContain("<b>Curlew");
    }

    @Test
    void faultsNameTheFileAndPrintNoCertificate() throws IOException {
        Run run = Run.of("rate", changed("rpo.json", "9.6", "960", "\"JL\"", "\"JLU\""));
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err())
                .contains("rpo.json", "LOA (2.2): 960", "JLU: is not a measurement", "JL (2.5.3): is missing");
    }

    @Test
    void aCertificateFromOrcIsChecked() throws IOException {
        Path certificate = Files.writeString(
                folder.resolve("certificate.json"),
                "{\"rms\": [{\"YachtName\": \"Essentia44\", \"GPH\": 551.5, \"Area_Main\": 65.06, \"Area_Asym\": 184.65, \"CrewWT\": 851}]}");
        assertThat(Run.of("rate", example("orc.json"), "--certificate", certificate)
                        .out()
                        .lines()
                        .filter(line -> line.contains("The printed")))
                .containsExactly("Warning: The printed asymmetricRatedArea of 184.65 disagrees with 194.65 (114.2).");
    }

    @Test
    void aFleetIsRatedFromOneSheetAndOneBoatsFaultCostsOnlyHerRating() throws IOException {
        assertThat(Run.of("rate", example("fleet.csv"), "--format", "json")
                        .json()
                        .findValuesAsText("R"))
                .containsExactly("6.92", "2.5", "6.73", "2.5", "6.94", "2.5");
        Run run = Run.of(
                "rate",
                changed(
                        "fleet.csv",
                        "UKR 102,sloop,fixed,2001,9.6",
                        "UKR 102,sloop,fixed,2001,960",
                        ",",
                        ";",
                        ".",
                        ","));
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains("fleet.csv, line 3, LOA (4.2): 960");
        assertThat(run.out())
                .containsPattern("Curlew UKR 101 +NPV-2008 +6\\.92")
                .containsPattern("Avocet.*not rated");
    }
}
