package org.telltale.log.memory;

import org.telltale.log.EventLog;
import org.telltale.log.EventLogContract;

class InMemoryLogTest extends EventLogContract {
    private final InMemoryLog log = new InMemoryLog();

    @Override
    protected EventLog log() {
        return log;
    }
}
