package org.epdinspect.service.access;

/** What a route asks for in {@code @RolesAllowed}. Each {@link Role} grants some of them. */
public final class Permission {
    /** Read records, open lots and inspect modules. */
    public static final String INSPECT = "inspect";

    /** Decide reviews and lots, change limits and calibrations. */
    public static final String DECIDE = "decide";

    /** See and resend what goes to other systems. */
    public static final String INTEGRATE = "integrate";

    /** Exchange records between a station and its plant server. */
    public static final String FORWARD = "forward";

    /** Manage accounts and tokens. */
    public static final String ADMINISTER = "administer";

    private Permission() {}
}
