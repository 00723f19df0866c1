package org.telltale.management;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The signals that start a class, and when a race committee may call that start off. */
public final class StartingSequence {
    /** RRS 26, in order. */
    public static final List<Signal> SIGNALS = List.of(
            new Signal("warning", Duration.ofMinutes(5)),
            new Signal("preparatory", Duration.ofMinutes(4)),
            new Signal("one-minute", Duration.ofMinutes(1)),
            new Signal("starting", Duration.ZERO));

    /**
     * A postponement comes before the starting signal (RRS 27.3), and the others after it (29.2 and 32.1). The rules set no
     * limit to a recall, but one that is five minutes late is surely meant as an abandonment.
     */
    public static final List<Window> CALL_OFFS = List.of(
            new Window("postpone", null, Duration.ZERO),
            new Window("recall", Duration.ZERO, Duration.ofMinutes(5)),
            new Window("abandon", Duration.ZERO, null));

    private StartingSequence() {}

    public record Signal(String name, Duration before) {}

    /** When an action is offered, counted from the starting signal. An end that is null is open. */
    public record Window(
            String action,
            @Nullable Duration from,
            @Nullable Duration until) {}
}
