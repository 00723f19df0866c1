/**
 * The actions of the race office: boats and their ratings, classes and their rules, and the regatta's own settings.
 * It uses {@code action}, and no other package of the committee.
 */
package org.telltale.committee.entries;
