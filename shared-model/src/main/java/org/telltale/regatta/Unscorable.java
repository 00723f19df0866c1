package org.telltale.regatta;

import org.telltale.words.Phrase;

/** A boat or a race that cannot be scored as it stands. It is listed with the reason, and the rest are scored. */
public final class Unscorable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Phrase reason;

    public Unscorable(String reason) {
        this(Phrase.plain(reason));
    }

    public Unscorable(Phrase reason) {
        super(null, null, false, false);
        this.reason = reason;
    }

    public Phrase phrase() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason();
    }

    public String reason() {
        return reason.english();
    }
}
