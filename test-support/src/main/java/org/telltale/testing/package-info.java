/**
 * What the tests of several modules share: a client for HTTP and WebSockets, and a server on the log in memory.
 * It may use {@code http}, the log and the formats. Only tests may use it, and it is never shipped.
 */
package org.telltale.testing;
