package org.epdinspect.service.audit;

import org.epdinspect.rules.text.Text;
import org.epdinspect.service.refusal.Fields;

/**
 * What every decision needs.
 *
 * @param account the signed-in account or the token that made the call
 * @param name the person who answers for it
 */
public record Signature(String account, String name, String reason) {
    /** The account of what the product does by itself. */
    public static final String SYSTEM = "system";

    public Signature {
        name = Fields.name(new Text("name", "姓名"), name);
        reason = Fields.reason(reason);
    }

    public static Signature system(String reason) {
        return new Signature(SYSTEM, SYSTEM, reason);
    }
}
