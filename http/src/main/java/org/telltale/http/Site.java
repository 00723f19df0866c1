package org.telltale.http;

import io.vertx.ext.web.RoutingContext;
import org.jspecify.annotations.Nullable;
import org.telltale.enrolment.SetUp;

/**
 * How the public reaches this server.
 *
 * @param publicUrl the address to put in links, or null for whatever address a request came to
 * @param behindProxy whether a request's sender is the last entry of its X-Forwarded-For
 */
public record Site(@Nullable String publicUrl, boolean behindProxy) {
    /** The scheme, host and port for a link in the answer to this request. */
    public String address(RoutingContext http) {
        return SetUp.server(publicUrl, http.request().absoluteURI());
    }
}
