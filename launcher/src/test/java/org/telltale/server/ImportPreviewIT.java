package org.telltale.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telltale.cli.Run;
import org.telltale.testing.Api;

/** An officer sees what a file would do before it is stored. */
@Tag("long")
class ImportPreviewIT extends InChromium {
    private static final String ENTRIES = "Sail No,Boat,TCC\n1,Auk,1.0\n2,Brent,1.0";

    private final Api api = Servers.apiOf(server);

    private void choose(String name, String text) {
        page.locator(".upload input[type=file]").setInputFiles(new FilePayload(name, "text/csv", text.getBytes(UTF_8)));
    }

    private void tap(String label) {
        page.locator(".import-preview button", new Page.LocatorOptions().setHasText(label))
                .click();
    }

    private String file(String id) {
        return api.get("/api/regattas/" + id).ok().text();
    }

    @Test
    void aFirstSheetsWarningsStayAndASecondReplacesADecisionOnlyWhenTold() {
        String regatta = "/api/regattas/evening";
        api.send("POST", regatta + "/import", ENTRIES).ok();
        signIn("/regattas/evening/committee?tab=boats");
        String sheet = "Sail No,Elapsed,Shoe size\n1,3600,41\n2,3700,42";
        choose("race.csv", sheet);
        Locator preview = page.locator(".import-preview");
        assertThat(preview).containsText("Auk gets the finish 1:00:00 elapsed");
        assertThat(file("evening")).doesNotContain("3600");
        tap("Make these changes");
        Locator outcome = page.locator(".upload ~ [role=status]");
        assertThat(outcome).containsText("race.csv is stored");
        // The card is drawn afresh, as it is when the first race arrives.
        page.locator(".tabs >> text=Results").click();
        assertThat(page.getByText("Import a finish sheet")).isVisible();
        page.locator(".tabs >> text=Boats").click();
        assertThat(outcome).containsText("Shoe size");

        api.send("POST", regatta + "/races/r1/results", "{\"boat\": \"1\", \"code\": \"DSQ\"}")
                .ok();
        choose("race.csv", sheet.replace("3700", "3500"));
        assertThat(preview).containsText("Auk keeps her DSQ");
        assertFitsThePhone();
        page.getByLabel("Let the file replace").click();
        assertThat(preview).containsText("Auk gets no code, in place of DSQ");
        api.send("POST", regatta + "/races/r1/results", "{\"boat\": \"2\", \"code\": \"SCP\"}")
                .ok();
        tap("Make these changes");
        assertThat(preview).containsText("Brent gets no code, in place of SCP");
        assertThat(preview).containsText("The regatta changed while you were reading");
        assertThat(file("evening")).contains("DSQ", "SCP");
        tap("Make these changes");
        assertThat(outcome).containsText("race.csv is stored");
        assertThat(file("evening")).contains("3500").doesNotContain("DSQ");
    }

    @Test
    void aSecondEventsEntryListBecomesARegattaOfItsOwn() {
        signIn("/");
        choose("entries.csv", ENTRIES);
        assertThat(page.locator("a[href='/regattas/entries']")).isVisible();
        choose("entries.csv", "Sail No,Boat,TCC\n1,Wren,0.9");
        assertThat(page.locator(".import-preview")).containsText("Auk (1) is renamed Wren (1)");
        assertFitsThePhone();
        tap("Add it as a new regatta");
        assertThat(page.locator("a[href='/regattas/entries-2']")).isVisible();
        assertThat(file("entries")).contains("Auk").doesNotContain("Wren");
        assertThat(file("entries-2")).contains("Wren");
    }

    private Run upload(Object... more) {
        return Run.of(
                "upload",
                Stream.concat(Stream.of("--to", server.address(), "--token", server.token()), Stream.of(more))
                        .toArray());
    }

    @Test
    void theCommandPreviewsAndTakesNoListForAnotherRegattasByItsName(@TempDir Path folder) throws IOException {
        Path list = Files.writeString(folder.resolve("fleet.csv"), ENTRIES);
        assertThat(upload(list).out()).contains("Stored");
        assertThat(upload(list).out()).contains("nothing changes");
        Files.writeString(list, "Sail No,Boat,TCC\n1,Wren,0.9");
        assertThat(upload(list, "--preview").out()).contains("Auk (1) is renamed Wren (1).", "Nothing was stored");
        assertThat(upload(list).err()).contains("which already exists");
        assertThat(file("fleet")).doesNotContain("Wren");
        upload(list, "--id", "fleet");
        assertThat(file("fleet")).contains("Wren");
    }
}
