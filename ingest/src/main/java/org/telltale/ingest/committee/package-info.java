/**
 * The routes for a committee's decisions: actions, files, results, edits, keys and tokens.
 * It uses {@code store}, {@code http}, the committee's functions and the engine's {@code RegattaState}.
 */
package org.telltale.ingest.committee;
