package org.epdinspect.service.page.system;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import java.util.Objects;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.access.Permission;
import org.epdinspect.service.page.Pages;
import org.epdinspect.service.settings.Settings;
import org.epdinspect.service.storage.DataFolder;
import org.epdinspect.service.storage.DiskForecast;
import org.epdinspect.service.storage.StorageSettings;

/** How long the disk will last, and what is kept on it. */
@Path("/")
@RolesAllowed(Permission.INSPECT)
class StoragePage {
    private final Pages pages;
    private final DataFolder folder;
    private final DiskForecast disk;
    private final StorageSettings settings;

    StoragePage(Pages pages, DataFolder folder, DiskForecast disk, Settings settings) {
        this.pages = pages;
        this.folder = folder;
        this.disk = disk;
        this.settings = StorageSettings.from(settings);
    }

    @GET
    @Path("/storage")
    public Response show() {
        DiskForecast.Outlook outlook = disk.outlook();
        Double rate = outlook.bytesPerDay();
        return pages.view("system/storage")
                .with("forecast", outlook.describe())
                .with("short", outlook.isShort())
                .with("folder", folder.root().toString())
                .with("free", size((double) folder.freeBytes()))
                .with("perDay", rate == null ? "–" : size(Math.max(0, rate)))
                .with("minFreeMb", settings.minFreeMb())
                .with("days", settings.keepPassPicturesDays())
                .with("keptShare", Text.number(Objects.requireNonNullElse(settings.keepPassPicturesPercent(), 0.0)))
                .with("small", Objects.requireNonNullElse(settings.keepSmallPassPictures(), false))
                .ok();
    }

    private static String size(double bytes) {
        return bytes < 1e9
                ? String.format(Locale.ROOT, "%.0f MB", bytes / 1e6)
                : String.format(Locale.ROOT, "%,.1f GB", bytes / 1e9);
    }
}
