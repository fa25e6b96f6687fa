package org.epdinspect.rules.fault;

import org.epdinspect.rules.text.Text;

/** Ends a cycle or an analysis with an ERROR verdict. */
public class StationFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Fault fault;

    public StationFault(Fault fault) {
        super(fault.message().en());
        this.fault = fault;
    }

    public StationFault(String code, Text cause, Text cure) {
        this(new Fault(code, cause, cure));
    }

    public Fault fault() {
        return fault;
    }
}
