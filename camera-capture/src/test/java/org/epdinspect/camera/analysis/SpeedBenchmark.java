package org.epdinspect.camera.analysis;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.LongStream;
import org.epdinspect.camera.numeric.Samples;
import org.epdinspect.camera.picture.Mats;
import org.epdinspect.camera.picture.Photo;
import org.epdinspect.camera.picture.Photos;
import org.epdinspect.camera.simulation.Batch;
import org.epdinspect.camera.simulation.ModuleKind;
import org.epdinspect.camera.simulation.Rig;
import org.epdinspect.camera.simulation.Seating;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.profile.Profiles;
import org.opencv.core.MatOfByte;
import org.opencv.imgcodecs.Imgcodecs;

/**
 * The CPU time of analysing a dusty unit with four spots on one thread, from six patterns and the side picture, beside that of only decoding its JPEG files. "decode" is OpenCV alone; "read" is the product's reading, which also checks that each file is whole.
 * Arguments: the sensors' megapixels (2 5 12 20).
 */
public final class SpeedBenchmark {
    private static final int WARM_UP = 25;
    private static final int ROUNDS = 41;
    private static final double MAX_RATIO = 2;
    private static final double FROM_MEGAPIXELS = 5;

    private SpeedBenchmark() {}

    public static void main(String[] args) {
        List<String> sizes = args.length > 0 ? List.of(args) : List.of("2", "5", "12", "20");
        System.out.println("MP  decode ms  read ms  analysis ms  to decode  to read  wall-clock ms by stage");
        double worst = 0;
        for (String megapixels : sizes) {
            double ratio = run(Double.parseDouble(megapixels), megapixels.equals(sizes.get(0)) ? WARM_UP : 2);
            worst = Double.parseDouble(megapixels) >= FROM_MEGAPIXELS ? Math.max(worst, ratio) : worst;
        }
        System.exit(worst <= MAX_RATIO ? 0 : 1);
    }

    static Station jpegStation(double megapixels) {
        Profile profile = Profiles.builtIn().get("OKRA0213RWS800F41");
        Rig rig = LongStream.iterate(1, seed -> seed + 1)
                .mapToObj(seed -> Rig.seeded(profile, seed, megapixels))
                .filter(candidate -> candidate.fileExtension().equals("jpg"))
                .findFirst()
                .orElseThrow();
        return Station.of(rig, Batch.seeded(profile, 1));
    }

    private static double run(double megapixels, int warmUp) {
        Station station = jpegStation(megapixels);
        Seating seating = station.rig().seat(station.batch().dusty(ModuleKind.SPOTS_AT_LIMIT, 1), 1);
        Map<TestPattern, Photo> photos = seating.captureSet();
        Photo side = seating.sidePhoto();
        Samples decoding = new Samples();
        Samples reading = new Samples();
        Samples analysing = new Samples();
        Map<Stage, Samples> stages = new EnumMap<>(Stage.class);
        for (int round = -warmUp; round < ROUNDS; round++) {
            double start = cpuMillis();
            photos.values().forEach(SpeedBenchmark::decode);
            decode(side);
            double decoded = cpuMillis();
            photos.values().forEach(SpeedBenchmark::read);
            read(side);
            double read = cpuMillis();
            Map<Stage, Duration> times =
                    station.analyzer().analyze(photos, side).stageTimes();
            if (round >= 0) {
                analysing.add(cpuMillis() - read);
                reading.add(read - decoded);
                decoding.add(decoded - start);
                times.forEach((stage, time) ->
                        stages.computeIfAbsent(stage, unused -> new Samples()).add(time.toNanos() / 1e6));
            }
        }
        double ratio = analysing.median() / decoding.median();
        System.out.printf(
                Locale.ROOT,
                "%2.0f  %9.0f  %7.0f  %11.0f  %9.2f  %7.2f  %s%n",
                megapixels,
                decoding.median(),
                reading.median(),
                analysing.median(),
                ratio,
                analysing.median() / reading.median(),
                Arrays.stream(Stage.values())
                        .map(stage -> stage + " " + Math.round(stages.get(stage).median()))
                        .toList());
        return ratio;
    }

    private static void read(Photo photo) {
        try (Mats mats = new Mats()) {
            Photos.decode(photo, mats);
        }
    }

    private static void decode(Photo photo) {
        try (Mats mats = new Mats()) {
            mats.own(Imgcodecs.imdecode(mats.own(new MatOfByte(photo.bytes())), Imgcodecs.IMREAD_COLOR));
        }
    }

    /** Of this thread, with the garbage collector's pauses, which run on another. */
    private static double cpuMillis() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6
                + ManagementFactory.getGarbageCollectorMXBeans().stream()
                        .mapToLong(gc -> gc.getCollectionTime())
                        .sum();
    }
}
