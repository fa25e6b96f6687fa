package org.epdinspect.service.plant;

import org.epdinspect.rules.text.Text;
import org.epdinspect.service.refusal.Fields;

/** A station says how it stands, and asks for the plant's changes after {@code cursor}. */
record CheckIn(String station, String softwareVersion, long waiting, long parked, long cursor) {
    CheckIn {
        station = Fields.name(new Text("station name", "工站名称"), station);
        softwareVersion = Fields.name(new Text("software version", "软件版本"), softwareVersion);
    }
}
