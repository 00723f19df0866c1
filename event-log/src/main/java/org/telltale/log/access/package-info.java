/**
 * The committees' tokens, of which only digests are stored.
 * It uses {@code log} and the formats.
 */
package org.telltale.log.access;
