package org.telltale.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.telltale.testing.Api.eventually;
import static org.telltale.testing.Api.harbourRace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telltale.cli.Run;
import org.telltale.testing.Api;
import org.yaml.snakeyaml.Yaml;

/** Holds the deployment files to the server and to each other. Their syntax is left to deploy/check. */
class DeploymentIT {
    private static final Path ROOT = Path.of("..");
    private static final Path DEPLOY = ROOT.resolve("deploy");
    private static final Path COMPOSE = ROOT.resolve("docker-compose.yml");

    @Test
    void everyMetricThatTheyNameIsServedWithItsLabels(@TempDir Path data) throws Exception {
        String files = everything();
        // After a dollar, it is a variable of nginx's.
        List<String> metrics = found("(?<![$\\w])((?:telltale|jvm)_\\w+)", files);
        // Prometheus adds the instance.
        List<String> groupings = found("by (\\((?!instance)\\w+\\) [(a-z]+_\\w+)", files);
        try (Server server = Servers.start(data, 0, Server.Outside.NONE)) {
            Api api = Servers.apiOf(server);
            api.watch(api.sailHarbourRace(harbourRace("watched")));
            eventually(() -> {
                String served = api.get("/metrics").ok().text();
                assertThat(found("(?m)^(\\w+)", served)).containsAll(metrics);
                for (String grouping : groupings) {
                    String label = grouping.substring(1, grouping.indexOf(')'));
                    String metric = grouping.substring(grouping.lastIndexOf('(') + 1);
                    assertThat(served).containsPattern("(?m)^" + metric + "\\{(.*,)?" + label + "=");
                }
            });
        }
    }

    @Test
    void everyOptionAndVariableThatTheyNameIsOneOfServes() throws IOException {
        List<String> options = found(
                "(?m)^ {2,6}(?:-\\w, )?--([a-z-]+)", Run.of("serve", "--help").out());
        // These instructions of the Dockerfile have options of their own.
        String files = everything().replaceAll("(?m)^(RUN|COPY|HEALTHCHECK) (--\\S+ |mvn .*)+", "");

        assertThat(found("--([a-z][a-z-]+)", files)).isSubsetOf(options);
        assertThat(found("TELLTALE_([A-Z_]+)", files))
                .map(name -> name.toLowerCase(Locale.ROOT).replace('_', '-'))
                .isSubsetOf(options);
    }

    @Test
    void composeRunsEachRoleAndMountsFilesThatExist() throws IOException {
        JsonNode services = services();
        for (Role role : Role.values()) {
            String name = role.name().toLowerCase(Locale.ROOT);
            JsonNode node = services.required(name);
            assertThat(texts(node.path("command"))).containsExactly("serve", "--roles", name);
            assertThat(ROOT.resolve(node.at("/build/dockerfile").asText())).isRegularFile();
            assertThat(node.at("/environment/TELLTALE_TOKEN").asText()).startsWith("${TELLTALE_TOKEN:?");
            assertThat("PLAINTEXT://" + node.at("/environment/TELLTALE_KAFKA").asText())
                    .isEqualTo(services.at("/kafka/environment/KAFKA_ADVERTISED_LISTENERS")
                            .asText());
            assertThat(node.has("ports"))
                    .as("a way round the proxy to %s", name)
                    .isFalse();
        }
        assertThat(found("- \\./([^:]+):", Files.readString(COMPOSE)))
                .allSatisfy(mounted -> assertThat(ROOT.resolve(mounted)).exists());
        // The proxy believes any X-Forwarded-For, and Prometheus has no password.
        for (JsonNode ports : services.findValues("ports")) {
            assertThat(texts(ports)).allMatch(port -> port.startsWith("127.0.0.1:"));
        }
    }

    @Test
    void bothBrokersAreSetAlikeAndAreOfTheClientsVersion() throws IOException {
        JsonNode composed = services().required("kafka");
        JsonNode container = manifest("StatefulSet", "kafka").at("/spec/template/spec/containers/0");
        Map<String, String> inCompose = new HashMap<>();
        composed.path("environment").forEachEntry((name, value) -> inCompose.put(name, value.asText()));
        Map<String, String> inKubernetes = new HashMap<>();
        for (JsonNode variable : container.path("env")) {
            inKubernetes.put(
                    variable.path("name").asText(), variable.path("value").asText());
        }
        inCompose.remove("CLUSTER_ID");
        inKubernetes.remove("CLUSTER_ID");
        String version = found("<kafka.version>(.+)<", Files.readString(ROOT.resolve("pom.xml")))
                .get(0);

        assertThat(inKubernetes).isEqualTo(inCompose).containsEntry("KAFKA_LOG_FLUSH_INTERVAL_MESSAGES", "1");
        assertThat(List.of(
                        composed.path("image").asText(), container.path("image").asText()))
                .containsOnly("apache/kafka:" + version);
    }

    @Test
    void eachServiceLeadsToAPortOfItsOwnPods() throws IOException {
        assertThat(manifests("Service")).isNotEmpty().allSatisfy(service -> {
            String name = service.at("/metadata/name").asText();
            JsonNode pod = manifest("Deployment|StatefulSet", name).at("/spec/template");
            assertThat(service.at("/spec/selector")).isEqualTo(pod.at("/metadata/labels"));
            assertThat(pod.at("/spec/containers/0/ports").findValuesAsText("name"))
                    .containsAll(service.findValuesAsText("targetPort"));
        });
        for (String upstream :
                found("server (\\S+:\\d+);", Files.readString(DEPLOY.resolve("nginx/kubernetes.conf")))) {
            String name = upstream.substring(0, upstream.indexOf(':'));
            assertThat(upstream)
                    .isEqualTo(name + ":"
                            + manifest("Service", name).at("/spec/ports/0/port").asInt());
        }
    }

    @Test
    void eachRoleRunsWithoutRootAndWebNodesOutliveTheBroker() throws IOException {
        for (Role role : Role.values()) {
            String name = role.name().toLowerCase(Locale.ROOT);
            JsonNode pod = manifest("Deployment", "telltale-" + name).at("/spec/template/spec");
            assertThat(texts(pod.at("/containers/0/args"))).containsExactly("serve", "--roles", name);
            assertThat(pod.at("/securityContext/runAsNonRoot").asBoolean()).isTrue();
            assertThat(pod.at("/containers/0/livenessProbe/httpGet/path").asText())
                    .isEqualTo("/health/live");
            assertThat(pod.at("/containers/0/readinessProbe/httpGet/path").asText())
                    .isEqualTo(role == Role.WEB ? "/health/live" : "/health/ready");
        }
        assertThat(Files.readString(DEPLOY.resolve("Dockerfile"))).containsPattern("(?m)^USER [1-9]");
    }

    @Test
    void theKustomizationHasEveryManifestAndAllThatTheyRead() throws IOException {
        JsonNode kustomization = kustomization();
        try (Stream<Path> files = Files.list(DEPLOY.resolve("kubernetes"))) {
            assertThat(texts(kustomization.path("resources")))
                    .containsExactlyInAnyOrderElementsOf(files.map(file -> "kubernetes/" + file.getFileName())
                            .toList());
        }
        JsonNode maps = kustomization.path("configMapGenerator");
        assertThat(found("configMap(?:Ref)?: \\{name: ([\\w-]+)", everything()))
                .isSubsetOf(maps.findValuesAsText("name"));
        List<String> proxyFiles = texts(maps.findPath("files"));
        assertThat(proxyFiles)
                .contains("nginx/"
                        + manifest("Deployment", "telltale-proxy")
                                .findPath("subPath")
                                .asText());
        StringBuilder proxy = new StringBuilder();
        for (String file : proxyFiles) {
            proxy.append(Files.readString(DEPLOY.resolve(file)));
        }
        assertThat(found("include telltale/(\\S+);", proxy.toString()))
                .map(name -> "nginx/" + name)
                .isSubsetOf(proxyFiles);
    }

    /** Those of docker-compose.yml. */
    static JsonNode services() throws IOException {
        return documents(COMPOSE).get(0).required("services");
    }

    private static JsonNode kustomization() throws IOException {
        return documents(DEPLOY.resolve("kustomization.yaml")).get(0);
    }

    private static List<JsonNode> manifests(String kinds) throws IOException {
        List<JsonNode> all = new ArrayList<>();
        for (String file : texts(kustomization().path("resources"))) {
            all.addAll(documents(DEPLOY.resolve(file)));
        }
        return all.stream()
                .filter(each -> each.path("kind").asText().matches(kinds))
                .toList();
    }

    private static JsonNode manifest(String kinds, String name) throws IOException {
        return manifests(kinds).stream()
                .filter(each -> each.at("/metadata/name").asText().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + kinds + " is named " + name));
    }

    /** SnakeYAML comes with the broker. Unlike Jackson's reader, it follows merge keys. */
    private static List<JsonNode> documents(Path file) throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        List<JsonNode> documents = new ArrayList<>();
        for (Object document : new Yaml().loadAll(Files.readString(file))) {
            documents.add(mapper.valueToTree(document));
        }
        return documents;
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    /** All but the script, whose options are those of other programs. */
    private static String everything() throws IOException {
        List<String> texts = new ArrayList<>(List.of(Files.readString(COMPOSE)));
        try (Stream<Path> files = Files.walk(DEPLOY)) {
            for (Path file : files.filter(each -> Files.isRegularFile(each) && !each.endsWith("check"))
                    .toList()) {
                texts.add(Files.readString(file));
            }
        }
        return String.join("\n", texts);
    }

    /** The first group of each match. With no match at all, a test would pass for nothing. */
    private static List<String> found(String pattern, String text) {
        List<String> found = Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
        assertThat(found).as(pattern).isNotEmpty();
        return found;
    }
}
