package org.epdinspect.service.page;

import java.util.UUID;
import org.epdinspect.service.http.Addresses;

/** The addresses of pages that other pages send the browser to. */
public final class Links {
    private Links() {}

    public static String lot(String lotId) {
        return "/lots/" + Addresses.encode(lotId);
    }

    public static String unit(UUID inspectionId) {
        return "/units/" + inspectionId;
    }

    public static String model(String id) {
        return "/models/" + Addresses.encode(id);
    }

    public static String station(String lotId) {
        return "/station?lot=" + Addresses.encode(lotId);
    }
}
