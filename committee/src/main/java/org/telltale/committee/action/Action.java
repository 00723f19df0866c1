package org.telltale.committee.action;

/** One thing that a race committee does. It is a pure function, and touches only the race and classes that it names. */
public interface Action {
    /**
     * What it changes in the regatta as it stands.
     *
     * @throws Refusal if the regatta is in no state for it
     * @throws BadInput if it names something that is not there
     */
    Changes applyTo(RaceDay day);
}
