package org.epdinspect.service.nest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.epdinspect.camera.source.Camera;
import org.epdinspect.camera.source.Crop;
import org.epdinspect.camera.source.PiCamera;
import org.epdinspect.camera.source.SharedCamera;
import org.epdinspect.rules.text.BadInput;
import org.jspecify.annotations.Nullable;

/** Which camera, or which part of one, each nest looks through. */
final class Cameras {
    private Cameras() {}

    /** By nest. Each is closed on its own. */
    static Map<String, Camera> open(List<NestPlan> plans, Devices devices) {
        Map<String, Camera> cameras = new HashMap<>();
        for (NestPlan owner : plans) {
            if (owner.camera().sharedWith() != null) {
                continue;
            }
            Function<@Nullable Crop, Camera> views = viewsThrough(owner.camera(), devices);
            for (NestPlan plan : plans) {
                if (ownerOf(plan).equals(owner.name())) {
                    cameras.put(plan.name(), views.apply(plan.camera().region()));
                }
            }
        }
        return cameras;
    }

    private static Function<@Nullable Crop, Camera> viewsThrough(CameraEntry entry, Devices devices) {
        CameraEntry.Pi pi = entry.pi();
        if (pi != null) {
            PiCamera camera = new PiCamera(pi.settings());
            return region -> new PiView(camera, region, pi.fixedValues());
        }
        Camera whole = entry.open(devices);
        SharedCamera shared = new SharedCamera(whole);
        return region -> region == null ? whole : shared.region(region);
    }

    /** Refuses a nest that could see another nest's module. {@code earlier} are the nests listed before it. */
    static void check(NestPlan plan, List<NestPlan> earlier) {
        CameraEntry source = plan.camera().sharedWith() == null ? plan.camera() : sourceOf(plan, earlier);
        Crop region = plan.camera().region();
        CameraEntry.Video video = source.video();
        if (region != null
                && video != null
                && (region.x() + region.width() > video.width() || region.y() + region.height() > video.height())) {
            throw new BadInput(
                    "The region reaches beyond the camera's picture of {0}×{1}.",
                    "该区域超出了相机 {0}×{1} 的画面。", video.width(), video.height());
        }
        for (NestPlan other : earlier) {
            if (ownerOf(other).equals(ownerOf(plan))) {
                requireApart(region, other);
            } else if (sameDevice(plan.camera(), other.camera())) {
                throw new BadInput(
                        "Nest {0} has this camera already. Write \"sharedWith: {0}\", and give each nest a region.",
                        "工位 {0} 已使用该相机。请写“sharedWith: {0}”，并为每个工位指定 region。", other.name());
            }
        }
    }

    private static CameraEntry sourceOf(NestPlan plan, List<NestPlan> earlier) {
        return earlier.stream()
                .filter(other -> other.name().equals(ownerOf(plan)))
                .map(NestPlan::camera)
                .filter(camera -> camera.folder() == null && camera.sharedWith() == null)
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "sharedWith must name an earlier nest with a pi, video or command camera, which \"{0}\" is not.",
                        "sharedWith 必须指向前面某个使用 pi、video 或 command 相机的工位，而“{0}”不是。", ownerOf(plan)));
    }

    private static void requireApart(@Nullable Crop mine, NestPlan other) {
        Crop theirs = other.camera().region();
        if (mine == null || theirs == null) {
            throw new BadInput(
                    "This nest and nest {0} share a camera, so each needs a region.",
                    "此工位与工位 {0} 共用相机，因此都需要指定 region。", other.name());
        }
        if (mine.x() < theirs.x() + theirs.width()
                && theirs.x() < mine.x() + mine.width()
                && mine.y() < theirs.y() + theirs.height()
                && theirs.y() < mine.y() + mine.height()) {
            throw new BadInput("The region overlaps that of nest {0}.", "该区域与工位 {0} 的区域重叠。", other.name());
        }
    }

    private static boolean sameDevice(CameraEntry one, CameraEntry other) {
        return (one.video() != null
                        && other.video() != null
                        && one.video().path().equals(other.video().path()))
                || (one.pi() != null
                        && other.pi() != null
                        && one.pi().settings().number() == other.pi().settings().number()
                        && one.pi()
                                .settings()
                                .program()
                                .equals(other.pi().settings().program()))
                || (one.command() != null && one.command().equals(other.command()));
    }

    private static String ownerOf(NestPlan plan) {
        return Objects.requireNonNullElse(plan.camera().sharedWith(), plan.name());
    }
}
