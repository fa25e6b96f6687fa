package org.epdinspect.service.proof;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.epdinspect.rules.text.BadInput;
import org.epdinspect.rules.text.Text;
import org.epdinspect.service.page.Forms;
import org.epdinspect.service.refusal.Fields;
import org.epdinspect.service.serial.Serials;
import org.jspecify.annotations.Nullable;

/** The serials of the parts or samples that a person names for a study or a run. */
public final class SerialsGiven {
    private SerialsGiven() {}

    /** One a line, as a scanner types them. */
    public static List<String> scanned(@Nullable String lines, Serials serials) {
        return Forms.text(lines)
                .lines()
                .filter(line -> !line.isBlank())
                .map(serials::fromScan)
                .toList();
    }

    public static List<String> distinct(List<String> given) {
        Set<String> serials = new LinkedHashSet<>();
        for (String serial : given) {
            if (!serials.add(Fields.name(new Text("serial", "序列号"), serial))) {
                throw new BadInput("{0} is listed twice.", "{0} 重复出现。", serial);
            }
        }
        return List.copyOf(serials);
    }
}
