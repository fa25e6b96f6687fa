package org.epdinspect.camera.simulation;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import org.epdinspect.camera.picture.OpenCv;
import org.epdinspect.rules.profile.Profile;
import org.opencv.core.Core;

/** Prints the processor time of a rendered picture on one thread, with its share of seeding and seating the module. */
public final class RenderingBenchmark {
    private RenderingBenchmark() {}

    public static void main(String[] args) {
        OpenCv.load();
        Core.setNumThreads(1);
        Profile profile = Pictures.THREE_INKS;
        millisPerPicture(Rig.standard(profile), 4);
        print(Rig.standard(profile), 12);
        for (int megapixels : new int[] {5, 12, 20}) {
            print(Rig.seeded(profile, 1, megapixels), 2);
        }
    }

    private static void print(Rig rig, int modules) {
        System.out.printf("%4.0f ms a picture: %s%n", millisPerPicture(rig, modules), rig);
    }

    private static double millisPerPicture(Rig rig, int modules) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long start = threads.getCurrentThreadCpuTime();
        int pictures = 0;
        for (int seed = 0; seed < modules; seed++) {
            pictures +=
                    rig.seat(Pictures.BATCH.evenMix(seed), seed).captureSet().size();
        }
        return (threads.getCurrentThreadCpuTime() - start) / 1e6 / pictures;
    }
}
