package org.telltale.benchmarks;

import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.ServerWebSocket;
import io.vertx.ext.web.Router;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.telltale.log.kafka.EmbeddedBroker;

/**
 * The baselines, on the same embedded broker and with no Telltale in them. Its arguments are how far to go, and a folder:
 * {@code broker} only starts that, {@code append} stores each request, and {@code relay} also sends each class's fixes
 * through a second topic to its spectators, four times a second.
 */
public final class Relay {
    private static final int CLASSES = 10;
    private static final long TICK_MS = 250;

    private Relay() {}

    @SuppressWarnings("FutureReturnValueIgnored") // The callbacks carry the outcomes.
    public static void main(String[] args) throws Exception {
        EmbeddedBroker broker = new EmbeddedBroker(Path.of(args[1]));
        Runtime.getRuntime().addShutdownHook(new Thread(broker::close));
        if (args[0].equals("broker")) {
            System.out.println("http://" + broker.address());
            return;
        }
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", broker.address()))) {
            admin.createTopics(List.of(new NewTopic("in", 1, (short) 1), new NewTopic("out", 1, (short) 1)))
                    .all()
                    .get();
        }
        KafkaProducer<String, String> producer = new KafkaProducer<>(
                Map.of(
                        "bootstrap.servers",
                        broker.address(),
                        "acks",
                        "all",
                        "linger.ms",
                        5,
                        "batch.size",
                        64 << 10,
                        "compression.type",
                        "lz4"),
                new StringSerializer(),
                new StringSerializer());
        Vertx vertx = Vertx.vertx();
        Router router = Router.router(vertx);
        router.get("/track/osmand").handler(http -> {
            Context context = vertx.getOrCreateContext();
            HttpServerRequest fix = http.request();
            int boat = Integer.parseInt(
                            fix.getParam("id").substring(Championship.key(0).length() - 4))
                    - 1000;
            producer.send(
                    new ProducerRecord<>(
                            "in",
                            "c" + boat % CLASSES,
                            fix.getParam("timestamp") + "," + boat + "," + fix.getParam("lat") + ","
                                    + fix.getParam("lon")),
                    (stored, failure) -> context.runOnContext(now -> http.response()
                            .setStatusCode(failure == null ? 200 : 503)
                            .end()));
        });
        // Each event loop writes to its own spectators.
        Map<Context, Map<String, List<ServerWebSocket>>> seats = new ConcurrentHashMap<>();
        router.get("/regattas/:id/watch")
                .handler(http -> http.request()
                        .toWebSocket()
                        .onSuccess(socket -> socket.textMessageHandler(race -> seats.computeIfAbsent(
                                        vertx.getOrCreateContext(), loop -> new HashMap<>())
                                .computeIfAbsent(race.substring(race.indexOf('\n') + 1), id -> new ArrayList<>())
                                .add(socket))));
        if (args[0].equals("relay")) {
            Map<String, StringJoiner> batches = new HashMap<>();
            AtomicLong dueMs = new AtomicLong();
            follow(broker, "in", records -> {
                records.forEach(fix -> batches.computeIfAbsent(fix.key(), id -> new StringJoiner(";"))
                        .add(fix.value()));
                if (System.currentTimeMillis() >= dueMs.get()) {
                    dueMs.set(System.currentTimeMillis() + TICK_MS);
                    batches.forEach((id, batch) -> producer.send(new ProducerRecord<>("out", id, batch.toString())));
                    batches.clear();
                }
            });
            follow(
                    broker,
                    "out",
                    records -> records.forEach(batch -> seats.forEach((loop, classes) ->
                            loop.runOnContext(now -> classes.getOrDefault(batch.key(), List.of())
                                    .forEach(socket -> socket.writeTextMessage(batch.value()))))));
        }
        AtomicInteger port = new AtomicInteger();
        for (int loop = 0; loop < Runtime.getRuntime().availableProcessors(); loop++) {
            vertx.deployVerticle(
                            context -> vertx.createHttpServer(new HttpServerOptions().setHttp2ClearTextEnabled(false))
                                    .requestHandler(router)
                                    .listen(-1, "127.0.0.1")
                                    .onSuccess(server -> port.set(server.actualPort())))
                    .await();
        }
        System.out.println("http://127.0.0.1:" + port);
    }

    private static void follow(EmbeddedBroker broker, String topic, Consumer<ConsumerRecords<String, String>> batches) {
        new Thread(() -> {
                    try (KafkaConsumer<String, String> consumer = new KafkaConsumer<>(
                            Map.of("bootstrap.servers", broker.address(), "auto.offset.reset", "earliest"),
                            new StringDeserializer(),
                            new StringDeserializer())) {
                        consumer.assign(List.of(new TopicPartition(topic, 0)));
                        while (true) {
                            batches.accept(consumer.poll(Duration.ofMillis(20)));
                        }
                    }
                })
                .start();
    }
}
