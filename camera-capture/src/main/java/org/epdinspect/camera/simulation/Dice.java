package org.epdinspect.camera.simulation;

import java.util.List;
import java.util.Random;

/** Seeded randomness. The same seed gives the same numbers on every JDK, and neighbouring seeds are unrelated. */
final class Dice {
    private final Random random;

    /** The purpose keeps apart things that were given the same seed, such as a rig and a module. */
    Dice(String purpose, long seed) {
        random = new Random(mix(mix(seed) + purpose.hashCode()));
    }

    double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    double within(double reach) {
        return between(-reach, reach);
    }

    /** Both ends included. */
    int count(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    int sign() {
        return chance(0.5) ? 1 : -1;
    }

    double gaussian() {
        return random.nextGaussian();
    }

    long seed() {
        return random.nextLong();
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** The SplitMix64 finaliser. */
    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
