package org.epdinspect.service.proof;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Clock;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.rules.verdict.Judgement;
import org.epdinspect.service.inspection.Capture;
import org.epdinspect.service.inspection.Evidence;
import org.epdinspect.service.inspection.Pictures;
import org.epdinspect.service.refusal.Refusal;
import org.epdinspect.service.settings.Release;
import org.epdinspect.service.station.NestStatus;
import org.epdinspect.service.station.Reservation;
import org.epdinspect.service.station.Station;
import org.epdinspect.service.storage.Database;
import org.epdinspect.service.storage.DiskSpace;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Runs and stores cycles outside production. */
@Singleton
public final class Trials {
    /** {@code purpose} is what operators see on the nest meanwhile. */
    public record Request(UUID id, String nest, Profile profile, String serial, String operator, Text purpose) {}

    private static final Logger LOG = Logger.getLogger(Trials.class);

    private final Station station;
    private final Database database;
    private final Pictures pictures;
    private final DiskSpace disk;
    private final Clock clock;
    private final Shelf<Trial> shelf;

    public Trials(Station station, Database database, Pictures pictures, DiskSpace disk, Clock clock) {
        this.station = station;
        this.database = database;
        this.pictures = pictures;
        this.disk = disk;
        this.clock = clock;
        this.shelf = new Shelf<>(database, "trial", Trial.class);
    }

    /**
     * Blocks for the whole cycle. {@code file} runs in the write that stores the trial, before production has the nest
     * back, so a hold that it places cannot come too late.
     */
    public Trial run(Request request, Predicate<Judgement> keepsPictures, Consumer<Trial> file) {
        disk.requireRoom();
        try (Reservation nest = station.reserve(request.nest(), request.purpose())) {
            Capture capture = nest.inspect(request.profile(), request.serial());
            Evidence evidence = new Evidence(
                    Evidence.FORMAT,
                    Release.VERSION,
                    capture.calibrationId(),
                    capture.measurements(),
                    capture.judgement(),
                    capture.fault(),
                    keepsPictures.test(capture.judgement()) ? keep(request.id(), capture) : List.of(),
                    capture.chip(),
                    capture.stageMillis());
            Trial trial = new Trial(
                    request.id(),
                    clock.instant(),
                    nest.nest(),
                    request.serial(),
                    request.profile().id(),
                    request.profile().revision(),
                    request.operator(),
                    station.simulated(),
                    evidence);
            database.change(session -> file.accept(shelf.add(trial)));
            return trial;
        }
    }

    /** For a repeated request, which must not run again. */
    public boolean isDone(UUID id) {
        return shelf.find(id).isPresent();
    }

    public Trial get(UUID id) {
        return shelf.get(id);
    }

    /** The nest of that name, or the only one if none is named. */
    public String nest(@Nullable String name) {
        if (name != null && !name.isBlank()) {
            return station.nest(name.strip()).name();
        }
        List<String> all = nests();
        if (all.isEmpty()) {
            throw Refusal.conflict(
                    "no-nest", "This server has no nest. Do this on the station itself.", "本服务器没有工位。请在工站上操作。");
        }
        if (all.size() > 1) {
            throw new BadInput("Name the nest: {0}.", "请指定工位：{0}。", String.join(", ", all));
        }
        return all.get(0);
    }

    public List<String> nests() {
        return station.nests().stream().map(NestStatus::name).toList();
    }

    public boolean simulated() {
        return station.simulated();
    }

    /** Results of the simulator and of real nests never meet in one record. */
    public void requireSimulated(boolean simulated) {
        if (simulated != station.simulated()) {
            throw Refusal.conflict(
                    "simulated-and-real",
                    "This record cannot hold both simulated and real results. Start another.",
                    "同一记录不能同时包含模拟结果和真实结果。请新建记录。");
        }
    }

    Evidence.Picture picture(Trial trial, String pattern) {
        return trial.evidence().named(pattern).orElseThrow(Trials::noPicture);
    }

    Photo photo(Trial trial, Evidence.Picture picture) {
        return pictures.read(trial.id(), picture).orElseThrow(Trials::noPicture);
    }

    /** The trial matters more than its pictures: a miss must place its hold even on a full disk. */
    private List<Evidence.Picture> keep(UUID id, Capture capture) {
        try {
            return pictures.writeAll(id, capture);
        } catch (IOException e) {
            LOG.errorf(e, "The pictures of trial %s could not be written", id);
            disk.releaseReserve();
            return List.of();
        }
    }

    private static Refusal noPicture() {
        return Refusal.notFound("That picture was not kept.", "该图片未保存。");
    }
}
