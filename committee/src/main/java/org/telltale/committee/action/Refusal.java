package org.telltale.committee.action;

import org.telltale.words.Phrase;

/** An action that cannot be taken as things stand. Its reason tells the officer what to do. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Phrase reason;
    private final boolean question;

    public Refusal(Phrase reason) {
        this(reason, false);
    }

    Refusal(Phrase reason, boolean question) {
        super(reason.english(), null, false, false);
        this.reason = reason;
        this.question = question;
    }

    public Phrase reason() {
        return reason;
    }

    /** Whether the same action is taken once the officer has confirmed it. */
    public boolean isQuestion() {
        return question;
    }
}
