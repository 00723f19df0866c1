/**
 * The routes for a committee's decisions: files, results, edits, keys and tokens.
 * It uses {@code store}, {@code http}, the formats and the rules.
 */
package org.telltale.ingest.committee;
