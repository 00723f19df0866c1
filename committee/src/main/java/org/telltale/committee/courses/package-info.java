/**
 * The actions on races, marks, courses and legs.
 * It uses {@code action}, and the engine's {@code legs} to place a mark by its bearing.
 */
package org.telltale.committee.courses;
