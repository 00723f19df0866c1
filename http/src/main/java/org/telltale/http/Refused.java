package org.telltale.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.telltale.regatta.BadInput;

/** A refusal whose problem document has members of its own, for a client to act on. */
public final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final BadInput fault;
    private final ObjectNode members;

    public Refused(int status, BadInput fault, ObjectNode members) {
        super(fault.getMessage(), null, false, false);
        this.status = status;
        this.fault = fault;
        this.members = members;
    }

    int status() {
        return status;
    }

    BadInput fault() {
        return fault;
    }

    ObjectNode members() {
        return members;
    }
}
