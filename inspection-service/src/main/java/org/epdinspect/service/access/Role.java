package org.epdinspect.service.access;

import static org.epdinspect.service.access.Permission.ADMINISTER;
import static org.epdinspect.service.access.Permission.DECIDE;
import static org.epdinspect.service.access.Permission.FORWARD;
import static org.epdinspect.service.access.Permission.INSPECT;
import static org.epdinspect.service.access.Permission.INTEGRATE;

import java.util.Set;

public enum Role {
    OPERATOR,
    QA,
    ADMIN,
    MES,
    STATION;

    public Set<String> permissions() {
        return switch (this) {
            case OPERATOR -> Set.of(INSPECT);
            case QA -> Set.of(INSPECT, DECIDE, INTEGRATE);
            case ADMIN -> Set.of(INSPECT, DECIDE, INTEGRATE, FORWARD, ADMINISTER);
            case MES -> Set.of(INSPECT, INTEGRATE);
            case STATION -> Set.of(FORWARD);
        };
    }

    /** The other roles are for programs, which use tokens. */
    public boolean isForPeople() {
        return this != MES && this != STATION;
    }
}
