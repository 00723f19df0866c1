package org.telltale.ingest.instruments;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.Future;
import io.vertx.core.VerticleBase;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.streams.ReadStream;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.telltale.devices.Dispatch;
import org.telltale.devices.Reading;
import org.telltale.instruments.Nmea;
import org.telltale.instruments.Sentences;
import org.telltale.instruments.SignalK;
import org.telltale.telemetry.Rejection;
import org.telltale.words.Phrase;

/** Gathers what one instrument says, and hands it on twice a second. It is used on one event loop only. */
public final class InstrumentVerticle extends VerticleBase {
    private static final Logger LOG = LoggerFactory.getLogger(InstrumentVerticle.class);
    private static final long TICK_MS = 500;
    private static final Phrase UNHEARD = Phrase.of("nothing has been heard yet");

    /** A day of one boat's position and wind, for when they cannot be stored. */
    private static final int MOST_WAITING = 200_000;

    private final Instrument instrument;
    private final InstantSource clock;
    private final Function<Dispatch, CompletionStage<?>> sink;
    private final List<Reading> readings = new ArrayList<>();
    private final Map<Rejection, Long> rejections = new EnumMap<>(Rejection.class);
    private final Nmea nmea = new Nmea(this::take);
    private final SignalK signalK;
    private final Set<Sender> senders = new HashSet<>();

    private @Nullable Phrase problem;
    private boolean changed;
    private boolean heard;
    private boolean sending;

    /** The sink completes once a dispatch is safe. If it fails, the same readings are offered again. */
    public InstrumentVerticle(Instrument instrument, InstantSource clock, Function<Dispatch, CompletionStage<?>> sink) {
        this.instrument = instrument;
        this.clock = clock;
        this.sink = sink;
        signalK = new SignalK(this::take, instrument.whose().ais());
    }

    /** One sender. Each has its own half-finished sentence, and its own quota of bytes so that a flood slows no other. */
    final class Sender {
        /** Sixty times what the fastest NMEA 0183 wire carries. */
        private static final int BYTES_PER_TICK = 128 << 10;

        private final Sentences sentences = new Sentences(line -> nmea.read(line, clock.millis()));
        private final @Nullable ReadStream<?> stream;
        private long readBytes;

        private Sender(@Nullable ReadStream<?> stream) {
            this.stream = stream;
        }

        void nmea(Buffer bytes) {
            if (mayRead(bytes.length())) {
                // A datagram that begins a sentence has ended the one before, which may have had no line end.
                if (stream == null && bytes.length() > 0 && bytes.getByte(0) == '$' && sentences.isInSentence()) {
                    sentences.end();
                }
                sentences.feed(bytes.getBytes(), 0, bytes.length());
            }
        }

        void signalK(String delta) {
            if (mayRead(delta.length())) {
                signalK.read(delta.getBytes(UTF_8), clock.millis());
            }
        }

        /** A connection that is over its quota is made to wait. Datagrams and deltas are dropped. */
        private boolean mayRead(int bytes) {
            heard = true;
            readBytes += bytes;
            if (problem != null) {
                setProblem(null);
            }
            if (readBytes > BYTES_PER_TICK) {
                if (stream == null) {
                    take(new Reading.Rejected(Rejection.FLOOD));
                    return false;
                }
                stream.pause();
            }
            return true;
        }

        private void resetQuota() {
            readBytes = 0;
            if (stream != null) {
                stream.resume();
            }
        }

        void close() {
            sentences.end();
            senders.remove(this);
        }
    }

    /** The stream is null where the sender cannot be made to wait. */
    Sender open(@Nullable ReadStream<?> stream) {
        Sender sender = new Sender(stream);
        senders.add(sender);
        return sender;
    }

    /** It is listed among the devices before it has spoken. */
    void awaiting() {
        problem = UNHEARD;
        changed = true;
    }

    /** Null once it is heard again. */
    void setProblem(@Nullable Phrase cause) {
        if (!Objects.equals(problem, cause)) {
            if (!UNHEARD.equals(problem)) {
                LOG.warn("{}: {}", instrument.device(), Objects.toString(cause, "heard again"));
            }
            problem = cause;
            changed = true;
        }
    }

    @Override
    public Future<?> start() {
        vertx.setPeriodic(TICK_MS, timer -> tick());
        return new InstrumentSocket(vertx, instrument, this).open();
    }

    private void take(Reading reading) {
        if (reading instanceof Reading.Rejected rejected) {
            rejections.merge(rejected.reason(), 1L, Long::sum);
        } else if (!instrument.whose().claims(reading)) {
            rejections.merge(Rejection.UNCLAIMED, 1L, Long::sum);
        } else if (readings.size() >= MOST_WAITING) {
            rejections.merge(Rejection.FLOOD, 1L, Long::sum);
        } else {
            readings.add(reading);
        }
    }

    private void tick() {
        if (!heard) {
            nmea.flush();
            signalK.flush();
        }
        changed |= heard;
        heard = false;
        List.copyOf(senders).forEach(Sender::resetQuota);
        if (!sending && (changed || !readings.isEmpty())) {
            send();
        }
    }

    private Future<?> send() {
        Dispatch dispatch = new Dispatch(
                instrument.device(), instrument.whose(), problem, List.copyOf(readings), Map.copyOf(rejections));
        readings.clear();
        rejections.clear();
        changed = false;
        sending = true;
        return Future.fromCompletionStage(sink.apply(dispatch), context).andThen(outcome -> {
            sending = false;
            if (outcome.failed()) {
                readings.addAll(0, dispatch.readings());
                dispatch.rejections().forEach((reason, count) -> rejections.merge(reason, count, Long::sum));
                changed = true;
            }
        });
    }

    @Override
    public Future<?> stop() {
        nmea.flush();
        signalK.flush();
        return readings.isEmpty() ? Future.succeededFuture() : send();
    }
}
