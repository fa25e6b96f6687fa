package org.epdinspect.service.mes;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.epdinspect.service.json.Json;
import org.epdinspect.service.storage.Paging;
import org.epdinspect.service.testing.Records;

/** The feeds over {@link Records}, as JSON. */
public final class Feeds {
    private final FeedResource routes;

    public Feeds(Records records) {
        routes = new FeedResource(records.events, records.inspections, records.lots, new Notices(records.inspections));
    }

    public List<JsonNode> events(long cursor) {
        return routes.events(Long.toString(cursor), Paging.MAX_LIMIT)
                .map(notice -> Json.MAPPER.<JsonNode>valueToTree(notice))
                .items();
    }

    public List<JsonNode> cfx(long cursor) {
        return routes.cfxResults(Long.toString(cursor), Paging.MAX_LIMIT).items();
    }
}
