package org.epdinspect.service.nest;

import org.epdinspect.rules.Internal;
import org.epdinspect.rules.text.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * A nest's optional outputs beyond the pass and fail lamps.
 *
 * @param mainLight switches the lamp that patterns are photographed under
 * @param sideLight switches the lamp at a low angle; only with {@code mainLight}
 */
@Internal
public record ExtraPins(
        @Nullable Integer busyLamp,
        @Nullable Integer errorLamp,
        @Nullable Integer mainLight,
        @Nullable Integer sideLight) {
    static final ExtraPins NONE = new ExtraPins(null, null, null, null);

    public ExtraPins {
        if ((mainLight == null) != (sideLight == null)) {
            throw new BadInput(
                    "The side photo needs the main lamp off, so give both pins, mainLight and sideLight, or neither.",
                    "拍摄侧光照片时须关闭主光源，因此 mainLight 和 sideLight 两个引脚须同时给出或同时省略。");
        }
    }
}
