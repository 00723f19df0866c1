/**
 * The actions of the finishing line and the protest room: finishes, codes, penalties and finality.
 * It uses {@code action}, {@code starts} and {@code courses}.
 */
package org.telltale.committee.results;
