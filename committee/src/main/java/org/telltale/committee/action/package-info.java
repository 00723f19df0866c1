/**
 * What every action is made of: the day that it looks at, its scope, its changes and its refusal.
 * It uses the formats and the engine's core, and no other package of the committee.
 */
package org.telltale.committee.action;
