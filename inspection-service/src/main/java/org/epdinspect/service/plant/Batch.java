package org.epdinspect.service.plant;

import java.util.List;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.refusal.Fields;

/** What a station sends, in the order it happened. */
record Batch(String station, List<Change> changes) {
    Batch {
        station = Fields.name(new Text("station name", "工站名称"), station);
    }
}
