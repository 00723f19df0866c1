package org.telltale.server;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.time.Instant;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.telltale.testing.Api;

/** The console's Wind tab, and its alerts. */
@Tag("long")
class WindTabIT extends InChromium {
    private static final String REGATTA = "/api/regattas/breeze";

    private final Api api = Servers.apiOf(server);

    private Locator button(String name) {
        return page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name))
                .first();
    }

    @Test
    void anOfficerAcknowledgesOfflineTakesASlipBackAndRemovesASensor() {
        Instant now = Instant.now();
        api.send("PUT", REGATTA, """
                {"name": "Breeze", "boats": [{"id": "teal"}], "windSensors": [{"id": "mast"}],
                 "limits": {"silenceMinutes": 60}, "races": [{"id": "r1", "start": "%s"}]}""".formatted(now.plusSeconds(600))).ok();
        for (int ago = 300; ago >= 0; ago -= 60) {
            api.send("POST", REGATTA + "/wind", """
                    {"id": "mast", "time": "%s", "speedKt": 3, "directionDeg": 10}""".formatted(now.minusSeconds(ago)))
                    .ok();
        }
        signIn("/regattas/breeze/committee?tab=wind");
        page.getByLabel("Your name").fill("Ann");
        button("That's me").click();

        Locator light = page.locator(".alert:has-text('Too little wind to start')");
        assertThat(light).isVisible();
        phone.setOffline(true);
        light.getByRole(AriaRole.BUTTON).click();
        assertThat(light).hasCount(0);
        phone.setOffline(false);
        Locator onRecord = page.getByLabel("Alerts on record");
        assertThat(onRecord).containsText("by Ann");

        page.getByLabel("Speed, knots").fill("3");
        page.getByLabel("From, degrees true").fill("100");
        button("Store the wind").click();
        Locator typed = page.getByLabel("Winds that were typed in");
        assertThat(typed).containsText("differs greatly from the sensors");
        assertFitsThePhone();
        button("Take back").click();
        assertThat(typed).containsText("taken back, and not counted");

        button("Sensors").click();
        button("mast").click();
        page.getByLabel("Magnetic variation").first().fill("-3,5");
        assertFitsThePhone();
        button("Save the sensor").click();
        assertThat(page.locator(".overlay")).containsText("Changed the sensor mast");
        Assertions.assertThat(api.get(REGATTA)
                        .json()
                        .at("/windSensors/0/variationDeg")
                        .asDouble())
                .isEqualTo(-3.5);

        button("mast").click();
        button("Remove").click();
        assertThat(page.getByText("may change results")).isVisible();
        button("Yes, do it").click();
        assertThat(button("mast")).hasCount(0);
        assertThat(page.getByText("No wind is being measured")).isVisible();
        assertThat(onRecord).containsText("by Ann");
    }
}
