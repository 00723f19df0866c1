package org.telltale.ingest.store;

import java.util.List;
import org.telltale.regatta.Tracker;

/**
 * A tracker's key in one regatta.
 *
 * @param spells who carried it, and when
 */
public record KeyHolder(String regattaId, String device, List<Tracker> spells, boolean isRevoked) {}
