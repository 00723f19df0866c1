/**
 * The actions of the wind: its limits, its sensors, typed readings and the alerts that an officer has seen.
 * It uses {@code action}.
 */
package org.telltale.committee.wind;
