package org.epdinspect.service.page;

import static org.epdinspect.service.access.Permission.ADMINISTER;
import static org.epdinspect.service.access.Permission.DECIDE;
import static org.epdinspect.service.access.Permission.INSPECT;
import static org.epdinspect.service.access.Permission.INTEGRATE;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.inspection.ReviewQueue;
import org.epdinspect.service.station.Station;

/** The entries of the top bar and its menu. */
@Singleton
final class Navigation {
    enum Place {
        BAR,
        MENU
    }

    record Entry(Place place, String path, Text label, String permission) {
        Entry(Place place, String path, String en, String zh, String permission) {
            this(place, path, new Text(en, zh), permission);
        }
    }

    private static final int MOST_COUNTED = 99;
    private static final List<Entry> WITH_NESTS = List.of(
            new Entry(Place.BAR, "/station", "Station", "工站", INSPECT),
            new Entry(Place.MENU, "/calibration", "Calibration", "校准", DECIDE),
            new Entry(Place.MENU, "/proof", "Verification", "设备验证", INSPECT),
            new Entry(Place.MENU, "/reliability", "Reliability", "可靠性", INSPECT));
    private static final List<Entry> EVERYWHERE = List.of(
            new Entry(Place.BAR, "/shift", "Shift", "本班", INSPECT),
            new Entry(Place.BAR, "/lots", "Lots", "批次", INSPECT),
            new Entry(Place.BAR, "/units", "Units", "模组", INSPECT),
            new Entry(Place.BAR, "/reviews", "Reviews", "复判", INSPECT),
            new Entry(Place.BAR, "/quality", "Quality", "质量", INSPECT),
            new Entry(Place.BAR, "/models", "Models", "型号", INSPECT),
            new Entry(Place.MENU, "/audit", "Audit trail", "审计记录", DECIDE),
            new Entry(Place.MENU, "/outbox", "Outbox", "发件箱", INTEGRATE),
            new Entry(Place.MENU, "/stations", "Stations", "工厂工站", INSPECT),
            new Entry(Place.MENU, "/storage", "Disk space", "磁盘空间", INSPECT),
            new Entry(Place.MENU, "/getting-started", "Getting started", "开始使用", ADMINISTER),
            new Entry(Place.MENU, "/accounts", "Accounts and tokens", "账户与令牌", ADMINISTER));

    private final Station station;
    private final ReviewQueue queue;

    Navigation(Station station, ReviewQueue queue) {
        this.station = station;
        this.queue = queue;
    }

    boolean hasNests() {
        return !station.nests().isEmpty();
    }

    List<Entry> entries() {
        return hasNests()
                ? Stream.concat(WITH_NESTS.stream(), EVERYWHERE.stream()).toList()
                : EVERYWHERE;
    }

    /** Empty if there is none. */
    String openReviews() {
        int waiting = queue.waiting("").size();
        return waiting == 0 ? "" : waiting > MOST_COUNTED ? MOST_COUNTED + "+" : Integer.toString(waiting);
    }
}
