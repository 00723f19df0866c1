package org.telltale.log.kafka;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.common.errors.AuthenticationException;
import org.jspecify.annotations.Nullable;
import org.telltale.notation.Text;
import org.telltale.recording.Recording;
import org.telltale.regatta.BadInput;

/**
 * Where Kafka is, and how to be let in.
 *
 * @param own the broker in this process, which no other Telltale can reach
 */
public record Brokers(
        String address,
        Map<String, String> properties,
        @Nullable EmbeddedBroker own) {
    public static Brokers at(String address) {
        return new Brokers(address, Map.of(), null);
    }

    public static Brokers of(EmbeddedBroker own) {
        return new Brokers(own.address(), Map.of(), own);
    }

    /** With Kafka's own client properties, such as those for TLS and SASL. */
    public Brokers configuredBy(Path file) {
        Properties read = new Properties();
        try {
            read.load(new StringReader(Text.western(Recording.bytes(file))));
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInput(file.toString(), "this is not a properties file. A backslash is written twice");
        }
        Map<String, String> all = new HashMap<>();
        read.stringPropertyNames()
                .forEach(name -> all.put(name, read.getProperty(name).strip()));
        return new Brokers(address, all, own);
    }

    /** The promises rest on Telltale's settings, so the file cannot override them. */
    public Map<String, Object> with(Map<String, Object> settings) {
        Map<String, Object> all = new HashMap<>(Map.of(
                "reconnect.backoff.max.ms", 500,
                "retry.backoff.ms", 20,
                "retry.backoff.max.ms", 250,
                "socket.connection.setup.timeout.ms", 3000,
                "enable.metrics.push", false));
        all.putAll(properties);
        all.putAll(settings);
        all.put("bootstrap.servers", address);
        return all;
    }

    /** Kafka quotes the part of a JAAS line that it cannot parse, which may be the password. */
    public BadInput refusal(Throwable failure) {
        Throwable cause = failure;
        boolean quotesLogin = false;
        while (cause.getCause() != null && !(cause instanceof AuthenticationException)) {
            cause = cause.getCause();
            quotesLogin |= Arrays.stream(cause.getStackTrace())
                    .anyMatch(frame -> frame.getClassName().endsWith("JaasConfig"));
        }
        return new BadInput(
                "Kafka at " + address,
                quotesLogin
                        ? "sasl.jaas.config is not a login module's name, \"required\", its quoted options and a semicolon"
                        : cause instanceof org.apache.kafka.common.errors.TimeoutException
                                ? "no broker answers"
                                : String.valueOf(cause.getMessage()).contains("bootstrap")
                                        ? "this is not a known host and port"
                                        : cause instanceof NoSuchFileException
                                                ? "there is no file " + cause.getMessage()
                                                : String.valueOf(cause.getMessage()));
    }

    /** Leaves out the passwords. */
    @Override
    public String toString() {
        return address;
    }
}
