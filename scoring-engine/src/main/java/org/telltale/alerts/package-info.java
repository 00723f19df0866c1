/**
 * The race committee's alerts, one class each, listed in {@code Watch}.
 * It uses {@code tracks} and {@code working}, and no file, clock or server.
 */
package org.telltale.alerts;
