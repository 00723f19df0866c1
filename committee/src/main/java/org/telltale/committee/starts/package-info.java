/**
 * The actions of the starting line: starts, postponements, recalls and abandonments.
 * It uses {@code action}.
 */
package org.telltale.committee.starts;
