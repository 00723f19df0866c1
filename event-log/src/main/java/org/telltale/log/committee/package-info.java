/**
 * The committee's decisions, the regatta that they add up to, and its history.
 * It uses {@code log} and the formats.
 */
package org.telltale.log.committee;
