package org.telltale.forward;

import io.vertx.core.Vertx;
import java.io.IOException;
import java.net.URI;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telltale.devices.Dispatch;
import org.telltale.ingest.instruments.Instrument;
import org.telltale.ingest.instruments.InstrumentVerticle;
import org.telltale.regatta.BadInput;
import org.telltale.replay.ServerClient;
import org.telltale.server.DataFolder;
import org.telltale.server.Server;

/** Takes a boat's instruments to a server ashore. All goes by way of the disk, and stays there until it is stored. */
public final class Forwarder implements AutoCloseable {
    private static final long PAUSE_MS = 250;
    private static final long RETRY_MS = 2000;

    private final Vertx vertx = Server.newVertx();
    private final ScheduledExecutorService senders = Executors.newScheduledThreadPool(2);
    private final Consumer<String> say;

    /** It says when the link comes and goes. */
    public Forwarder(Consumer<String> say) {
        this.say = say;
    }

    /** Returns once it listens. What an earlier run left in the folder is sent first. */
    public void start(List<Instrument> instruments, URI server, String token, DataFolder data) {
        Map<String, Outbox> outboxes = new HashMap<>();
        for (Instrument instrument : instruments) {
            Outbox outbox = outboxes.computeIfAbsent(instrument.regattaId(), regattaId -> {
                try {
                    Outbox opened = new Outbox(data.path().resolve("outbox-" + ServerClient.encode(regattaId)));
                    senders.execute(new Courier(opened, new ServerClient(server, token, regattaId)));
                    return opened;
                } catch (IOException e) {
                    throw data.unusable(e);
                }
            });
            vertx.deployVerticle(new InstrumentVerticle(
                            instrument, InstantSource.system(), dispatch -> keep(outbox, dispatch)))
                    .await();
        }
    }

    private CompletionStage<?> keep(Outbox outbox, Dispatch dispatch) {
        return vertx.executeBlocking(() -> {
                    outbox.add(dispatch);
                    return true;
                })
                .onFailure(failure -> say.accept("The queue cannot be written: " + failure.getMessage()))
                .toCompletionStage();
    }

    private final class Courier implements Runnable {
        private final Outbox outbox;
        private final ServerClient server;
        private String said = "";

        Courier(Outbox outbox, ServerClient server) {
            this.outbox = outbox;
            this.server = server;
        }

        @Override
        @SuppressWarnings("FutureReturnValueIgnored") // Each round schedules the next.
        public void run() {
            long pauseMs = PAUSE_MS;
            try {
                Outbox.Bundle bundle = outbox.oldest();
                if (!bundle.files().isEmpty()) {
                    List<String> warnings = server.forward(bundle.dispatches());
                    outbox.remove(bundle);
                    sayOnce(Stream.concat(Stream.of("The server is taking the readings."), warnings.stream())
                            .collect(Collectors.joining(" But ")));
                    pauseMs = outbox.size() > 0 ? 0 : PAUSE_MS;
                }
            } catch (BadInput | IOException e) {
                sayOnce(e.getMessage() + ". The readings are queued, and will be sent again.");
                pauseMs = RETRY_MS;
            }
            senders.schedule(this, pauseMs, TimeUnit.MILLISECONDS);
        }

        private void sayOnce(String state) {
            if (!state.equals(said)) {
                said = state;
                say.accept(state);
            }
        }
    }

    @Override
    public void close() {
        vertx.close().await();
        senders.shutdownNow();
    }
}
