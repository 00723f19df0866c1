package org.telltale.log;

import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** The log cannot be used just now. Its message is fit for whoever sent the request. */
public final class Outage extends RuntimeException {
    public static final String UNREACHABLE = "the log cannot be reached";

    public static final String FULL = "the server's disk is full";

    private static final long serialVersionUID = 1L;

    public Outage(String cause) {
        this(cause, null);
    }

    private Outage(String message, @Nullable Throwable cause) {
        super(message, cause, false, false);
    }

    /** The cause is the client library's own complaint, which is for the server's log alone. */
    public static Outage unreachable(Throwable cause) {
        return new Outage(UNREACHABLE, cause);
    }

    /** Whether a failure means that the log could not be reached or written, and not that the request was wrong. */
    public static boolean explains(@Nullable Throwable failure) {
        return failure instanceof Outage || failure instanceof TimeoutException;
    }
}
