package org.telltale.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.telltale.log.kafka.Brokers;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say where the log is. */
final class Storage {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where regattas and the token are stored. Default: telltale-data.")
    private Path data = Path.of("telltale-data");

    @Option(
            names = "--kafka",
            paramLabel = "HOST:PORT",
            description = "Kafka brokers to use, with commas between them. Default: one inside this process.")
    private @Nullable String kafka;

    @Option(
            names = "--kafka-config",
            paramLabel = "FILE",
            description = "Kafka's client properties, such as those for TLS and SASL.")
    private @Nullable Path config;

    Path data() {
        return data;
    }

    /** Null for a broker of its own. */
    @Nullable
    Brokers brokers() {
        if (kafka == null && config != null) {
            throw new ParameterException(command.commandLine(), "--kafka-config needs --kafka");
        }
        return kafka == null
                ? null
                : config == null ? Brokers.at(kafka) : Brokers.at(kafka).configuredBy(config);
    }
}
