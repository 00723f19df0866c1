/**
 * Follows a track round the course, and finds its start, roundings and finish.
 * It uses {@code tracks}, and no file, clock or server.
 */
package org.telltale.passings;
