package org.epdinspect.camera.calibration;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.epdinspect.camera.colour.Colorimeter;
import org.epdinspect.camera.colour.ColourModel;
import org.epdinspect.camera.colour.InkSamples;
import org.epdinspect.camera.colour.NestLight;
import org.epdinspect.camera.light.Rgb;
import org.epdinspect.camera.locate.Alignment;
import org.epdinspect.camera.locate.Bands;
import org.epdinspect.camera.locate.Shot;
import org.epdinspect.camera.screen.ShownPicture;
import org.epdinspect.rules.display.Box;
import org.epdinspect.rules.display.Ink;
import org.epdinspect.rules.display.TestPattern;
import org.epdinspect.rules.measurement.Flaw;
import org.epdinspect.rules.measurement.Lab;
import org.epdinspect.rules.profile.Profile;
import org.epdinspect.rules.text.Text;

/** The known good module, located in its developed pictures: the standard for colour and for the lamp. */
final class ReferenceModule {
    private static final Text USE_ANOTHER =
            new Text("Use a flawless module, and take its pictures again.", "请改用无缺陷的模组，并重新拍摄。");

    private final Profile profile;
    private final Map<TestPattern, Shot> shots = new EnumMap<>(TestPattern.class);
    private final Map<TestPattern, NestLight> nest = new EnumMap<>(TestPattern.class);
    private final Rgb white;
    private final ColourModel colour;

    ReferenceModule(Profile profile, Alignment alignment, Map<Ink, Lab> colours) {
        this.profile = profile;
        Shot ofWhite = Objects.requireNonNull(alignment.shots().get(TestPattern.WHITE));
        white = means(ofWhite.withLamp(Rgb.ONE))
                .getOrDefault(Ink.WHITE, Rgb.ONE)
                .times(1 / Objects.requireNonNull(colours.get(Ink.WHITE)).reflectance());
        Map<Ink, Rgb> onSolids = new EnumMap<>(Ink.class);
        alignment.shots().forEach((pattern, found) -> {
            Shot shot = found.withLamp(white);
            shots.put(pattern, shot);
            nest.put(pattern, nestLight(shot));
            if (pattern != TestPattern.CHECKER) {
                ShownPicture.faultOf(profile, found).ifPresent(fault -> {
                    throw Refusals.reference(
                            Text.of(
                                    "On the reference module's {0} pattern, {1}.",
                                    "参考模组的{0}画面中，{1}。", pattern.label(), fault.detail()),
                            USE_ANOTHER);
                });
            }
            if (Bands.of(profile, pattern).size() == 1) {
                onSolids.putAll(means(shot));
            }
        });
        colour = new ColourModel(new EnumMap<>(colours), onSolids, means(shot(TestPattern.BARS_V)));
    }

    Shot shot(TestPattern pattern) {
        return Objects.requireNonNull(shots.get(pattern));
    }

    Map<TestPattern, NestLight> nest() {
        return nest;
    }

    Rgb white() {
        return white;
    }

    ColourModel colour() {
        return colour;
    }

    /** Of the most uneven solid pattern, in L*, without what the masks cover. */
    double unevenness(List<Flaw> masks) {
        return shots.values().stream()
                .filter(shot -> Bands.of(profile, shot.pattern()).size() == 1)
                .mapToDouble(shot -> new Colorimeter(profile, colour, shot, masks)
                        .unevenness()
                        .deltaL())
                .max()
                .orElse(0);
    }

    private NestLight nestLight(Shot shot) {
        Box outline = profile.geometry().outline();
        NestLight light = NestLight.of(shot.picture(), shot.pose(), outline);
        if (light.lamp(shot.picture(), shot.pose(), outline).isEmpty()) {
            throw Refusals.optics(
                    new Text(
                            "The pictures show too little of the nest, by which the lamp is watched.",
                            "图片中治具区域过少，无法监测光源。"),
                    new Text("Leave at least 4 mm of the nest in view beside the module.", "请在模组旁留出至少 4 mm 的治具区域。"));
        }
        return light;
    }

    private Map<Ink, Rgb> means(Shot shot) {
        InkSamples samples = new InkSamples(shot, profile.geometry().activeArea(), List.of());
        Map<Ink, Rgb> means = new EnumMap<>(Ink.class);
        for (Bands.Band band : Bands.of(profile, shot.pattern())) {
            means.put(band.ink(), samples.mean(band.box().grownBy(-InkSamples.CLEARANCE_MM)));
        }
        return means;
    }
}
