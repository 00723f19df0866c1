/**
 * The actions on races, marks, courses and legs.
 * It uses {@code action}.
 */
package org.telltale.committee.courses;
