/**
 * The live board and the standings as records in the shape of their JSON, and the codec for them.
 * It uses the model and {@code notation}. Its classes are Telltale's own, and not for other programs.
 */
package org.telltale.board;
