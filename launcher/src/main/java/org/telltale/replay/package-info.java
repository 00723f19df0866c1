/**
 * A client of the public API, and playing a recording through it.
 * It uses the formats, and nothing inside the server.
 */
package org.telltale.replay;
