package org.telltale.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.telltale.testing.Api.eventually;
import static org.telltale.testing.Api.harbourRace;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telltale.testing.Api;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;

/** The roles against Kafka's own image, with the tag and the tuning of docker-compose.yml. */
@Tag("long")
class KafkaImageIT {
    /** The listeners are left to Testcontainers. */
    private static final List<String> TUNING = List.of(
            "KAFKA_BROKER_SESSION_TIMEOUT_MS",
            "KAFKA_BROKER_HEARTBEAT_INTERVAL_MS",
            "KAFKA_LOG_FLUSH_INTERVAL_MESSAGES",
            "KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR");

    @Test
    void threeRolesScoreTheExampleRace(@TempDir Path data) throws Exception {
        assumeTrue(DockerClientFactory.instance().isDockerAvailable(), "No Docker engine runs here");
        JsonNode service = DeploymentIT.services().required("kafka");
        try (KafkaContainer kafka = new KafkaContainer(service.required("image").asText())) {
            for (String name : TUNING) {
                kafka.addEnv(name, service.path("environment").required(name).asText());
            }
            kafka.start();
            String broker = kafka.getBootstrapServers();
            try (Server ingest = Servers.start(data.resolve("ingest"), broker, Role.INGEST);
                    Server scoring = Servers.start(data.resolve("scoring"), broker, Role.SCORING);
                    Server web = Servers.start(data.resolve("web"), broker, Role.WEB)) {
                String regatta = Servers.apiOf(ingest).sailHarbourRace(harbourRace("imaged"));
                JsonNode winner = Servers.apiOf(web)
                        .get(regatta + "/standings")
                        .ok()
                        .json()
                        .at("/races/0/rows/0");
                Api.Spectator spectator = Servers.apiOf(web).watch(regatta);

                eventually(() -> {
                    JsonNode race = spectator.board.at("/races/r1/orc");
                    assertThat(race.path("status").asText()).isEqualTo("finished");
                    assertThat(race.path("rows")
                                    .path(winner.path("boat").asText())
                                    .path("correctedSeconds")
                                    .asDouble())
                            .isPositive()
                            .isEqualTo(winner.path("correctedSeconds").asDouble());
                });
                Servers.apiOf(scoring).get("/health/ready").ok();
            }
        }
    }
}
